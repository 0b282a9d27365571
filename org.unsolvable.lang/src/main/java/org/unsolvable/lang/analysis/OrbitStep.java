package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.check.Checker;
import org.unsolvable.lang.engine.orbit.OrbitAnalysis;
import org.unsolvable.lang.engine.recurrence.loop.ExpressionFormula;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Helpers;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.Course;
import org.unsolvable.lang.report.Dynamics;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Tendency;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.reason.Activity;
import org.unsolvable.lang.report.reason.OrbitReason;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;

/** Follows the run of the first loop, where the closed forms leave a variable, a goal or a claim open. */
record OrbitStep(ResultStore store, ControlFlowGraph flow, Options options, Stages stages, Witnesses witnesses) {
    private static final double DONE = 0.91;

    /** What it has found. */
    record Followed(Place place, Dynamics dynamics) implements Finding {
        /** For a loop that ends, of which it would be empty to say that it grows for ever. */
        Dynamics withoutEscapes() {
            return new Dynamics(
                    List.of(),
                    Optional.empty(),
                    dynamics.equilibria(),
                    Map.of(),
                    dynamics.courses().stream()
                            .map(course -> course.tendency()
                                            .filter(Tendency.Diverges.class::isInstance)
                                            .isPresent()
                                    ? new Course(
                                            course.subject(), Optional.empty(), "", course.range(), course.valueAt())
                                    : course)
                            .toList(),
                    dynamics.cover(),
                    dynamics.mayEnd(),
                    dynamics.whyNoValue());
        }
    }

    private Statement.While loop() {
        return store.program().loops().get(0);
    }

    /** {@code before} is told if there is anything to do. */
    void run(Runnable before) {
        Program program = store.program();
        if (program.probabilistic()
                || program.loops().isEmpty()
                || !options.asksForEnd()
                        && options.goals().isEmpty()
                        && options.at().isEmpty()) {
            return;
        }
        LoopReport report = AnalysedLoop.all(store).get(0).report();
        List<String> variables = report.structure().variables().stream()
                .filter(variable -> variable.obstacle().isPresent()
                        && report.closedForms().stream().noneMatch(form -> isAnswer(form, variable.name())))
                .map(Structure.Variable::name)
                .toList();
        if (!OrbitAnalysis.suits(program)) {
            if (options.at().isPresent()
                    && !variables.stream().map(Formula.Name::new).allMatch(name -> hasValue(report, name))) {
                store.publish(new Followed(
                        Place.of(loop()), Dynamics.withoutValues(Wording.of(OrbitReason.Plain.NOT_NUMERIC))));
            }
            return;
        }
        List<Claim> claims = program.withStatements(List.of(loop())).claims().stream()
                .filter(claim -> !store.isDecided(claim))
                .toList();
        if (variables.isEmpty() && claims.isEmpty() && goals(report).isEmpty()) {
            return;
        }
        before.run();
        OrbitAnalysis main = follow(flow, variables, claims, witnesses.checker());
        evaluate(
                main,
                variables.stream()
                        .filter(name -> !hasValue(report, new Formula.Name(name)))
                        .toList());
        main.decisions().forEach(store::decide);
        if (main.neverFaults()) {
            Proving.latest(store)
                    .ifPresent(proof -> proof.withoutFaultsThrough(loop()).publishTo(store));
        }
        if (!main.lemmas().isEmpty()) {
            store.publish(new Finding.Witnessed(new Witness(
                    Witness.Subject.of(Witness.Kind.LONG_RUN, OptionalInt.of(0)), main.lemmas(), Optional.empty())));
        }
        List<Course> courses = Stream.concat(
                        Stream.concat(
                                        variables.stream().<Formula>map(Formula.Name::new),
                                        main.tendencies().keySet().stream())
                                .distinct()
                                .map(subject -> course(subject, subject, main)),
                        goals(report).stream()
                                .flatMap(goal -> ofGoal(goal, hasValue(report, ExpressionFormula.of(goal)))))
                .filter(course -> course.tendency().isPresent()
                        || course.range().isPresent()
                        || course.valueAt().isPresent())
                .toList();
        store.publish(new Followed(
                Place.of(loop()),
                new Dynamics(
                        List.of(),
                        Optional.empty(),
                        main.equilibria(),
                        Map.of(),
                        courses,
                        main.cover(),
                        !loop().isEndless()
                                || Statement.all(loop().body(), Statement.Assume.class)
                                        .findAny()
                                        .isPresent(),
                        main.whyNoValue().map(Wording::of))));
    }

    /** A quotient of sequences has no limit of its own, and says nothing of a fault on the way. */
    private boolean isAnswer(ClosedForm form, String variable) {
        return form.polynomial().equals(new Formula.Name(variable))
                && form.kind() != ClosedForm.Kind.RATIO
                && (form.kind() != ClosedForm.Kind.SPECIAL
                        || options.at().isEmpty()
                        || form.valueAt().isPresent());
    }

