package org.unsolvable.lang.engine.exit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.QuestionScope;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.engine.recurrence.goals.GoalName;
import org.unsolvable.lang.engine.recurrence.loop.Vocabulary;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SolvedForm;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.ir.symbols.Spelling;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Helpers;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.program.budget.RecurrenceLimits;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.result.ClaimDecision;
import org.unsolvable.lang.result.FinalMean;
import org.unsolvable.lang.result.FinalValue;
import org.unsolvable.lang.result.ResultStore;
import org.unsolvable.lang.result.RunningTimeResult;

/** What a program's loops take, and what holds when they have ended. Each method may throw {@code Stopped}. */
public final class Exits {
    private final Program program;
    private final QuestionScope scope;
    private Optional<RunningTime> whole = Optional.empty();

    /** The store must have the verdicts on termination. */
    public Exits(ResultStore store, ProgramFacts facts, Solver solver) {
        program = facts.flow().program();
        scope = QuestionScope.of(store, facts, solver);
    }

    public QuestionScope scope() {
        return scope;
    }

    /** The mean as the value of the subject. */
    public static FinalValue written(Formula subject, FinalMean mean, QuestionSymbols symbols) {
        return GoalValues.written(subject, mean, symbols);
    }

    /** The name that drafts have for the counter of iterations. */
    public String counter() {
        return scope.symbols().counter();
    }

    public boolean mayFault() {
        return !scope.facts().faults().lines().isEmpty();
    }

    /** The iterations of all loops together, and the probability that the program ends. {@code known} is its verdict so far. */
    public RunningTimeResult ofProgram(Termination.Ending known, Budget budget) {
        whole = Optional.of(new RunningTime(scope, program.statements(), loop -> true, budget));
        RunningTimeResult found = whole.get().result(known);
        boolean lacking = !program.observations().isEmpty()
                && (found.expectedIterations().isEmpty() || found.method().equals(Optional.of(ExitMethod.LEAPS)))
                && program.loops().size() == 1
                && !program.loops().get(0).hasBreak()
                && program.statements().contains(program.loops().get(0));
        return (lacking ? fixedCount(0, budget) : Optional.<Scalar>empty())
                .map(count -> found.withIterations(scope.symbols().write(count), ExitMethod.COUNTED_GUARD))
                .orElse(found);
    }

    /** The iterations of the first loop, if they are the same in every run that is not rejected, and at least so many. */
    private Optional<Scalar> fixedCount(int least, Budget budget) {
        return (program.observations().isEmpty()
                        ? whole
                        : Optional.of(new RunningTime(
                                scope, program.withoutObservations().statements(), loop -> true, budget)))
                .flatMap(time -> time.fixedCount(least));
    }

    /** That none of the observations among the first statements of the program rejects a run. */
    public FinalValue chanceOfObservations(List<Statement> first, Budget budget) {
        return new ObservedChance(first, budget).in(scope.withRejected());
    }

    /** The loop's own iterations; empty unless it is entered once in every run, and nothing but itself can keep it from its end. */
    public Optional<RunningTimeResult> ofLoop(Statement.While loop, Termination.Ending known, Budget budget) {
        int end = program.statements().indexOf(loop) + 1;
        // What is observed later says something of this loop too.
        List<Statement> through =
                program.statements().subList(0, end == 0 ? 0 : Math.max(end, program.endOfObservations()));
        boolean alone =
                Statement.all(through, Statement.While.class).allMatch(other -> other == loop || scope.ends(other));
        if (through.isEmpty() || !alone) {
            return Optional.empty();
        }
        RunningTimeResult counted =
                new RunningTime(scope, through, other -> other.identity() == loop.identity(), budget).result(known);
        // An inner loop that only ends almost surely is not among the counted ones, yet belongs to this one.
        return Optional.of(
                Statement.all(loop.body(), Statement.While.class).findAny().isEmpty()
                        ? counted
                        : counted.withoutVerdict());
    }

