package org.unsolvable.lang.analysis;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.enclosure.CellQuestion;
import org.unsolvable.lang.engine.recurrence.goals.GoalName;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Helpers;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.VariableRole;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.result.FinalValue;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.ResultStore;

/** Which goals of a random program lack a value, and where. */
record FigureQuestions(ResultStore store, Options options) {
    private Program program() {
        return store.program();
    }

    boolean areWanted() {
        return options.figures() != Options.Figures.NONE
                && program().probabilistic()
                && !ObservationStep.areImpossible(store)
                && (isAsked() || options.forPeople() && !options.closedFormsOnly() || options.afterLoop());
    }

    boolean isAsked() {
        return !options.goals().isEmpty() || options.at().isPresent();
    }

    /** The first loop, if every run comes to it. */
    Optional<Statement.While> loop() {
        return program().loops().stream().findFirst().filter(program().statements()::contains);
    }

    boolean isEndless() {
        return loop().filter(Statement.While::isEndless).isPresent();
    }

    /** Without claims. For an iteration it ends with the first loop, which a star as its guard does not stop. */
    private Program program(Horizon horizon) {
        Program bare = program().bare();
        if (horizon.equals(Horizon.END)) {
            return bare;
        }
        Statement.While first = bare.loops().get(0);
        Condition guard =
                first.guard() instanceof Condition.Free star ? new Condition.Truth(true, star.span()) : first.guard();
        return bare.withStatements(Stream.concat(
                        bare.statements().stream().takeWhile(statement -> statement != first),
                        Stream.of(new Statement.While(
                                first.identity(), first.head(), first.extent(), guard, List.of(), first.body())))
                .toList());
    }

    /** Those that have no closed form in the first loop as it is written. */
    List<Goal> inLoop() {
        if (loop().isEmpty()) {
            return List.of();
        }
        LoopReport report = AnalysedLoop.all(store).get(0).report();
        boolean real = !report.structure().isWithoutGuard();
        Set<String> names = Set.copyOf(program(Horizon.LONG_RUN).names());
        Stream<Goal> open = options.goals().isEmpty()
                ? report.structure().variables().stream()
                        .filter(variable -> variable.role() == VariableRole.STATE
                                && variable.obstacle().isPresent())
                        .map(Structure.Variable::name)
                        .filter(name -> !Helpers.isHelper(name)
                                && report.closedForms().stream()
                                        .noneMatch(form ->
                                                real && form.polynomial().equals(new Formula.Name(name))))
                        .limit(FigureLimits.UNASKED_VARIABLES)
                        .map(FigureQuestions::meanOf)
                : options.goals().stream()
                        .filter(goal -> report.goals().stream()
                                .filter(answer -> answer.goal().equals(GoalName.of(goal)))
                                .noneMatch(answer -> answer instanceof GoalAnswer.Solved && real
                                        || answer instanceof GoalAnswer.Unsolved none && none.undefined()));
        // The threshold of a tail may hold a symbol of its own.
        return open.filter(goal -> goal instanceof Goal.Tail tail && tail.upper()
                        ? isNumerical(new Goal.Mean(tail.event().left()), names)
                                && tail.event()
                                        .right()
                                        .names()
                                        .map(Expression.Name::name)
                                        .noneMatch(name -> name.equals(
                                                        report.symbols().counter())
                                                || !names.contains(name)
                                                        && program().names().contains(name))
                        : isNumerical(goal, names))
                .toList();
    }

    /** Whether the first loop's structure already shows that the goal may get no closed form. */
    boolean readsObstacle(Goal goal) {
        Structure structure = AnalysedLoop.all(store).get(0).report().structure();
        return goal.expressions().stream()
                .flatMap(Expression::names)
                .anyMatch(name -> structure
                        .variable(name.name())
                        .flatMap(Structure.Variable::obstacle)
                        .isPresent());
    }

    /** Those that were sought at the end, and have no exact value there. A leap gives more digits than any figure. */
    List<Goal> atEnd() {
        List<FinalValue> open = store.values(Finding.Has.Occasion.SHOWN_AT_END).stream()
                .filter(value ->
                        value.value().isEmpty() && value.reason() != ExitMethod.LEAPS && mayHaveValue(value.reason()))
                .toList();
        Stream<Goal> all = options.goals().isEmpty()
                ? program().names().stream().map(FigureQuestions::meanOf)
                : options.goals().stream();
        return all.filter(goal -> isNumerical(goal)
                        && open.stream().anyMatch(value -> value.subject().equals(GoalName.of(goal))))
                .limit(
                        options.goals().isEmpty() && !options.afterLoop()
                                ? FigureLimits.UNASKED_VARIABLES
                                : Long.MAX_VALUE)
                .toList();
    }

    private boolean mayHaveValue(Reason whyNone) {
        return !program().neverEnds()
                && !(whyNone instanceof ExitReason.UnusableName)
                && !List.of(
                                ExitObstacle.NO_RUN_ENDS,
                                ObservationReason.NO_ACCEPTED_RUN_ENDS,
                                ExitObstacle.NEVER_ENDS,
                                ExitObstacle.MEAN_INFINITE,
                                ExitObstacle.LOWER_MOMENT_INFINITE)
                        .contains(whyNone);
    }

    private static Goal meanOf(String name) {
        return new Goal.Mean(new Expression.Name(name, Span.START));
    }

    /** At the end. */
    boolean isNumerical(Goal goal) {
        return isNumerical(goal, Set.copyOf(program().names()));
    }

    /** A derivative needs its parameter open. */
    private static boolean isNumerical(Goal goal, Set<String> names) {
        return !(goal instanceof Goal.Derivative)
                && goal.expressions().stream()
                        .flatMap(Expression::parts)
                        .noneMatch(part -> part instanceof Expression.StartValue
                                || part instanceof Expression.Expectation
                                || part instanceof Expression.Name name && !names.contains(name.name()));
    }

    /** The iteration that is asked for, or else the usual one. */
    Horizon iteration() {
        return Horizon.at(options.at().orElse(FigureLimits.ITERATION));
    }

    /** By what the work is divided. */
    int thrift() {
        return isAsked() || options.afterLoop() ? 1 : FigureLimits.UNASKED_THRIFT;
    }

    /** Goals that rest on the same state share their chain and their runs. No other goal makes that larger. */
    Map<List<Goal>, CellQuestion> grouped(Horizon horizon, List<Goal> goals, Budget work) {
        Map<List<String>, List<Goal>> groups = goals.stream()
                .collect(Collectors.groupingBy(
                        goal -> question(horizon, List.of(goal), work).restsOn(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<List<Goal>, CellQuestion> questions = new LinkedHashMap<>();
        groups.values().forEach(group -> questions.put(group, question(horizon, group, work)));
        return questions;
    }

    CellQuestion question(Horizon horizon, List<Goal> goals, Budget work) {
        return new CellQuestion(
                program(horizon),
                horizon,
                goals.stream()
                        .flatMap(goal -> goal.expressions().stream())
                        .flatMap(Expression::names)
                        .map(Expression.Name::name)
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                work);
    }
}
