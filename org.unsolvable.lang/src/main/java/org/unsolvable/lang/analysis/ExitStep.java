package org.unsolvable.lang.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.unsolvable.lang.engine.enclosure.CellQuestion;
import org.unsolvable.lang.engine.exit.Exits;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.engine.invariant.Verdicts;
import org.unsolvable.lang.engine.recurrence.goals.GoalName;
import org.unsolvable.lang.engine.recurrence.isolate.IsolatedLoop;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.VariableRole;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.reason.Activity;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.result.ClaimDecision;
import org.unsolvable.lang.result.FinalValue;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;
import org.unsolvable.lang.result.RunningTimeResult;

/** Publishes how long the loops take and what holds when they have ended, and decides the assertions that follow from that. */
final class ExitStep {

    private static final double DONE = 0.95;
    private static final double SHARE = 0.7;

    private final Program program;
    private final ResultStore store;
    private final Options options;
    private final Budget budget;
    private final Stages stages;
    private final Witnesses witnesses;

    /** The store must have the verdicts on termination. */
    ExitStep(ResultStore store, Options options, Stages stages, Witnesses witnesses, Budget budget) {
        this.witnesses = witnesses;
        this.store = store;
        this.options = options;
        this.budget = budget;
        this.stages = stages;
        program = store.program();
    }

    /** Present if questions about the end can be built on them. */
    static Optional<ProgramFacts> facts(ResultStore store) {
        return Proving.latest(store)
                .filter(proof -> !proof.lacksSolver())
                .flatMap(Proving::facts)
                .filter(ProgramFacts::isSettled);
    }

    void run() {
        Optional<ProgramFacts> facts = facts(store);
        if (ObservationStep.areImpossible(store)) {
            leaveUnanswered(ObservationReason.IMPOSSIBLE);
            return;
        } else if (facts.isEmpty()) {
            leaveUnanswered(program.neverEnds() ? ExitObstacle.ENDLESS_LOOP : ExitObstacle.NOTHING_PROVED);
            return;
        }
        try (Solver solver = new Solver(budget)) {
            List<Statement.While> loops = program.loops();
            Exits exits = new Exits(store, facts.get(), solver);
            BoundStep bounds = new BoundStep(exits.scope(), witnesses, budget);
            boolean noRunEnds = facts.get().faults().leaveNoRunToEnd() || new Verdicts(facts.get()).blockEveryRun();
            boolean wanted = !noRunEnds && (options.afterLoop() || loops.size() <= ExitLimits.UNASKED_LOOPS);
            if (program.neverEnds() || !wanted) {
                leaveUnanswered(noRunEnds ? ExitObstacle.NO_RUN_ENDS : ExitObstacle.SOME_ENDLESS_LOOP);
            } else {
                if (!loops.isEmpty()) {
                    findTime(
                            Optional.empty(),
                            exits,
                            bounds,
                            work -> Optional.of(exits.ofProgram(verdict(Place.PROGRAM), work)));
                }
                findValues(exits, bounds);
            }
            if (wanted && loops.size() > 1) {
                loops.forEach(loop -> findTime(exits, bounds, loop));
            }
            exits.claims().stream()
                    .filter(assertion -> !store.isDecided(assertion.claim()))
                    .forEach(assertion -> attempt(work -> exits.decide(
                                    assertion,
                                    goal -> wanted && !program.neverEnds()
                                            ? forClaim(exits, bounds, goal, facts.get(), work)
                                            : Optional.empty(),
                                    work)
                            .ifPresent(decision -> store.decide(assertion.claim(), decision))));
            exits.claims().stream()
                    .filter(assertion -> wanted && exits.isAtEnd(assertion) && !store.isDecided(assertion.claim()))
                    .forEach(assertion -> attempt(work -> new ClaimBounds(exits.scope(), bounds)
                            .proof(assertion.claim(), work)
                            .ifPresent(decision -> store.decide(assertion.claim(), decision))));
            exits.claims().stream()
                    .filter(assertion -> wanted
                            && !program.neverEnds()
                            && program.probabilistic()
                            && !store.isDecided(assertion.claim()))
                    .forEach(assertion -> attempt(work -> exits.decide(
                                    assertion, goal -> byCells(exits, bounds, goal, facts.get(), work), work)
                            .filter(ClaimDecision::isDecided)
                            .ifPresent(decision -> store.decide(assertion.claim(), decision))));
        }
    }

    private Optional<Reason> attempt(Consumer<Budget> work) {
        return stages.attempt(Activity.Plain.FINDING_FINAL_VALUES, DONE, SHARE, work)
                .map(ProgramReason.Halted::new);
    }

    private Termination.Ending verdict(Place place) {
        return store.termination(place).orElseThrow().verdict();
    }