    /** Those that are more than a name, and have no closed form with a limit. */
    private List<Expression> goals(LoopReport report) {
        return options.goals().stream()
                .filter(goal -> report.goals().stream()
                        .anyMatch(answer -> answer.goal().equals(Goals.name(goal))
                                && (answer instanceof GoalAnswer.Unsolved
                                        || report.closedForms().stream()
                                                .anyMatch(form -> form.kind() == ClosedForm.Kind.RATIO
                                                        && Formulas.names(answer.goal())
                                                                .containsAll(form.variables())))))
                .flatMap(goal -> goal instanceof Goal.Mean mean
                                && !(mean.operand() instanceof Expression.Name)
                                && mean.operand()
                                        .names()
                                        .map(Expression.Name::name)
                                        .allMatch(store.program().names()::contains)
                        ? Stream.of(mean.operand())
                        : Stream.empty())
                .toList();
    }

    /** It becomes a further variable, which each iteration assigns last. So a goal that faults takes no other result with it. */
    private Stream<Course> ofGoal(Expression goal, boolean hasValue) {
        Program program = store.program().bare();
        Expression.Name name = new Expression.Name(Helpers.name("goal()", program.names()::contains), goal.span());
        Statement update = new Statement.Assignment(List.of(name), List.of(new Value.Plain(goal)), goal.span());
        Statement.While first = program.loops().get(0);
        List<Statement> statements = new ArrayList<>(program.statements().stream()
                .takeWhile(statement -> statement != first)
                .toList());
        if (options.at().equals(OptionalInt.of(0))) {
            statements.add(update);
        }
        statements.add(first.with(
                List.of(),
                Stream.concat(
                                Statement.rewritten(
                                        first.body(),
                                        statement -> statement instanceof Statement.Jump jump
                                                        && jump.kind() == Statement.Jump.Kind.CONTINUE
                                                ? List.of(update, statement)
                                                : List.of(statement))
                                        .stream(),
                                Stream.of(update))
                        .toList()));
        Program variant = program.withStatements(statements);
        List<ControlFlowGraph> graph = new ArrayList<>();
        stages.attempt(
                Activity.Plain.FOLLOWING_RUN,
                DONE,
                0.3,
                work -> graph.add(new ControlFlowGraph(variant, Set.of(), work)));
        return graph.stream().filter(found -> found.mistakes().isEmpty()).map(found -> {
            OrbitAnalysis analysis = follow(
                    found,
                    List.of(name.name()),
                    List.of(),
                    new Checker(variant, witnesses.checker().judge()));
            evaluate(analysis, hasValue ? List.of() : List.of(name.name()));
            return course(ExpressionFormula.of(goal), new Formula.Name(name.name()), analysis);
        });
    }

    /** Whether a closed form gives it at the iteration that is asked for. */
    private static boolean hasValue(LoopReport report, Formula subject) {
        return report.closedForms().stream()
                        .anyMatch(form -> form.polynomial().equals(subject)
                                && form.valueAt().isPresent())
                || report.goals().stream()
                        .anyMatch(answer -> answer instanceof GoalAnswer.Solved solved
                                && solved.valueAt().isPresent()
                                && solved.goal().equals(new Formula.Expectation(subject)));
    }

    private OrbitAnalysis follow(ControlFlowGraph graph, List<String> variables, List<Claim> claims, Checker checker) {
        OrbitAnalysis analysis = new OrbitAnalysis(
                graph,
                variables,
                graph == flow
                        && Proving.facts(store)
                                .filter(facts ->
                                        facts.faults().linesThrough(loop()).isEmpty()
                                                && facts.flow().assumed().isEmpty())
                                .isPresent());
        stages.attempt(
                Activity.Plain.FOLLOWING_RUN,
                DONE,
                0.5,
                work -> analysis.follow(
                        claims,
                        graph == flow ? AnalysedLoop.all(store).get(0).levels() : List.of(),
                        checker,
                        work.withWork(OrbitLimits.WORK)));
        return analysis;
    }

    private void evaluate(OrbitAnalysis analysis, List<String> variables) {
        options.at()
                .ifPresent(iteration -> stages.attempt(
                        new Activity.Evaluating(iteration),
                        DONE,
                        0.8,
                        work -> analysis.evaluate(variables, iteration, work.withWork(OrbitLimits.VALUE_WORK))));
    }

    private static Course course(Formula subject, Formula name, OrbitAnalysis analysis) {
        Optional<OrbitAnalysis.Tended> tended =
                Optional.ofNullable(analysis.tendencies().get(name));
        // The polynomial of a goal's limit would be in a name that nobody knows.
        return new Course(
                subject,
                tended.map(OrbitAnalysis.Tended::tendency)
                        .map(tendency -> !subject.equals(name) && tendency instanceof Tendency.Converges found
                                ? new Tendency.Converges(new RealNumber(
                                        found.limit().low(),
                                        found.limit().high(),
                                        found.limit().exact(),
                                        Optional.empty()))
                                : tendency),
                tended.map(found -> Wording.of(found.proof())).orElse(""),
                Optional.ofNullable(analysis.ranges().get(name)),
                Optional.ofNullable(analysis.values().get(name)));
    }
}
