package org.unsolvable.lang.analysis.loop;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Relation;

/** A condition in polynomials. */
public sealed interface Proposition {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R free(Free free);

        R compare(Compare compare);

        R not(Not negation);

        R all(All all);
    }

    /** The star. */
    record Free() implements Proposition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.free(this);
        }
    }

    record Compare(Polynomial<Scalar> difference, Relation relation) implements Proposition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.compare(this);
        }
    }

    record Not(Proposition operand) implements Proposition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.not(this);
        }
    }

    /** True if there are no operands. */
    record All(List<Proposition> operands) implements Proposition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.all(this);
        }
    }

    /** A conjunction comes out as the first of these that any operand does. */
    enum Outcome {
        FALSE,
        UNKNOWN,
        EITHER,
        TRUE
    }

    /** {@code value} gives a polynomial's value where that is a known number. */
    default Outcome decide(Function<Polynomial<Scalar>, Optional<Rational>> value) {
        if (this instanceof Compare compare) {
            return value.apply(compare.difference())
                    .map(v -> compare.relation().holds(v.signum()) ? Outcome.TRUE : Outcome.FALSE)
                    .orElse(Outcome.UNKNOWN);
        } else if (this instanceof Not not) {
            Outcome inner = not.operand().decide(value);
            return inner == Outcome.TRUE ? Outcome.FALSE : inner == Outcome.FALSE ? Outcome.TRUE : inner;
        } else if (this instanceof All all) {
            return all.operands().stream()
                    .map(operand -> operand.decide(value))
                    .min(Comparator.naturalOrder())
                    .orElse(Outcome.TRUE);
        }
        return Outcome.EITHER;
    }

    /** The stars and comparisons. */
    default Stream<Proposition> atoms() {
        if (this instanceof Not not) {
            return not.operand().atoms();
        }
        return this instanceof All all ? all.operands().stream().flatMap(Proposition::atoms) : Stream.of(this);
    }

    default SortedSet<Integer> reads() {
        SortedSet<Integer> read = new TreeSet<>();
        atoms().forEach(atom -> {
            if (atom instanceof Compare compare) {
                read.addAll(compare.difference().variables());
            }
        });
        return read;
    }
}
