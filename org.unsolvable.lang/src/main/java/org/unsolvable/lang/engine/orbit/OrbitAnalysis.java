package org.unsolvable.lang.engine.orbit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.check.Checker;
import org.unsolvable.lang.check.orbit.Attractor;
import org.unsolvable.lang.check.orbit.CoverTheorem;
import org.unsolvable.lang.check.orbit.LimitTheorems;
import org.unsolvable.lang.check.orbit.StatementMap;
import org.unsolvable.lang.check.orbit.StepLemmas;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.dynamics.LoopMap;
import org.unsolvable.lang.math.dynamics.Orbit;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Cover;
import org.unsolvable.lang.report.Equilibrium;
import org.unsolvable.lang.report.Grounds;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.Tendency;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.reason.OrbitReason;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.result.ClaimDecision;

/** All that is sought of the run of one loop. Each search keeps what it has found, so a stop loses no earlier result. */
public final class OrbitAnalysis {
    /** So many iterations are followed even where a limit is known, since their values may be exact. */
    private static final int SHORT_RUN = 1000;

    private final Program program;
    private final List<String> names;
    private final GraphMap map;
    private final StatementMap checked;
    private final List<Integer> wanted;
    private final boolean faultless;
    private final Map<Formula, Tended> tendencies = new LinkedHashMap<>();
    private final Map<Formula, RealNumber> ranges = new HashMap<>();
    private final Map<Formula, RealNumber> values = new HashMap<>();
    private final Map<Integer, Attractor> attractors = new HashMap<>();
    private final Map<Claim, ClaimDecision> decisions = new IdentityHashMap<>();
    private final List<CheckedLemma> lemmas = new ArrayList<>();
    private List<Equilibrium> equilibria = List.of();
    private Optional<Cover> cover = Optional.empty();
    private Optional<OrbitReason> whyNoValue = Optional.empty();
    private boolean neverFaults;

    /** A tendency, with its proof. */
    public record Tended(Tendency tendency, OrbitReason proof) {}

    /**
     * @param variables those that results are wanted for
     * @param faultless whether it is known already that no run faults
     */
    public OrbitAnalysis(ControlFlowGraph flow, List<String> variables, boolean faultless) {
        this.faultless = faultless;
        program = flow.program();
        names = program.names();
        map = new GraphMap(flow);
        checked = new StatementMap(program);
        wanted = variables.stream().map(names::indexOf).filter(map::changes).toList();
    }

    /** Whether its first loop stands in no branch and holds no other, and nothing is drawn. */
    public static boolean suits(Program program) {
        return !program.probabilistic()
                && program.loops().stream()
                        .findFirst()
                        .filter(loop -> program.statements().stream().anyMatch(statement -> statement == loop)
                                && Statement.all(loop.body(), Statement.While.class)
                                        .findAny()
                                        .isEmpty())
                        .isPresent();
    }

    private Formula name(int number) {
        return new Formula.Name(names.get(number));
    }

    /**
     * Limits, bounds and fixed points, and the verdicts on these claims of the loop.
     *
     * @param levels polynomials that are proved to be zero throughout the run, and so at its limit
     */
    public void follow(List<Claim> claims, List<Polynomial<Rational>> levels, Checker checker, Budget budget) {
        SampledRun run = new SampledRun(map, wanted.isEmpty() ? map.variables() : wanted, budget);
        if (run.last() < 0) {
            return;
        }
        StepLemmas steps = new StepLemmas(checker, budget);

        RealNumbers numbers = new RealNumbers(names, new Eliminants(map, run.state(0), List.of(), budget), steps);
        RealNumbers limits = levels.isEmpty()
                ? numbers
                : new RealNumbers(names, new Eliminants(map, run.state(0), levels, budget), steps);
        List<Runnable> searches = List.of(
                () -> findLimits(run, new LimitTheorems(checked, steps, budget), limits, budget),
                () -> refute(claims, run, budget),
                () -> equilibria = new FixedPointSearch(checked, map, run.state(0), numbers, budget).search(wanted),
                () -> findEscapes(run, new LimitTheorems(checked, steps, budget)),
                () -> findCover(claims, run, budget));
        try {
            searches.forEach(search -> Stopped.unlessTooLarge(() -> {
                search.run();
                return true;
            }));
        } finally {
            lemmas.addAll(steps.confirmed());
        }
    }

    private boolean isSafe(Set<LoopMap.Hazard> hazards) {
        return faultless || !hazards.contains(LoopMap.Hazard.FAULTS);
    }

