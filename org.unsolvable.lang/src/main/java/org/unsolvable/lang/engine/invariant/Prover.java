package org.unsolvable.lang.engine.invariant;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.engine.invariant.guess.Effort;
import org.unsolvable.lang.engine.refutation.BoundedModelChecking;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.math.logic.SolverUnavailable;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.SolverLimits;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.semantics.TransitionSystem;

/** Decides the obligations of a program, by means that grow dearer while one is open. A stop keeps all that was proved before it. */
public final class Prover {
    private final Program program;
    private final Function<ControlFlowGraph, Function<Location, List<Fact>>> hints;
    private final List<Fact> given;
    private final Set<String> doubted = new HashSet<>();
    private @Nullable Attempt attempt;

    /** {@code hints} are candidates from another analysis. They are proved like any other. */
    public Prover(Program program, Function<ControlFlowGraph, Function<Location, List<Fact>>> hints) {
        this(program, hints, List.of());
    }

    /** For the runs whose inputs meet these facts. */
    public Prover(Program program, List<Fact> given) {
        this(program, flow -> point -> List.of(), given);
    }

    private Prover(
            Program program, Function<ControlFlowGraph, Function<Location, List<Fact>>> hints, List<Fact> given) {
        this.program = program;
        this.given = given;
        this.hints = hints;
    }

    /** Throws {@code Stopped}, and {@link SolverUnavailable}. */
    public void run(Budget budget) {
        try (Solver solver = new Solver(budget)) {
            do {
                attempt = new Attempt(flow(solver), solver);
                attempt.run();
            } while (doubted.addAll(attempt.unconfirmed()));
        }
    }

    private ControlFlowGraph flow(Solver solver) {
        ControlFlowGraph flow = new ControlFlowGraph(program, doubted, given, obligation -> false, solver.budget());
        InputAssumptions assumed;
        try {
            assumed = InputAssumptions.of(flow, solver);
        } catch (SolverUnavailable missing) {
            // Random runs may still refute claims. The next question fails again, and is reported.
            return flow;
        }
        return assumed.met().isEmpty()
                ? flow
                : new ControlFlowGraph(
                        program,
                        doubted,
                        Stream.concat(given.stream(), assumed.facts().stream()).toList(),
                        obligation -> assumed.met().contains(obligation.id()),
                        solver.budget());
    }

    /**
     * Empty if the work ended before the program was read.
     *
     * @param stopped why it ended early
     */
    public Optional<ProgramFacts> result(Optional<Reason> stopped) {
        return Optional.ofNullable(attempt).map(last -> last.result(stopped));
    }

    /** Linear, and a comparison unless it is about one variable. */
    private static boolean isEasy(Fact fact) {
        return fact.degree() <= 1
                && (fact instanceof Fact.Compare || fact.variables().size() == 1);
    }

    private final class Attempt {
        private final ControlFlowGraph flow;
        private final TransitionSystem system;
        private final Solver solver;
        private final InvariantMap knowledge;
        private final InvariantSearch search;
        private final ObligationProofs proofs;
        private final Map<Obligation, ObligationStatus> outcomes = new HashMap<>();
        private final Map<Integer, List<Fact>> telling = new HashMap<>();
        private boolean noRunEnds;

        Attempt(ControlFlowGraph flow, Solver solver) {
            this.flow = flow;
            system = new TransitionSystem(flow, solver.budget());
            this.solver = solver;
            knowledge = new InvariantMap(flow);
            search = new InvariantSearch(system, knowledge, solver.budget());
            proofs = new ObligationProofs(system, knowledge, search.scopes(), solver);
        }

        void run() {
            round(Effort.FIRST, SolverLimits.FEW_STEPS);
            chooseTelling();
            if (!open().isEmpty()) {
                solver.allow(2L * SolverLimits.MANY_STEPS);
                BoundedModelChecking.refute(
                                system,
                                solver,
                                open().stream()
                                        .filter(obligation -> !obligation.kind().isMarker())
                                        .toList())
                        .forEach(
                                (obligation, replay) -> outcomes.put(obligation, new ObligationStatus.Refuted(replay)));
            }
            if (open().stream().anyMatch(this::deservesEffort)) {
                round(Effort.FULL, SolverLimits.MANY_STEPS);
                if (open().stream().anyMatch(this::deservesEffort)) {
                    // Harder candidates may have spent the solver's allowance, and the easy ones fell with them.
                    prove(Effort.FIRST, Prover::isEasy, 0);
                }
                chooseTelling();
            }
            open().stream()
                    .filter(obligation -> !obligation.kind().isMarker())
                    .forEach(obligation -> outcomes.put(obligation, proofs.stuck(obligation)));
            noRunEnds = flow.obligations().stream()
                            .anyMatch(obligation -> obligation.stopsRun()
                                    && !(outcomes.get(obligation) instanceof ObligationStatus.Proved))
                    && !program.neverEnds()
                    && proofs.noRunEnds();
        }

