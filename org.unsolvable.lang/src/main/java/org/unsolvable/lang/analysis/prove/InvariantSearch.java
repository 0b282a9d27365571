package org.unsolvable.lang.analysis.prove;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.flow.ControlFlow;
import org.unsolvable.lang.analysis.flow.CutPoint;
import org.unsolvable.lang.analysis.flow.Names;
import org.unsolvable.lang.analysis.flow.Path;
import org.unsolvable.lang.analysis.prove.guess.Candidates;
import org.unsolvable.lang.analysis.prove.guess.Effort;
import org.unsolvable.lang.analysis.prove.guess.Guesser;
import org.unsolvable.lang.analysis.prove.guess.Scopes;
import org.unsolvable.lang.analysis.prove.runs.Leaps;
import org.unsolvable.lang.analysis.prove.runs.Sampler;
import org.unsolvable.lang.analysis.prove.runs.Seeds;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/** Finds the invariants of one top-level statement after another, so that each costs the same however many came before. */
final class InvariantSearch {
    private static final int ENOUGH_RUNS = 25;
    private static final int SEEDS = 14;
    private static final int LONG_RUN = 60_000;
    private static final long STEPS_OF_A_REGION = Solver.MANY_STEPS;
    private static final int MOST_SOWN_PATHS = 3;

    private final ControlFlow flow;
    private final Scopes scopes;
    private final Guesser guesser;
    private final Sampler sampler;
    private final Knowledge knowledge;

    InvariantSearch(ControlFlow flow, Knowledge knowledge, Budget budget) {
        this.flow = flow;
        this.knowledge = knowledge;
        scopes = new Scopes(flow);
        guesser = new Guesser(flow, scopes, budget);
        sampler = new Sampler(flow, scopes::at, guesser.constants(), budget);
    }

    Sampler sampler() {
        return sampler;
    }

    Scopes scopes() {
        return scopes;
    }

    void sample(Effort effort, Solver solver) {
        switch (effort) {
            case FIRST -> {
                sampler.runFromStart(100, 40, 3000);
                if (sampler.accepted() < ENOUGH_RUNS
                        && !flow.pathsFrom(flow.start()).stream()
                                .allMatch(path -> path.tests().isEmpty())) {
                    flow.pathsFrom(flow.start()).stream()
                            .filter(path -> path.to().isPresent())
                            .limit(MOST_SOWN_PATHS)
                            .forEach(path -> new Seeds(flow, sampler, solver).sow(path, List.of(), SEEDS));
                    sampler.runFromStart(60, 40, 2000);
                }
            }
            case FULL -> {
                sampler.runFromStart(250, 100, 12_000);
                sampler.runFromStart(
                        3, LONG_RUN / flow.cuts().size(), LONG_RUN / flow.cuts().size());
                flow.heads().forEach(head -> new Leaps(flow, sampler).from(head));
            }
        }
    }

    /** {@code given} are further candidates. Only those that are {@code wanted} are tried. */
    void run(Effort effort, Function<CutPoint, List<Fact>> given, Predicate<Fact> wanted, Solver solver) {
        flow.cuts().stream()
                .skip(1)
                .map(CutPoint::region)
                .distinct()
                .forEach(region -> search(scopes.region(region), effort, given, wanted, solver));
    }

    private void search(
            List<CutPoint> points,
            Effort effort,
            Function<CutPoint, List<Fact>> given,
            Predicate<Fact> wanted,
            Solver solver) {
        solver.allow(STEPS_OF_A_REGION);
        Houdini houdini = new Houdini(flow, knowledge, solver, effort);
        List<CutPoint> unseen =
                points.stream().filter(point -> sampler.at(point).isEmpty()).toList();
        for (CutPoint point : points) {
            List<Path> arriving = scopes.arriving(point);
            if (sampler.at(point).isEmpty()) {
                arriving.stream()
                        .filter(path -> path.from().id() != point.id())
                        .limit(MOST_SOWN_PATHS)
                        .forEach(path ->
                                new Seeds(flow, sampler, solver).sow(path, knowledge.on(path, List.of()), SEEDS));
            }
            List<Fact> before = arriving.stream()
                    .map(Path::from)
                    .distinct()
                    .flatMap(from -> Stream.concat(
                            knowledge.own(from).stream(),
                            houdini.left(from).stream()
                                    .filter(fact -> sampler.at(point).isEmpty()
                                            || fact.disjuncts().size() > 1
                                            || fact.degree() > 1)))
                    .toList();
            Candidates candidates = guesser.at(
                            point,
                            sampler.at(point),
                            Stream.concat(given.apply(point).stream(), before.stream())
                                    .toList(),
                            effort)
                    .only(wanted);
            houdini.propose(point, unseen.contains(point) ? candidates.orUnreachable() : candidates);
        }
        // An inner loop is visited more often, so its samples may show an equation that those of the outer one are too
        // few for.
        List<Fact> equations = points.stream()
                .flatMap(point -> houdini.left(point).stream())
                .filter(fact -> fact.side(Relation.EQUAL).isPresent())
                .distinct()
                .toList();
        points.stream()
                .filter(point -> points.size() > 1)
                .forEach(point -> houdini.add(point, guesser.unbroken(point, sampler.at(point), equations)));
        houdini.run(points.stream()
                .flatMap(point -> scopes.arriving(point).stream())
                .toList());
        solver.allow(STEPS_OF_A_REGION / 2);
        // All at once, so that a stop leaves a set that is inductive.
        List<List<Fact>> proved = points.stream()
                .map(point -> Redundancy.without(
                        Stream.concat(knowledge.own(point).stream(), houdini.left(point).stream())
                                .toList(),
                        this::holdsEntry,
                        flow::isWhole,
                        solver))
                .toList();
        IntStream.range(0, points.size()).forEach(i -> knowledge.put(points.get(i), proved.get(i)));
    }

    private boolean holdsEntry(Fact fact) {
        return fact.variables().stream().anyMatch(symbol -> flow.names().kind(symbol) == Names.Kind.ENTRY);
    }
}