    private void findLimits(SampledRun run, LimitTheorems theorems, RealNumbers numbers, Budget budget) {
        LimitSearch search = new LimitSearch(map, run, theorems, budget);
        Stopped.unlessTooLarge(() -> {
            search.search(wanted);
            return true;
        });
        // A run that is seen to stop tends to nothing, however close it has come.
        run.reaches(2 * CoverSearch.TRANSIENT);
        search.found().forEach((variable, found) -> {
            Attractor attractor = found.attractor();
            neverFaults |= !attractor.hazards().contains(LoopMap.Hazard.FAULTS);
            if (wanted.contains(variable) && isSafe(attractor.hazards())) {
                attractors.put(variable, attractor);
                tendency(attractor, attractor.system().tracked().indexOf(variable), numbers)
                        .filter(any -> !run.isOver())
                        .ifPresent(tendency -> tendencies.put(
                                name(variable),
                                new Tended(tendency, new OrbitReason.Tends(found.theorem(), attractor.from()))));
            }
        });
    }

    /** Empty if the phases can't be told apart, nor be seen to be the same. */
    private static Optional<Tendency> tendency(Attractor attractor, int position, RealNumbers numbers) {
        int period = attractor.phases().size();
        List<Enclosure> phases = IntStream.range(0, period)
                .mapToObj(i -> attractor
                        .phases()
                        .get(Math.floorMod(i - attractor.from(), period))
                        .get(position))
                .toList();
        if (period == 1 && !attractor.hazards().contains(LoopMap.Hazard.FAULTS)) {
            return Optional.of(new Tendency.Converges(
                    numbers.ofFixedPoint(attractor.system(), attractor.phases().get(0), position)));
        } else if (period == 1
                || phases.get(0)
                        .exactly()
                        .filter(first -> phases.stream().allMatch(phase -> phase.is(first)))
                        .isPresent()) {
            return Optional.of(new Tendency.Converges(RealNumbers.of(phases.get(0))));
        }
        return Optional.<Tendency>of(
                        new Tendency.Cycles(phases.stream().map(RealNumbers::of).toList()))
                .filter(any -> !phases.stream().allMatch(phases.get(0)::overlaps));
    }

    private void findEscapes(SampledRun run, LimitTheorems theorems) {
        List<Integer> open = wanted.stream()
                .filter(variable -> !tendencies.containsKey(name(variable)))
                .toList();
        if (open.isEmpty() || run.isOver()) {
            return;
        }
        EscapeSearch search = new EscapeSearch(map, run, open, theorems);
        List<EscapeSearch.Escape> found = search.search(open);
        List<Integer> state = map.variables().stream().filter(map::isLive).toList();
        if (found.isEmpty() && state.size() <= 2 && open.containsAll(state) && !state.isEmpty()) {
            found = search.together(state).stream().toList();
        }
        found.stream()
                .filter(escape -> isSafe(escape.hazards()))
                .forEach(escape -> tendencies.put(
                        escape.variables().size() == 1
                                ? name(escape.variables().get(0))
                                : Formulas.sum(escape.variables().stream()
                                        .map(variable -> Formulas.power(name(variable), 2))
                                        .toList()),
                        new Tended(
                                new Tendency.Diverges(escape.sign()),
                                new OrbitReason.Tends(OrbitReason.Theorem.ESCAPE, escape.iteration()))));
    }

    /** The checker runs the statements as far as the graph has found a claim to fail. */
    private void refute(List<Claim> claims, SampledRun run, Budget budget) {
        if (claims.isEmpty() || !run.reaches(1)) {
            return;
        }
        List<Integer> followed = map.variables().stream().filter(map::isLive).toList();
        run.reaches(OrbitLimits.SAMPLED);
        Map<Span, Orbit.Breach> seen =
                Orbit.until(run.last(), map, followed, budget).broken();
        for (Claim claim : claims) {
            // In C, one place may stand for a claim in each call.
            Optional.ofNullable(seen.get(claim.span()))
                    .filter(any -> program.claims().stream()
                                    .filter(other -> other.span().equals(claim.span()))
                                    .count()
                            == 1)
                    .map(breach -> Orbit.until(breach.iteration() + 1, checked, followed, budget)
                            .broken()
                            .get(claim.span()))
                    .ifPresent(breach -> decisions.put(claim, refuted(breach, followed)));
        }
    }

    private ClaimDecision refuted(Orbit.Breach breach, List<Integer> variables) {
        List<Integer> known = variables.stream()
                .filter(variable -> breach.state().get(variable).hasDigits(Orbit.KNOWN_DIGITS / 2))
                .toList();
        return new ClaimDecision(
                Verdict.Status.REFUTED,
                new OrbitReason.Breaks(
                        breach.iteration(),
                        known.stream().map(names::get).toList(),
                        known.stream()
                                .map(variable -> breach.state().get(variable).low())
                                .toList()),
                OptionalInt.of(breach.iteration()),
                List.of(),
                Grounds.NONE);
    }

    private void findCover(List<Claim> claims, SampledRun run, Budget budget) {
        List<Claim> open =
                claims.stream().filter(claim -> !decisions.containsKey(claim)).toList();
        List<Integer> moving = wanted.stream()
                .filter(variable -> map.isLive(variable) && !tendencies.containsKey(name(variable)))
                .toList();
        if (!moving.isEmpty()) {
            run.reaches(OrbitLimits.SAMPLED);
        }
        if (run.last() < 2 * CoverSearch.TRANSIENT) {
            return;
        }
        CoverSearch search = new CoverSearch(map, checked, run, budget);
        try {
            search.search(wanted, open.stream().map(Claim::span).collect(Collectors.toSet()));
        } finally {
            search.found().ifPresent(found -> keep(found, open));
        }
    }