        private void chooseTelling() {
            solver.allow(SolverLimits.MANY_STEPS / 4);
            Set<Fact> used = outcomes.values().stream()
                    .flatMap(outcome -> outcome instanceof ObligationStatus.Proved proved
                            ? proved.uses().keySet().stream()
                            : Stream.empty())
                    .collect(Collectors.toSet());
            flow.heads()
                    .forEach(head -> telling.put(
                            head.id(), new TellingFacts(system, solver).among(knowledge.own(head), used, head)));
        }

        private boolean deservesEffort(Obligation obligation) {
            return switch (obligation.kind()) {
                case CLAIM, TYPE, DIVISOR -> true;
                case DENOMINATOR, OPERAND ->
                    obligation.loop().isPresent()
                            && obligation.stopsRun()
                            && obligation.operation().orElseThrow().need().isOfSign();
                case DRAW, UNMET, UNREACHED -> false;
            };
        }

        private void round(Effort effort, int steps) {
            try {
                search.sample(effort, solver);
            } finally {
                open().forEach(obligation -> search.sampler()
                        .refutation(obligation)
                        .ifPresent(replay -> outcomes.put(obligation, new ObligationStatus.Refuted(replay))));
            }
            if (effort == Effort.FIRST || open().stream().anyMatch(this::deservesEffort)) {
                prove(effort, fact -> true, steps);
            }
        }

        private void prove(Effort effort, Predicate<Fact> wanted, int steps) {
            search.run(effort, hints.apply(flow), wanted, solver);
            solver.allow(3L * steps + (long) SolverLimits.FEW_STEPS * open().size());
            open().forEach(obligation -> proofs.prove(
                            obligation,
                            obligation.kind().isMarker()
                                    ? 0
                                    : deservesEffort(obligation) ? steps : SolverLimits.FEW_STEPS)
                    .ifPresent(outcome -> outcomes.put(obligation, outcome)));
        }

        private List<Obligation> open() {
            return flow.obligations().stream()
                    .filter(obligation -> !outcomes.containsKey(obligation)
                            && !(obligation.kind().isMarker()
                                    && search.sampler().hasMet(obligation)))
                    .toList();
        }

        /** The variables that counted as whole by their type, without a proof that they are. */
        Set<String> unconfirmed() {
            Set<Span> unproved = flow.obligations().stream()
                    .filter(obligation -> obligation.kind() == Obligation.Kind.TYPE
                            && !(outcomes.get(obligation) instanceof ObligationStatus.Proved))
                    .map(Obligation::subject)
                    .collect(Collectors.toSet());
            return Statement.targets(program.statements())
                    .filter(target -> unproved.contains(target.span()))
                    .map(Expression.Name::name)
                    .filter(name -> flow.restsOnType(flow.names().find(name).orElseThrow()))
                    .collect(Collectors.toSet());
        }

        /** While a type is unconfirmed, so is all that was proved with it. */
        ProgramFacts result(Optional<Reason> stopped) {
            boolean sound = unconfirmed().isEmpty();
            Map<Obligation, ObligationStatus> all = new LinkedHashMap<>();
            flow.obligations().stream()
                    .sorted(Comparator.comparingInt(
                            obligation -> obligation.subject().offset()))
                    .forEach(obligation -> Optional.ofNullable(outcomes.get(obligation))
                            .filter(outcome -> sound || outcome instanceof ObligationStatus.Refuted)
                            .or(() -> obligation.kind().isMarker()
                                    ? Optional.empty()
                                    : Optional.of(new ObligationStatus.Open(flow.start(), new TreeMap<>(), stopped)))
                            .ifPresent(outcome -> all.put(obligation, outcome)));
            Faults faults = new Faults(flow, all, sound && noRunEnds);
            return new ProgramFacts(
                    system,
                    sound ? knowledge : new InvariantMap(flow),
                    search.scopes()::at,
                    search.sampler(),
                    all,
                    sound ? telling : Map.of(),
                    sound ? flow::isWhole : flow::isWholeByForm,
                    faults,
                    faults);
        }
    }
}
