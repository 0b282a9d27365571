package org.unsolvable.lang.engine.chain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;

/**
 * Many values of a counter in a row, its levels, at which every iteration goes the same way.
 *
 * @param first the counter's value at the first level
 * @param unit what it gains from one level to the next
 * @param levels how many there are; empty if they never end
 * @param entries for some positions at the first level, the same with the counter open
 * @param moves of each position that those lead to, at whatever level
 */
record CounterStretch(
        Moves.Open counter,
        Scalar first,
        Rational unit,
        Optional<Scalar> levels,
        Map<Position, Position> entries,
        Map<Position, List<Moves.Move>> moves) {
    /** By how many a step rises. Where they never end, they need not be counted. */
    int levelsOf(Rational step) {
        return levels.isEmpty() ? 0 : step.over(unit).numerator().intValueExact();
    }

    /** The position at the first level after the stretch, or so many further. */
    Optional<Position> beyond(Position position, int further) {
        return levels.map(count -> first.plus(count.plus(Scalar.of(further)).times(unit)))
                .map(value -> counter.moved(position, value).with(counter.variable(), value));
    }
}
