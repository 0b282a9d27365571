package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.ir.AssumableNeeds;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.FactWriter;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.entailment.Entailment;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.InputValue;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Stop;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.reason.InstanceReason;
import org.unsolvable.lang.report.reason.Note;
import org.unsolvable.lang.report.reason.ProgramReason;

/**
 * A program with values for some of its inputs. They are assigned before its first statement, so every place in the text
 * stays, and {@code x(0)} keeps its meaning. Its report lists them among the assumptions.
 */
public final class Instance {
    private static final String CODE = "given-value";

    private final Program open;
    private final ControlFlowGraph flow;
    private final SymbolTable names;
    private final Budget budget;
    /** By the symbol of the input. */
    private final Map<Integer, InputValue> values = new LinkedHashMap<>();

    private final List<Note> notes = new ArrayList<>();
    private final List<Assumption> assumptions = new ArrayList<>();

    private Instance(Program open, Budget budget) {
        this.open = open;
        this.budget = budget;
        flow = new ControlFlowGraph(open, Set.of(), budget);
        names = flow.names();
    }

    /** The names that can be given a value: the parameters, and then the open starts. Throws {@link Stopped} if the budget ends. */
    public static List<String> inputs(Program program, Budget budget) {
        return List.copyOf(new Instance(program, budget).inputs().keySet());
    }

    /** As {@link ProgramAnalysis} does. A value that the program does not allow is an error in the report. */
    public static Report analyze(
            Parsed<Program> parsed,
            Map<String, InputValue> given,
            Options options,
            Budget budget,
            Optional<Consumer<Report>> early) {
        Interim<Report> interim = new Interim<>(early);
        if (given.isEmpty() || parsed.value().isEmpty()) {
            return ProgramAnalysis.analyze(parsed, options, budget, interim);
        }
        Program program = parsed.value().get();
        List<Instance> made = new ArrayList<>();
        Optional<Stage.Failure> failure =
                Stage.run(budget, work -> made.add(new Instance(program, work).with(given, options.goalsFor(program))));
        int degree = options.degreeFor(program);
        if (failure.isPresent()) {
            Note why = Note.warning(
                    failure.get().code(),
                    new ProgramReason.NotAnalysed(false, failure.get().cause()),
                    Span.START);
            return Report.of(LoopReport.without(
                    Structure.failed(List.of(Wording.diagnostic(why))),
                    degree,
                    Stop.because(Wording.of(failure.get().cause()))));
        }
        Instance instance = made.get(0);
        List<Diagnostic> said = Stream.concat(
                        parsed.diagnostics().stream(), instance.notes.stream().map(Wording::diagnostic))
                .toList();
        if (instance.notes.stream().anyMatch(Note::isError)) {
            return Wording.failed(degree, said);
        }
        Function<Report, Report> marked =
                report -> report.assuming(instance.assumptions).after(said);
        return marked.apply(ProgramAnalysis.analyze(
                instance.program(),
                options.withGoals(instance.parameters().inThresholds(options.goalsFor(program))),
                budget,
                interim.ofPart(marked)));
    }

    /** A start that no run reads still shows, if a run may leave its variable as it is. */
    private Map<String, Integer> inputs() {
        Set<String> overwritten = Stream.concat(
                        open.statements().stream(), open.loops().stream().flatMap(loop -> loop.body().stream()))
                .filter(Statement.Assignment.class::isInstance)
                .flatMap(statement -> Statement.targets(List.of(statement)))
                .map(Expression.Name::name)
                .collect(Collectors.toSet());
        Stream<Integer> kept = IntStream.range(0, names.variables())
                .filter(variable -> !overwritten.contains(names.name(variable)))
                .mapToObj(names::start);
        Map<String, Integer> inputs = new LinkedHashMap<>();
        Stream.concat(flow.inputs().stream(), kept)
                .filter(input -> !names.isInternal(names.variableOf(input)))
                .forEach(input -> inputs.put(names.name(input), input));
        return inputs;
    }

