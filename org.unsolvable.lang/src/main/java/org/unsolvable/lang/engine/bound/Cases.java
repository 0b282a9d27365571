package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.cone.Polyhedron;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;
import org.unsolvable.lang.semantics.Transition;

/** Takes a transition apart into polyhedra, in each of which all its tests are decided, and all its stars resolved in one way. */
final class Cases {
    private final CutPoints points;
    private final Map<CutPoint, List<Fact.Compare>> tests;
    private final boolean weighs;
    private final Budget budget;
    private final List<Case> found = new ArrayList<>();

    /** The states at a cut point at which its tests have one outcome. These count in binary, as in the witness. */
    record Cell(CutPoint point, int outcome) {}

    /** {@code target} is empty where the program ends. */
    record Move(Path path, Optional<Cell> target) {}

    /** From these states a run makes one of the moves, with the probability of its path. */
    record Case(Polyhedron states, List<Move> moves) {}

    private Cases(CutPoints points, Map<CutPoint, List<Fact.Compare>> tests, boolean weighs, Budget budget) {
        this.points = points;
        this.tests = tests;
        this.weighs = weighs;
        this.budget = budget;
    }

    /** Unless it {@code weighs} chance, each case has one move. A run that is cut off has no case. */
    static List<Case> of(
            CutPoints points, Map<CutPoint, List<Fact.Compare>> tests, Cell from, boolean weighs, Budget budget) {
        Cases cases = new Cases(points, tests, weighs, budget);
        states(from, tests)
                .forEach(part -> cases.follow(part, List.of(from.point().transition()), List.of()));
        return cases.found;
    }

    static Stream<Cell> cells(CutPoint point, Map<CutPoint, List<Fact.Compare>> tests) {
        return IntStream.range(0, 1 << tests.get(point).size()).mapToObj(outcome -> new Cell(point, outcome));
    }

    static List<Polyhedron> states(Cell cell, Map<CutPoint, List<Fact.Compare>> tests) {
        return cell.point().domain().stream()
                .flatMap(part -> part.cases(fact(cell, tests)).stream())
                .toList();
    }

    private static Fact fact(Cell cell, Map<CutPoint, List<Fact.Compare>> tests) {
        List<Fact.Compare> own = tests.get(cell.point());
        return Fact.all(IntStream.range(0, own.size())
                .mapToObj(i -> (cell.outcome() >> own.size() - 1 - i & 1) == 0
                        ? own.get(i)
                        : own.get(i).negate())
                .toList());
    }

    /** {@code open} are the options of chance that are still to be followed. */
    private void follow(Polyhedron states, List<Transition> open, List<Move> made) {
        budget.spend(1);
        if (open.isEmpty()) {
            states.byProducts().forEach(part -> found.add(new Case(part, made)));
        } else {
            open.get(0)
                    .accept(new Step(states, open.subList(1, open.size()), made))
                    .run();
        }
    }

    private final class Step implements Transition.Visitor<Runnable> {
        private final Polyhedron states;
        private final List<Transition> later;
        private final List<Move> made;

        Step(Polyhedron states, List<Transition> later, List<Move> made) {
            this.states = states;
            this.later = later;
            this.made = made;
        }

        private void where(Fact fact, List<Transition> next) {
            List<Transition> open = Stream.concat(next.stream(), later.stream()).toList();
            (fact.equals(Fact.TRUE) ? List.of(states) : states.cases(fact)).forEach(part -> follow(part, open, made));
        }

        @Override
        public Runnable test(Transition.Test test) {
            return () -> {
                where(test.fact(), List.of(test.yes()));
                where(test.fact().negate(), List.of(test.no()));
            };
        }

        @Override
        public Runnable choice(Transition.Choice choice) {
            return weighs
                    ? () -> where(Fact.TRUE, choice.options())
                    : () -> IntStream.range(0, choice.options().size())
                            .forEach(i -> where(
                                    Fact.positive(choice.probabilities().get(i)),
                                    List.of(choice.options().get(i))));
        }

        @Override
        public Runnable star(Transition.Star star) {
            return () -> star.children().forEach(side -> where(Fact.TRUE, List.of(side)));
        }

        @Override
        public Runnable draw(Transition.Draw draw) {
            return () -> where(draw.draw().support().outer(), List.of(draw.next()));
        }

        @Override
        public Runnable havoc(Transition.Havoc havoc) {
            return () -> where(havoc.fact(), List.of(havoc.next()));
        }

        @Override
        public Runnable probe(Transition.Probe probe) {
            return () -> where(Fact.TRUE, List.of(probe.next()));
        }

        @Override
        public Runnable end(Transition.End end) {
            Path path = end.path();
            return () -> {
                if (path.isCutOff()) {
                    return;
                }
                points.target(path)
                        .ifPresentOrElse(
                                target -> cells(target, tests)
                                        .forEach(cell -> states.cases(
                                                        fact(cell, tests).substitute(path.updates(), budget))
                                                .forEach(part -> arrive(part, new Move(path, Optional.of(cell))))),
                                () -> arrive(states, new Move(path, Optional.empty())));
            };
        }

        private void arrive(Polyhedron part, Move move) {
            follow(part, later, Stream.concat(made.stream(), Stream.of(move)).toList());
        }
    }
}
