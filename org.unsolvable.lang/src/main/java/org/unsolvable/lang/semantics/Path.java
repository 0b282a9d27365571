package org.unsolvable.lang.semantics;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;

/**
 * One branch of a {@link Transition}, with its path condition and its probability. Its polynomials hold the values at {@code from}, and temporaries.
 *
 * @param end the number of the node at which it stops, or {@link Abstraction#OUTSIDE}
 * @param last that node; empty outside
 * @param tests the conditions under which a run takes this path
 * @param definitions what is known of its temporaries, such as a = 2q + r and 0 ≤ r ≤ 1
 * @param updates the new values of the variables and entry symbols that it assigns
 * @param probability the product of the probabilities of its options; the conditions on its draws are not counted
 * @param draws with their arguments as they are on this path
 * @param decisions what a run must be told to take this path, in order: 1 or 0 for a star, the number of an option, and the value of a draw or of {@code x = *}
 */
public record Path(
        Location from,
        int end,
        Optional<Node> last,
        List<Fact> tests,
        List<Fact> definitions,
        SortedMap<Integer, Polynomial<Rational>> updates,
        Polynomial<Rational> probability,
        List<Definition.Draw> draws,
        List<Polynomial<Rational>> decisions,
        Set<Trait> traits) {
    /** What a path may have met. */
    public enum Trait {
        STAR,
        /** {@code x = *}. */
        ANY_VALUE,
        /** A value of which only a range is known, such as a sine or a polynomial that grew too large. */
        VAGUE,
        /** A square root, which is seldom rational. */
        ROOT,
        /** One over a value that changes. */
        QUOTIENT,
        /** A comparison of a continuous draw that was taken for a coin. */
        SPLIT_DRAW
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public boolean vague() {
        return has(Trait.VAGUE);
    }

    /** The location at which it ends. */
    public Optional<Location> to() {
        return last.map(node -> node instanceof Node.Cut cut ? cut.point() : null);
    }

    /** The obligation that it breaks. */
    public Optional<Obligation> failure() {
        return last.map(node -> node instanceof Node.Failure failure ? failure.obligation() : null);
    }

    public boolean endsProgram() {
        return last.filter(node -> node instanceof Node.Stop stop && stop.ending() == Node.Ending.EXIT)
                .isPresent();
    }

    public boolean isRejected() {
        return last.filter(Node::rejects).isPresent();
    }

    /** Whether it fails, is blocked or rejected, or is only the evaluation of a claim. */
    public boolean isCutOff() {
        return last.filter(node -> node.successors().isEmpty()).isPresent() && !endsProgram();
    }

    /** The path condition, with the definitions of its temporaries. */
    public List<Fact> conditions() {
        return Stream.concat(tests.stream(), definitions.stream()).toList();
    }

    public boolean leadsTo(Location point) {
        return to().filter(end -> end.id() == point.id()).isPresent();
    }

    /** The value of the symbol at its end. */
    public Polynomial<Rational> after(int symbol) {
        return updates.getOrDefault(symbol, Polynomials.variable(symbol));
    }
}