    private Instance with(Map<String, InputValue> given, List<Goal> goals) {
        Map<String, Integer> inputs = inputs();
        given.forEach((name, value) -> {
            if (inputs.containsKey(name)) {
                values.put(inputs.get(name), value);
            } else {
                notes.add(Note.error(CODE, new InstanceReason.NoInput(name, List.copyOf(inputs.keySet())), Span.START));
            }
        });
        values.keySet().forEach(input -> assumptions.add(valueOf(input)));
        // A graph with mistakes says nothing, and the analysis will report them.
        if (flow.mistakes().isEmpty()) {
            values.keySet().forEach(this::checkType);
            if (notes.isEmpty()) {
                checkAssumptions();
            }
        }
        goals.stream()
                .flatMap(Instance::differentiatedBy)
                .distinct()
                .filter(given::containsKey)
                .forEach(
                        name -> notes.add(Note.warning(CODE, new InstanceReason.NoDerivative(name), open.firstHead())));
        return this;
    }

    private static Stream<String> differentiatedBy(Goal goal) {
        return goal instanceof Goal.Derivative derivative
                ? Stream.concat(Stream.of(derivative.parameter().name()), differentiatedBy(derivative.operand()))
                : Stream.empty();
    }

    private Assumption.Comparison valueOf(int input) {
        return Assumption.valueOf(names.formula(input), values.get(input));
    }

    private Polynomial<Rational> number(int input) {
        return Polynomial.of(
                Rational.of(values.get(input).numerator(), values.get(input).denominator()));
    }

    private void checkType(int input) {
        int typed = names.variableOf(input);
        String name = names.name(typed);
        Stream.concat(
                        open.numberTypes().stream()
                                .filter(type -> type.name().name().equals(name))
                                .map(Program.NumberType::span),
                        open.types().stream()
                                .filter(type -> type.variable().name().equals(name))
                                .map(Program.Type::span))
                .findFirst()
                .filter(place -> flow.types()
                        .of(typed)
                        .substitute(Map.of(typed, number(input)), budget)
                        .equals(Fact.FALSE))
                .ifPresent(place -> notes.add(Note.error(
                        CODE, new InstanceReason.BreaksType(valueOf(input).equation(), name), place)));
    }

    /** What they then say of the other inputs is noted here, since the analysis sees a variable in it and would not list it. */
    private void checkAssumptions() {
        Map<Integer, Polynomial<Rational>> numbers = new HashMap<>();
        values.keySet().forEach(input -> numbers.put(input, number(input)));
        Fact all = flow.inputTypes();
        for (Map.Entry<Integer, Fact> leading :
                AssumableNeeds.leadingOf(flow, budget).entrySet()) {
            Span place = ((Node.Test) flow.node(leading.getKey())).span();
            all = all.and(leading.getValue());
            Set<Integer> read = all.variables();
            if (Entailment.withoutSolver(all.substitute(numbers, budget), value -> Interval.ANY)
                    .implies(Fact.FALSE)) {
                List<Equation> blamed = values.keySet().stream()
                        .filter(read::contains)
                        .map(input -> valueOf(input).equation())
                        .toList();
                // One that no values meet has a warning of its own.
                if (!blamed.isEmpty()) {
                    notes.add(Note.error(CODE, new InstanceReason.BreaksAssumption(blamed, place.line()), place));
                }
                return;
            }
            leading.getValue().conjuncts().stream()
                    .filter(fact -> !Collections.disjoint(fact.variables(), numbers.keySet()))
                    .map(fact -> fact.substitute(numbers, budget))
                    .filter(rest -> !rest.variables().isEmpty())
                    .flatMap(new FactWriter(names)::assumptions)
                    .forEach(assumptions::add);
        }
    }

    private ParameterValues parameters() {
        return new ParameterValues(values.keySet().stream()
                .filter(input -> names.kind(input) == SymbolTable.Kind.PARAMETER)
                .collect(Collectors.toMap(names::name, values::get)));
    }

    /** The type of a parameter has done its work. That of a variable still speaks of its later values. */
    private Program program() {
        Stream<Statement> assignments = values.entrySet().stream()
                .map(value -> new Statement.Assignment(
                        List.of(new Expression.Name(names.name(names.variableOf(value.getKey())), Span.START)),
                        List.of(new Value.Plain(value.getValue().written(Span.START))),
                        Span.START));
        return new Program(
                open.degree(),
                open.goals(),
                open.types(),
                open.numberTypes().stream()
                        .filter(type -> !values.containsKey(
                                names.find(type.name().name()).orElseThrow()))
                        .toList(),
                Stream.concat(assignments, parameters().inClaims(open.statements()).stream())
                        .toList());
    }
}