    /** The mean of each variable that is the user's own, up to a dozen. */
    public List<Goal> variables(Set<String> unwanted) {
        Set<String> internal = Observed.internals(program);
        return Statement.targets(program.statements())
                .map(Expression.Name::name)
                .distinct()
                .filter(name -> !internal.contains(name) && !unwanted.contains(name) && !Helpers.isHelper(name))
                .limit(ExitLimits.UNASKED_VARIABLES)
                .<Goal>map(name -> new Goal.Mean(new Expression.Name(name, Span.START)))
                .toList();
    }

    /** False if the goal reads the counter of a {@code for} loop, which has run one step too far at the end. */
    public boolean canObserve(Goal goal) {
        Set<String> internal = Observed.internals(program);
        return goal.expressions().stream().flatMap(Expression::names).noneMatch(name -> internal.contains(name.name()));
    }

    /** Without E(…) where nothing is random. */
    public Formula subject(Goal goal) {
        Formula name = GoalName.of(goal);
        return !program.probabilistic() && name instanceof Formula.Expectation mean ? mean.operand() : name;
    }

    private GoalValues values() {
        return new GoalValues(
                scope,
                program.loops().size() > 1
                        || whole.map(RunningTime::isFiniteChain).orElse(true));
    }

    public FinalValue atEnd(Goal goal, Budget budget) {
        FinalValue forAll = orWhyNot(goal, () -> values().atEnd(goal, subject(goal), budget));
        return forAll.value().isPresent() && forAll.assumptions().isEmpty()
                ? forAll
                : new InputCases(
                                scope,
                                some -> orWhyNot(
                                        goal, () -> new GoalValues(some, true).atEnd(goal, subject(goal), budget)),
                                budget)
                        .insteadOf(forAll);
    }

    /** Present if the program is a small chain within a long counter. */
    public Optional<FinalValue> byLeaps(Goal goal, Budget budget) {
        return values().byLeaps(goal, subject(goal), budget);
    }

    /** After so many iterations of a program that ends with its only loop; empty unless it is a finite chain. */
    public Optional<FinalValue> after(int iterations, Goal goal, Budget budget) {
        return whole.filter(RunningTime::isFiniteChain)
                .map(finite -> orWhyNot(
                        goal,
                        () -> values().after(program.statements(), iterations, goal, subject(goal), false, budget)));
    }

    /**
     * The same for any loop with which some first statements end, as far as the work goes. It unrolls the recurrences of the variables that
     * steer nothing; where their degrees grow too fast, it unrolls the distribution of all.
     */
    public Optional<FinalValue> unrolled(
            List<Statement> statements, int iterations, Goal goal, long work, Budget budget) {
        return Stream.of(false, true)
                .flatMap(followsAll -> Attempt.of(() -> values().after(
                                        statements,
                                        iterations,
                                        goal,
                                        subject(goal),
                                        followsAll,
                                        budget.withWorkInEachPart(work).withWork(work)))
                        .value()
                        .stream())
                .findFirst();
    }

    private FinalValue orWhyNot(Goal goal, Supplier<FinalValue> work) {
        Attempt<FinalValue> attempt = Attempt.of(work);
        return attempt.value()
                .orElseGet(() -> FinalValue.unknown(
                        subject(goal), attempt.failure().orElseThrow().reason()));
    }

    /** Where the first loop makes the same number of iterations in every run, its closed form gives a value. */
    public Optional<FinalValue> fromClosedForm(Formula subject, SolvedForm form, Budget budget) {
        QuestionSymbols symbols = scope.symbols();
        return fixedCount(form.validFrom(), budget).map(count -> {
            Formula written = Formulas.replace(
                    form.formula(),
                    part -> Optional.of(part)
                            .filter(new Formula.Name(form.vocabulary().counter())::equals)
                            .map(counter -> symbols.write(count)));
            Optional<FinalMean> algebra = form.terms()
                    .get()
                    .flatMap(terms -> Attempt.of(() -> atCount(terms, form.vocabulary(), count, budget))
                            .value())
                    .map(value -> FinalMean.of(value, ExitMethod.CLOSED_FORM, List.of()));
            return new FinalValue(
                    subject,
                    Optional.of(written),
                    Optional.empty(),
                    ExitMethod.CLOSED_FORM,
                    List.of(),
                    List.of(),
                    algebra);
        });
    }