    private void findTime(
            Optional<Statement.While> loop,
            Exits exits,
            BoundStep bounds,
            Function<Budget, Optional<RunningTimeResult>> method) {
        Place place = loop.map(Place::of).orElse(Place.PROGRAM);
        Deque<RunningTimeResult> found = new ArrayDeque<>();
        attempt(work -> method.apply(work).ifPresent(found::push));
        Optional<RunningTimeResult> exact = Optional.ofNullable(found.peek());
        attempt(work -> bounds.time(exact, loop, verdict(place), work).ifPresent(found::push));
        found.stream()
                .limit(1)
                .map(time -> witnesses.confirmed(
                        time, loop.stream().mapToInt(program.loops()::indexOf).findFirst(), exits.counter()))
                .forEach(time -> {
                    store.publish(new Finding.Takes(place, time));
                    time.verdict()
                            .ifPresent(decision ->
                                    strengthen(new Finding.Terminates(place, decision.ending(), decision.reason())));
                });
    }

    private void strengthen(Finding.Terminates verdict) {
        store.publish(verdict);
        witnesses.confirmTermination();
    }

    private void findTime(Exits exits, BoundStep bounds, Statement.While loop) {
        Place place = Place.of(loop);
        store.termination(Place.PROGRAM)
                .filter(whole -> whole.verdict().ends() && !verdict(place).ends()
                        || whole.reason() instanceof ExitReason.BoundedTime
                                && whole.verdict().compareTo(verdict(place)) < 0)
                .ifPresent(whole -> strengthen(new Finding.Terminates(place, whole.verdict(), whole.reason())));
        if (!loop.isEndless()) {
            findTime(Optional.of(loop), exits, bounds, work -> exits.ofLoop(loop, verdict(place), work));
        }
    }

    private void leaveUnanswered(Reason why) {
        if (options.afterLoop()) {
            options.goals()
                    .forEach(goal -> store.publish(new Finding.Has(
                            FinalValue.unknown(GoalName.of(goal), why), Finding.Has.Occasion.SHOWN_AT_END)));
        }
    }

    /** The constants and temporaries of the only loop. The last of several draws may be news, since it ended the loop. */
    private Set<String> unwanted() {
        return only().stream()
                .flatMap(loop -> loop.report().structure().variables().stream())
                .filter(variable -> variable.role() == VariableRole.CONSTANT
                        || variable.role() == VariableRole.TEMPORARY && !program.probabilistic())
                .map(Structure.Variable::name)
                .collect(Collectors.toSet());
    }

    private void findValues(Exits exits, BoundStep bounds) {
        List<Goal> goals = options.goals().isEmpty()
                ? exits.variables(options.afterLoop() ? Set.of() : unwanted())
                : options.goals();
        boolean shown = options.afterLoop()
                || options.forPeople()
                        && !(program.loops().isEmpty() && program.observations().isEmpty());
        boolean asked = options.afterLoop() || !options.goals().isEmpty() || program.probabilistic();
        for (Goal goal : goals) {
            if (shown
                    && (asked
                            || store.values(Finding.Has.Occasion.SHOWN_AT_END).stream()
                                            .filter(value -> value.value().isEmpty())
                                            .count()
                                    < ExitLimits.UNASKED_MISSES)) {
                store.publish(new Finding.Has(
                        witnesses.confirmed(atEnd(exits, bounds, goal)), Finding.Has.Occasion.SHOWN_AT_END));
            } else if (shown) {
                Optional.of(bounded(FinalValue.unknown(exits.subject(goal), ExitMethod.POTENTIAL), exits, bounds, goal))
                        .filter(FinalValue::isKnown)
                        .ifPresent(value -> store.publish(
                                new Finding.Has(witnesses.confirmed(value), Finding.Has.Occasion.SHOWN_AT_END)));
            }
        }
        if (options.at().isPresent()
                && (only().filter(ExitStep::lacksGuardedForms).isPresent() || lacksConditionalForms())) {
            for (Goal goal : goals) {
                attempt(work -> exits.after(options.at().getAsInt(), goal, work)
                                .ifPresent(value ->
                                        store.publish(new Finding.Has(value, Finding.Has.Occasion.SHOWN_AT_ITERATION))))
                        .ifPresent(why -> store.publish(new Finding.Has(
                                FinalValue.unknown(exits.subject(goal), why),
                                Finding.Has.Occasion.SHOWN_AT_ITERATION)));
            }
        }
    }

