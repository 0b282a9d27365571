package org.unsolvable.lang.ir;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Span;

/** One step of a {@link ControlFlowGraph}. It names the steps after it by their numbers. */
public sealed interface Node {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R assign(Assign assign);

        R define(Define define);

        R test(Test test);

        R fork(Fork fork);

        R mixture(Mixture mixture);

        R probe(Probe probe);

        R cut(Cut cut);

        R stop(Stop stop);

        R failure(Failure failure);
    }

    List<Integer> successors();

    Stream<Polynomial<Rational>> reads();

    /** The symbols whose values it decides. */
    default Stream<Integer> assigned() {
        if (this instanceof Define define) {
            return define.definition().symbols();
        } else if (this instanceof Mixture mixture) {
            return Stream.of(mixture.outcome());
        }
        return this instanceof Assign assign ? assign.values().keySet().stream() : Stream.empty();
    }

    /** Whether chance or a scheduler has a say at it. */
    default boolean isChoice() {
        return isRandom()
                || this instanceof Fork
                || this instanceof Define define && define.definition() instanceof Definition.Arbitrary;
    }

    /** Whether a run that gets here has failed an observation. */
    default boolean rejects() {
        return this instanceof Stop stop && stop.ending() == Ending.REJECTED;
    }

    default boolean isRandom() {
        return this instanceof Mixture
                || this instanceof Define define && define.definition() instanceof Definition.Draw;
    }

    /** All at once. */
    record Assign(SortedMap<Integer, Polynomial<Rational>> values, int next) implements Node {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assign(this);
        }

        @Override
        public List<Integer> successors() {
            return List.of(next);
        }

        @Override
        public Stream<Polynomial<Rational>> reads() {
            return values.values().stream();
        }
    }

    /** Gives a temporary its value. */
    record Define(Definition definition, int next) implements Node {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.define(this);
        }

        @Override
        public List<Integer> successors() {
            return List.of(next);
        }

        @Override
        public Stream<Polynomial<Rational>> reads() {
            return definition.operands().stream();
        }
    }

    record Test(Fact fact, int yes, int no, Span span) implements Node {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.test(this);
        }

        @Override
        public List<Integer> successors() {
            return List.of(yes, no);
        }

        @Override
        public Stream<Polynomial<Rational>> reads() {
            return fact.polynomials();
        }
    }

    /** A star. */
    record Fork(int yes, int no, Span span) implements Node {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fork(this);
        }

        @Override
        public List<Integer> successors() {
            return List.of(yes, no);
        }

        @Override
        public Stream<Polynomial<Rational>> reads() {
            return Stream.of();
        }
    }

    /** A random choice. Its probabilities are proper by now, and each option leads to an assignment of the temporary {@code outcome}. */
    record Mixture(List<Polynomial<Rational>> probabilities, List<Integer> options, int outcome, Span span)
            implements Node {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.mixture(this);
        }

        @Override
        public List<Integer> successors() {
            return options;
        }

        @Override
        public Stream<Polynomial<Rational>> reads() {
            return probabilities.stream();
        }
    }

    /** The evaluation of a claim, as a side branch that ends in a {@link Stop} or a {@link Failure}. The run goes on at {@code next} either way. */
    record Probe(int side, int next) implements Node {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.probe(this);
        }

        @Override
        public List<Integer> successors() {
            return List.of(side, next);
        }

        @Override
        public Stream<Polynomial<Rational>> reads() {
            return Stream.of();
        }
    }

    record Cut(Location point, int next) implements Node {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cut(this);
        }

        @Override
        public List<Integer> successors() {
            return List.of(next);
        }

        @Override
        public Stream<Polynomial<Rational>> reads() {
            return Stream.of();
        }
    }

    record Stop(Ending ending, Span span) implements Node {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.stop(this);
        }

        @Override
        public List<Integer> successors() {
            return List.of();
        }

        @Override
        public Stream<Polynomial<Rational>> reads() {
            return Stream.of();
        }
    }

    /** A run that gets here breaks the obligation. */
    record Failure(Obligation obligation) implements Node {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.failure(this);
        }

        @Override
        public List<Integer> successors() {
            return List.of();
        }

        @Override
        public Stream<Polynomial<Rational>> reads() {
            return Stream.of();
        }
    }

    /** Why no step follows. */
    enum Ending {
        /** The program is over. */
        EXIT,
        /** An assumption is not met, so the run does not count. */
        BLOCKED,
        /** An observation fails. */
        REJECTED,
        /** A probe has found nothing wrong. */
        PASSED
    }
}