    private void keep(CoverSearch.Found found, List<Claim> claims) {
        CoverTheorem.Conclusion conclusion = found.conclusion();
        neverFaults |= !conclusion.hazards().contains(LoopMap.Hazard.FAULTS);
        cover = Optional.of(new Cover(
                found.tracked().stream().map(names::get).toList(),
                CoverSearch.TRANSIENT,
                found.widths(),
                conclusion.cells()));
        for (int i = 0; i < found.tracked().size(); i++) {
            if (conclusion.ranges().get(i).bounded()
                    && wanted.contains(found.tracked().get(i))) {
                ranges.put(
                        name(found.tracked().get(i)),
                        RealNumbers.range(conclusion.ranges().get(i)));
            }
        }
        claims.stream()
                .filter(claim -> !conclusion.doubted().contains(claim.span()) && isSafe(conclusion.hazards()))
                .forEach(claim -> decisions.put(
                        claim,
                        ClaimDecision.proved(
                                new OrbitReason.Covered(conclusion.cells().size()))));
    }

    /** The values of some of the wanted variables after so many iterations. */
    public void evaluate(List<String> variables, int iteration, Budget budget) {
        List<Integer> asked = wanted.stream()
                .filter(variable -> variables.contains(names.get(variable)))
                .toList();
        Map<Integer, Enclosure> found = new HashMap<>();
        attractors.forEach((variable, attractor) -> attractor
                .at(iteration)
                .ifPresent(state -> found.put(
                        variable, state.get(attractor.system().tracked().indexOf(variable)))));
        List<Integer> open = asked.stream()
                .filter(variable -> iteration <= SHORT_RUN
                        || !found.getOrDefault(variable, Enclosure.ANY).hasDigits(Orbit.KNOWN_DIGITS))
                .toList();
        whyNoValue = Optional.of(OrbitReason.Plain.OUT_OF_REACH);
        try {
            if (!open.isEmpty()) {
                Stopped.unlessTooLarge(() -> run(iteration, open, found, budget));
            }
        } finally {
            found.values().removeIf(value -> !value.bounded());
            found.forEach((variable, value) -> values.put(name(variable), RealNumbers.of(value)));
            if (whyNoValue.filter(OrbitReason.Stops.class::isInstance).isEmpty()) {
                ranges.forEach(values::putIfAbsent);
            }
            values.keySet().retainAll(asked.stream().map(this::name).toList());
            whyNoValue =
                    whyNoValue.filter(any -> asked.stream().anyMatch(variable -> !values.containsKey(name(variable))));
        }
    }

    /** The graph and the statements must agree. */
    private boolean run(int iteration, List<Integer> open, Map<Integer, Enclosure> found, Budget budget) {
        // A run that can't be followed so far may still be seen to stop.
        int last = 2L * iteration * Orbit.cost(OrbitLimits.DIGITS) > OrbitLimits.VALUE_WORK ? SHORT_RUN : iteration;
        Orbit own = Orbit.until(last, map, open, budget);
        Orbit second = Orbit.until(last, checked, open, budget);
        if (second.isOver() || own.isOver()) {
            Orbit stopped = second.isOver() ? second : own;
            found.clear();
            whyNoValue = Optional.of(new OrbitReason.Stops(
                    stopped.iteration(), !stopped.hazards().contains(LoopMap.Hazard.ENDS)));
            return false;
        } else if (last < iteration) {
            return false;
        }
        for (int variable : open) {
            Enclosure value = second.state().get(variable);
            if (!value.overlaps(own.state().get(variable))) {
                throw new IllegalStateException(
                        "the graph and the statements give " + names.get(variable) + " different values");
            } else if (isSafe(second.hazards())) {
                found.merge(variable, value, Enclosure::meet);
            }
        }
        if (!map.flow().hasOneRun()) {
            whyNoValue = Optional.of(OrbitReason.Plain.DEPENDS_ON_INPUTS);
        }
        return true;
    }

    public Map<Formula, Tended> tendencies() {
        return tendencies;
    }

    public Map<Formula, RealNumber> ranges() {
        return ranges;
    }

    public Map<Formula, RealNumber> values() {
        return values;
    }

    public Optional<OrbitReason> whyNoValue() {
        return whyNoValue;
    }

    public List<Equilibrium> equilibria() {
        return equilibria;
    }

    public Optional<Cover> cover() {
        return cover;
    }

    public Map<Claim, ClaimDecision> decisions() {
        return decisions;
    }

    /** Those on one iteration that the results rest on. */
    public List<CheckedLemma> lemmas() {
        return lemmas;
    }

    /** Whether it has proved that no run faults before the loop or in it. */
    public boolean neverFaults() {
        return neverFaults;
    }
}
