package org.unsolvable.lang.engine.drift;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.cone.Cones;
import org.unsolvable.lang.math.cone.HalfSpace;
import org.unsolvable.lang.math.cone.KnownSign;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Transition;

/** Splits the states by all the tests of a transition, none of which reads a draw. */
final class Pieces {
    private final MarkedGraph graph;
    private final IntPredicate whole;
    private final Cones cones;
    private final Budget budget;

    Pieces(MarkedGraph graph, IntPredicate whole, Budget budget) {
        this.graph = graph;
        this.whole = whole;
        this.budget = budget;
        cones = new Cones(value -> value.isRational() ? KnownSign.of(value.rational()) : KnownSign.ANY, budget);
    }

    List<Stretch.Piece> of(Transition transition, List<Fact> known) {
        return transition.accept(new Splitting(known));
    }

    /** The polyhedra in which the fact holds too. What is not linear is kept, though nothing comes of it. */
    List<List<Fact>> where(List<Fact> known, Fact written) {
        Fact fact = written.rounded(whole);
        budget.spend(1 + known.size());
        Optional<Polynomial<Rational>> differs = fact.side(Relation.NOT_EQUAL);
        if (differs.isPresent()) {
            return where(
                    known,
                    Fact.positive(differs.get()).or(Fact.positive(differs.get().negate())));
        } else if (fact instanceof Fact.Any) {
            return fact.disjuncts().stream()
                    .flatMap(way -> where(known, way).stream())
                    .toList();
        } else if (fact instanceof Fact.All) {
            List<List<Fact>> found = List.of(known);
            for (Fact part : fact.conjuncts()) {
                found = found.stream()
                        .flatMap(facts -> where(facts, part).stream())
                        .toList();
            }
            return found;
        }
        List<Fact> both =
                Stream.concat(known.stream(), Stream.of(fact)).distinct().toList();
        return known.contains(fact.negate().rounded(whole))
                        || cones.areDisjoint(both.stream()
                                .flatMap(one -> HalfSpace.of(one, graph::lift))
                                .toList())
                ? List.of()
                : List.of(both);
    }

    /** In the states that meet these facts. */
    private final class Splitting implements Transition.Visitor<List<Stretch.Piece>> {
        private final List<Fact> known;

        Splitting(List<Fact> known) {
            this.known = known;
        }

        private Stream<Stretch.Piece> given(Fact fact, Transition next) {
            return where(known, fact).stream().flatMap(facts -> of(next, facts).stream());
        }

        @Override
        public List<Stretch.Piece> test(Transition.Test test) {
            return Stream.concat(
                            given(test.fact(), test.yes()), given(test.fact().negate(), test.no()))
                    .toList();
        }

        @Override
        public List<Stretch.Piece> choice(Transition.Choice choice) {
            List<Stretch.Piece> pieces = List.of(new Stretch.Piece(known, List.of()));
            for (Transition option : choice.options()) {
                pieces = pieces.stream()
                        .flatMap(piece -> of(option, piece.facts()).stream()
                                .map(part -> new Stretch.Piece(
                                        part.facts(),
                                        Stream.concat(piece.paths().stream(), part.paths().stream())
                                                .toList())))
                        .toList();
            }
            return pieces;
        }

        @Override
        public List<Stretch.Piece> star(Transition.Star star) {
            return Stream.concat(star.yes().accept(this).stream(), star.no().accept(this).stream())
                    .toList();
        }

        @Override
        public List<Stretch.Piece> draw(Transition.Draw draw) {
            return draw.next().accept(this);
        }

        @Override
        public List<Stretch.Piece> havoc(Transition.Havoc havoc) {
            return given(havoc.fact(), havoc.next()).toList();
        }

        @Override
        public List<Stretch.Piece> probe(Transition.Probe probe) {
            return probe.next().accept(this);
        }

        /** Only inputs that the program rules out are cut off. */
        @Override
        public List<Stretch.Piece> end(Transition.End end) {
            return graph.end(end.path()).map(mark -> new Stretch.Piece(known, List.of(end.path()))).stream()
                    .toList();
        }
    }
}
