package org.unsolvable.lang.analysis.prove;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.flow.ControlFlow;
import org.unsolvable.lang.analysis.flow.CutPoint;
import org.unsolvable.lang.analysis.flow.Names;
import org.unsolvable.lang.analysis.flow.Obligation;
import org.unsolvable.lang.analysis.flow.Path;
import org.unsolvable.lang.analysis.prove.guess.Scopes;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Claim;

/** Proves an obligation by showing that no run takes a path to its failure. */
final class ObligationProofs {
    private static final int MOST_SHOWN = 10;

    private final ControlFlow flow;
    private final Knowledge knowledge;
    private final Scopes scopes;
    private final Solver solver;
    private final Map<Integer, List<Path>> failing = new HashMap<>();

    ObligationProofs(ControlFlow flow, Knowledge knowledge, Scopes scopes, Solver solver) {
        this.flow = flow;
        this.knowledge = knowledge;
        this.scopes = scopes;
        this.solver = solver;
        flow.cuts()
                .forEach(point -> flow.pathsFrom(point)
                        .forEach(path -> path.failure()
                                .ifPresent(failure -> failing.computeIfAbsent(failure.id(), id -> new ArrayList<>())
                                        .add(path))));
    }

    private List<Path> paths(Obligation obligation) {
        return failing.getOrDefault(obligation.id(), List.of());
    }

    private Premises premises(Collection<Fact> facts) {
        return new Premises(facts, flow::isWhole, solver);
    }

    /** {@code steps} are for non-linear arithmetic. */
    Optional<Outcome> prove(Obligation obligation, int steps) {
        if (!paths(obligation).stream()
                .allMatch(path -> premises(knowledge.on(path, List.of())).areImpossible(steps))) {
            return Optional.empty();
        }
        Map<Fact, CutPoint> uses = new LinkedHashMap<>();
        if (obligation.kind() == Obligation.Kind.CLAIM) {
            paths(obligation).forEach(path -> addUses(path, uses));
        }
        return Optional.of(new Outcome.Proved(uses));
    }

    /** Whether it is proved that no run passes the last statement. */
    boolean noRunEnds() {
        return flow.cuts().stream()
                .flatMap(point -> flow.pathsFrom(point).stream())
                .filter(Path::endsProgram)
                .allMatch(path -> premises(knowledge.on(path, List.of())).areImpossible(0));
    }

    /** Leaves out, from the longest, each invariant without which the path is still impossible. */
    private void addUses(Path path, Map<Fact, CutPoint> uses) {
        Map<Fact, CutPoint> known = new LinkedHashMap<>();
        knowledge.own(path.from()).forEach(fact -> known.put(fact, path.from()));
        knowledge
                .inherited(path.from(), Fact.all(path.conditions()).variables())
                .forEach(known::putIfAbsent);
        Predicate<Collection<Fact>> suffice = some -> premises(
                        Stream.concat(path.conditions().stream(), some.stream()).toList())
                .areImpossible(0);
        if (suffice.test(known.keySet().stream().filter(uses::containsKey).toList())) {
            return;
        }
        List<Fact> needed = new ArrayList<>(known.keySet());
        // A reader is best served without entry symbols and case splits.
        for (Predicate<Fact> awkward : List.<Predicate<Fact>>of(
                fact -> fact.disjuncts().size() > 1,
                fact -> fact.variables().stream()
                        .anyMatch(symbol -> flow.names().kind(symbol) == Names.Kind.ENTRY))) {
            List<Fact> plainer = needed.stream().filter(awkward.negate()).toList();
            needed = plainer.size() < needed.size() && suffice.test(plainer) ? plainer : needed;
        }
        // Whole blocks first, as most are not needed. Where only non-linear arithmetic found the proof, all stay.
        for (int block = suffice.test(needed) ? Math.max(1, Integer.highestOneBit(needed.size()) / 2) : 0;
                block > 0;
                block /= 2) {
            for (int end = needed.size(); end > 0; end -= block) {
                List<Fact> fewer = new ArrayList<>(needed);
                fewer.subList(Math.max(0, end - block), end).clear();
                needed = suffice.test(fewer) ? fewer : needed;
            }
        }
        needed.forEach(fact -> uses.putIfAbsent(fact, known.get(fact)));
    }

    /** Where the proof sticks. For an invariant that is a step which begins where it holds, and ends where it does not. */
    Outcome stuck(Obligation obligation) {
        List<Path> open = paths(obligation).stream()
                .filter(path -> !premises(knowledge.on(path, List.of())).areImpossible(0))
                .toList();
        Path first = open.isEmpty() ? paths(obligation).get(0) : open.get(0);
        Fact holds = Fact.any(paths(obligation).stream()
                        .map(path -> Fact.all(path.conditions()))
                        .toList())
                .negate();
        if (obligation
                        .claim()
                        .filter(claim -> claim.kind() == Claim.Kind.INVARIANT)
                        .isPresent()
                && holds.variables().stream().noneMatch(this::isTemporary)) {
            for (Path step : scopes.arriving(first.from())) {
                Fact broken = holds.negate().substitute(step.updates(), solver.budget());
                Premises premises = premises(knowledge.on(step, List.of(broken)))
                        .and(step.from().id() == first.from().id() ? holds : Fact.TRUE)
                        .and(broken);
                if (!premises.areImpossible(0)) {
                    return at(step, premises, broken);
                }
            }
        }
        return at(first, premises(knowledge.on(first, List.of())), Fact.TRUE);
    }

    private boolean isTemporary(int symbol) {
        return flow.names().kind(symbol) == Names.Kind.TEMPORARY;
    }

    private Outcome at(Path path, Premises premises, Fact broken) {
        SortedMap<Integer, Rational> state = new TreeMap<>();
        premises.example()
                .ifPresent(model -> Fact.all(path.conditions()).and(broken).variables().stream()
                        .filter(symbol -> !isTemporary(symbol))
                        .limit(MOST_SHOWN)
                        .forEach(symbol -> state.put(symbol, model.value(symbol))));
        return new Outcome.Open(path.from(), state, Optional.empty());
    }
}
