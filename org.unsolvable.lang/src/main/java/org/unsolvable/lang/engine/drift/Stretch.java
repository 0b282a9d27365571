package org.unsolvable.lang.engine.drift;

import java.util.List;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.semantics.Path;

/**
 * What happens from one mark to the next. The values there matter only through some linear forms, which are its coordinates.
 *
 * @param coordinates each by the variable that stands for it in the stretch
 * @param whole whether a symbol of the stretch is whole
 * @param facts what is known of the coordinates
 * @param pieces they cover all that the facts allow
 */
record Stretch(
        int mark,
        SortedMap<Integer, Polynomial<Rational>> coordinates,
        IntPredicate whole,
        List<Fact> facts,
        List<Piece> pieces) {
    /** Where the facts hold, chance picks one of these paths. */
    record Piece(List<Fact> facts, List<Path> paths) {}
}