    /** Whichever engine finds it. A value from a closed form has the assumptions of its loop, which must be the program's. */
    private Optional<FinalValue> forClaim(Exits exits, BoundStep bounds, Goal goal, ProgramFacts facts, Budget work) {
        if (store.finalValue(exits.subject(goal)).isEmpty()) {
            store.publish(new Finding.Has(atEnd(exits, goal, work), Finding.Has.Occasion.NEEDED));
        }
        List<Assumption> general = new ProgramAssumptions(facts).all();
        return store.finalValue(exits.subject(goal))
                .map(value ->
                        exits.canObserve(goal) ? bounds.value(value, goal, BoundStep.Interest.ASKED, work) : value)
                .filter(value -> value.algebra().isPresent()
                        && (value.reason() != ExitMethod.CLOSED_FORM
                                || last().orElseThrow().report().assumptions().stream()
                                        .allMatch(own -> own.isAmong(general))));
    }

    /** Where there is no exact value, the bounds of a chain of cells may be close enough for a claim. */
    private Optional<FinalValue> byCells(Exits exits, BoundStep bounds, Goal goal, ProgramFacts facts, Budget work) {
        FigureQuestions questions = new FigureQuestions(store, options);
        return forClaim(exits, bounds, goal, facts, work)
                .filter(known -> known.value().isPresent())
                .or(() -> Optional.of(goal)
                        .filter(any -> exits.canObserve(goal) && questions.isNumerical(goal))
                        .flatMap(any -> {
                            CellQuestion question = questions.question(Horizon.END, List.of(goal), work);
                            try (FigureBounds figures = new FigureBounds(
                                    store, witnesses, new DriftBounds(store, witnesses), question, 1, work)) {
                                return figures.cells().finalValue(goal);
                            }
                        }));
    }

    private FinalValue atEnd(Exits exits, BoundStep bounds, Goal goal) {
        Deque<FinalValue> found = new ArrayDeque<>();
        attempt(work -> found.push(atEnd(exits, goal, work)))
                .ifPresent(why -> found.push(FinalValue.unknown(exits.subject(goal), why)));
        return bounded(found.element(), exits, bounds, goal);
    }

    private FinalValue bounded(FinalValue known, Exits exits, BoundStep bounds, Goal goal) {
        if (!exits.canObserve(goal)) {
            return known;
        }
        Deque<FinalValue> found = new ArrayDeque<>(List.of(known));
        BoundStep.Interest interest = !options.goals().isEmpty()
                ? BoundStep.Interest.ASKED
                : options.afterLoop() ? BoundStep.Interest.ALL_VARIABLES : BoundStep.Interest.NONE;
        attempt(work -> found.push(bounds.value(known, goal, interest, work)));
        return found.element();
    }

    /** Where the number of iterations is the same in every run, any closed form in n gives a value too. */
    private FinalValue atEnd(Exits exits, Goal goal, Budget work) {
        FinalValue found = exits.atEnd(goal, work);
        if (found.value().isPresent() || !exits.canObserve(goal) || exits.mayFault()) {
            return found;
        }
        return only(loop -> !loop.guardLeftAside())
                .map(loop -> loop.forms().get(GoalName.of(goal)))
                .flatMap(form -> exits.fromClosedForm(found.subject(), form, work))
                .or(() -> exits.byLeaps(goal, work))
                .orElse(found);
    }

    private static boolean lacksGuardedForms(AnalysedLoop loop) {
        return loop.report().structure().isWithoutGuard()
                || loop.examined()
                        .flatMap(examined -> LargeChain.of(examined.loop()))
                        .isPresent();
    }

    private boolean lacksConditionalForms() {
        return !program.observations().isEmpty()
                && last().filter(loop -> only().isEmpty()
                                || loop.report().goals().stream().anyMatch(GoalAnswer.Unsolved.class::isInstance))
                        .isPresent();
    }

    /** The only loop, if it stands in no branch, and only assertions follow it. */
    private Optional<AnalysedLoop> last() {
        boolean last = program.statements().stream()
                .dropWhile(statement -> !(statement instanceof Statement.While))
                .skip(1)
                .allMatch(Statement.Assert.class::isInstance);
        return AnalysedLoop.all(store).stream()
                .findFirst()
                .filter(loop -> program.loops().size() == 1
                        && last
                        && program.statements().contains(program.loops().get(0)));
    }

    /** The same, if it was analysed as it is written. */
    private Optional<AnalysedLoop> only() {
        return only(IsolatedLoop::isExact);
    }

    private Optional<AnalysedLoop> only(Predicate<IsolatedLoop> faithful) {
        return last().filter(loop -> ConditionalLoops.soFar(store)
                .map(ConditionalLoops.SoFar::isOfRealLoop)
                .orElseGet(() -> faithful.test(loop.isolated())
                        && loop.isolated().realStart()
                        && Statement.all(program.loops().get(0).body(), Statement.Assume.class)
                                .findAny()
                                .isEmpty()));
    }
}