    /** The constants of the loop get names. Its inputs go by theirs, since it may come from another graph. */
    private Scalar atCount(Map<Scalar, Scalar> terms, Vocabulary vocabulary, Scalar count, Budget budget) {
        ScalarSymbols theirs = vocabulary.symbols();
        QuestionSymbols symbols = scope.symbols();
        InputHypotheses hypotheses = scope.hypotheses();
        Budget work = budget.withWork(RecurrenceLimits.ITERATION_VALUE_WORK);
        UnaryOperator<Scalar> adopted = value -> theirs.calls()
                .trigonometry()
                .shown(theirs.expand(value, work), Spelling.VALUES)
                .substitute(
                        symbol -> symbol == vocabulary.counterSymbol()
                                ? count
                                : vocabulary
                                        .inProgram(symbol)
                                        .flatMap(any -> symbols.input(theirs.formula(symbol)))
                                        .orElseGet(() -> symbols.named(theirs.formula(symbol), false)),
                        work);
        return Scalar.sum(terms.entrySet().stream()
                .map(term -> adopted.apply(term.getValue())
                        .times(symbols.power(adopted.apply(term.getKey()), count, hypotheses, work)))
                .toList());
    }

    /** The assertions that values may decide: those about means that stand in no loop or branch, and without draws those at the end. */
    public List<Statement.Assert> claims() {
        return program.statements().stream()
                .flatMap(statement -> statement instanceof Statement.Assert assertion
                                && (program.probabilistic()
                                        ? assertion.claim().hasExpectation()
                                        : isAtEnd(assertion)
                                                && !assertion.claim().hasExpectation()
                                                && !program.loops().isEmpty())
                        ? Stream.of(assertion)
                        : Stream.empty())
                .toList();
    }

    /** Whether only other assertions follow it, so that each run which gets to it ends. */
    public boolean isAtEnd(Statement.Assert assertion) {
        return program.statements().stream()
                .dropWhile(statement -> statement != assertion)
                .allMatch(Statement.Assert.class::isInstance);
    }

    /** {@code finalValue} gives a goal's value at the end of the program, if that is known with its algebra. */
    public Optional<ClaimDecision> decide(
            Statement.Assert assertion, Function<Goal, Optional<FinalValue>> finalValue, Budget budget) {
        Claim claim = assertion.claim();
        QuestionScope arriving = scope.before(claim);
        Function<Expression, Optional<FinalValue>> atEnd =
                operand -> isAtEnd(assertion) ? finalValue.apply(new Goal.Mean(operand)) : Optional.empty();
        if (!claim.hasExpectation()) {
            ValueClaim ofRuns = new ValueClaim(
                    arriving,
                    claim,
                    operand -> atEnd.apply(operand)
                            .filter(value -> value.assumptions().isEmpty()),
                    budget);
            return Attempt.of(ofRuns::proof).value().flatMap(proof -> proof);
        }
        List<Statement> before =
                program.statements().subList(0, program.statements().indexOf(assertion));
        ValueClaim ofMeans = new ValueClaim(
                arriving,
                claim,
                operand -> atEnd.apply(operand)
                        .or(() -> Optional.of(GoalValues.written(
                                subject(new Goal.Mean(operand)),
                                new GoalValues(arriving, true).mean(before, operand, budget),
                                scope.symbols()))),
                budget);
        Attempt<ClaimDecision> attempt = Attempt.of(() -> ofMeans.decision(arriving.allRunsPass(before)));
        return attempt.value()
                .or(() -> Optional.of(ClaimDecision.unknown(new ExitReason.UnknownMean(
                        attempt.failure().orElseThrow().reason()))));
    }
}
