package org.unsolvable.lang.engine.recurrence.loop;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.reason.Note;

/**
 * Specialises the steps of the start, and then those of the body, to one loop. Values that the start fixes are put in
 * place of their variables, and what is then no polynomial becomes one of the {@link Inputs}.
 */
final class PartialEvaluation implements Scope {
    private final Vocabulary vocabulary;
    private final Inputs inputs;
    private final ValueCompiler values;
    private final Map<RightSide, Value> written;
    private final Budget budget;
    private final RightSideCompiler rightSides;
    private final DrawnValues drawn;
    private final List<Note> notes;

    private final Map<Integer, Scalar> known = new HashMap<>();
    private final BitSet unassigned = new BitSet();
    private final BitSet symbolic = new BitSet();
    private boolean inStart = true;
    private boolean partialConstants;

    private final int[] versions;
    private final Map<CallKey, Integer> calls = new HashMap<>();
    private final Map<Integer, Span> callPlaces = new TreeMap<>();
    private final Map<CallKey, Integer> reciprocals = new HashMap<>();
    private final Map<OperationKey, Integer> operations = new HashMap<>();
    private final Map<Integer, CounterPowers.Power> powers = new TreeMap<>();

    /** Two calls have the same argument if nothing that it reads is assigned between them. */
    private record CallKey(boolean trigonometric, Polynomial<Scalar> argument, List<Integer> versions) {}

    private record OperationKey(Optional<StandardFunction> function, List<CallKey> operands) {}

    PartialEvaluation(EnteredLoop entered, Vocabulary vocabulary, Inputs inputs, List<Note> notes, Budget budget) {
        this.vocabulary = vocabulary;
        this.inputs = inputs;
        this.notes = notes;
        this.budget = budget;
        written = entered.written();
        values = new ValueCompiler(this, entered.flow()::defined, this::value, budget);
        rightSides = new RightSideCompiler(values, inputs, notes::add);
        drawn = new DrawnValues(inputs, budget);
        versions = new int[vocabulary.variables().size()];
        unassigned.set(0, versions.length);
        for (int v = 0; v < versions.length; v++) {
            known.put(v, Scalar.symbol(vocabulary.startSymbol(v)));
        }
    }

    /** Helpers begin at zero, so that they bring no symbol, and have few values if their draw has. */
    List<Step> start(List<Step> steps) {
        List<Update> zeros = IntStream.range(0, versions.length)
                .filter(vocabulary::isHelper)
                .mapToObj(v -> new Update(v, new RightSide.Plain(Polynomial.zero()), Span.START))
                .toList();
        for (Update zero : zeros) {
            unassigned.clear(zero.variable());
            known.put(zero.variable(), Scalar.ZERO);
        }
        return Stream.concat(zeros.isEmpty() ? Stream.of() : Stream.of(new Step.Assign(zeros)), compile(steps).stream())
                .toList();
    }

    /** Ends the start, and gives the values that it has fixed. */
    Map<Integer, Scalar> enterBody() {

        Map<Integer, Scalar> atStart = Map.copyOf(known);
        symbolic.or(unassigned);
        known.keySet().removeIf(vocabulary::isAssignedInBody);
        calls.clear();
        reciprocals.clear();
        operations.clear();
        drawn.restore(Map.of());
        inStart = false;
        return atStart;
    }

    /** The variables whose value from before the start matters. */
    List<Integer> symbolic() {
        return symbolic.stream().boxed().toList();
    }

    List<Polynomial<Rational>> divisors() {
        return values.divisors();
    }

    Map<RightSide, List<Requirement>> requirements() {
        return rightSides.requirements();
    }

    Map<Integer, Span> callPlaces() {
        return callPlaces;
    }

    /** Of a symbol of the program that is no temporary. */
    private Polynomial<Scalar> value(int symbol) {
        Optional<Integer> variable = vocabulary.variable(symbol);
        if (variable.isEmpty()) {
            return symbol == EnteredLoop.ANY
                    ? Polynomial.variable(inputs.addArbitrary())
                    : Polynomial.of(Scalar.symbol(symbol));
        } else if (unassigned.get(variable.get())) {
            symbolic.set(variable.get());
        }
        Scalar value = known.get(variable.get());
        return value == null ? Polynomial.variable(variable.get()) : Polynomial.of(value);
    }

    /** By the inputs that stand for them. */
    Map<Integer, CounterPowers.Power> powers() {
        return powers;
    }

    boolean hasPartialConstants() {
        return partialConstants;
    }

    @Override
    public void partialConstant() {
        partialConstants = true;
    }

    @Override
    public ScalarSymbols symbols() {
        return vocabulary.symbols();
    }

    @Override
    public Polynomial<Scalar> reciprocal(Polynomial<Scalar> divisor, Span span) {
        return Polynomial.variable(
                reciprocals.computeIfAbsent(key(divisor), key -> inputs.addReciprocal(divisor, span)));
    }

    @Override
    public Polynomial<Scalar> power(CounterPowers.Power power, Inputs.Operation otherwise) {
        int input = inputs.addOperation(otherwise);
        if (!inStart) {
            powers.put(input, power);
        }
        return Polynomial.variable(input);
    }

    @Override
    public Polynomial<Scalar> operation(Inputs.Operation operation) {
        return Polynomial.variable(operations.computeIfAbsent(
                new OperationKey(
                        operation.function(),
                        operation.operands().stream().map(this::key).toList()),
                key -> inputs.addOperation(operation)));
    }

    private CallKey key(Polynomial<Scalar> operand) {
        return new CallKey(false, operand, versions(operand));
    }

    /** The inputs for the powers of counters in a claim. Its mistakes are reported when it is checked. */
    Set<Integer> powersIn(Expression claimed) {
        Set<Integer> found = new TreeSet<>();
        int first = inputs.end();
        boolean before = partialConstants;
        claimed.walk(part -> {
            Expression bare = part instanceof Expression.Reciprocal reciprocal ? reciprocal.operand() : part;
            if (bare instanceof Expression.Power power
                    && power.exponent().parts().anyMatch(Expression.Name.class::isInstance)
                    && part.parts().allMatch(this::isReadable)) {
                try {
                    found.addAll(ValueCompiler.of(
                                    part,
                                    this,
                                    leaf -> value(
                                            symbolOf((Expression.Name) leaf).orElseThrow()),
                                    budget)
                            .variables());
                } catch (CompileError mistake) {
                    return;
                }
            }
        });
        found.retainAll(powers.keySet());
        IntStream.range(first, inputs.end()).forEach(inputs::exempt);
        partialConstants = before;

        return found;
    }

    private boolean isReadable(Expression part) {
        return part instanceof Expression.Name name
                ? symbolOf(name).isPresent()
                : !(part instanceof Expression.Call
                        || part instanceof Expression.Application
                        || part instanceof Expression.StartValue
                        || part instanceof Expression.Expectation);
    }

    private Optional<Integer> symbolOf(Expression.Name name) {
        return vocabulary
                .variable(name.name())
                .map(variable -> vocabulary.symbol(variable).orElseThrow())
                .or(() -> vocabulary.parameter(name.name()));
    }

    private List<Integer> versions(Polynomial<Scalar> polynomial) {
        return polynomial.variables().stream()
                .map(v -> inputs.isInput(v) ? 0 : versions[v])
                .toList();
    }

    @Override
    public Polynomial<Scalar> call(Transcendental function, Polynomial<Scalar> given, Span span) {
        Polynomial<Scalar> argument = drawn.resolve(given).orElse(given);
        if (argument.isConstant()) {
            return Polynomial.of(vocabulary.symbols().calls().value(function, Scalar.constantOf(argument)));
        }
        boolean trigonometric = function != Transcendental.EXP;
        // sin(−a) is −sin(a), so both signs share one pair.
        boolean flip = trigonometric
                && argument.lead()
                                .coefficient()
                                .numerator()
                                .lead()
                                .coefficient()
                                .signum()
                        < 0;
        Polynomial<Scalar> shared = flip ? argument.negate() : argument;

        int input = calls.computeIfAbsent(
                new CallKey(trigonometric, shared, versions(shared)),
                key -> trigonometric ? inputs.addSineAndCosine(shared) : inputs.addExponential(shared));
        callPlaces.putIfAbsent(input, span);
        return switch (function) {
            case SIN -> flip ? Polynomial.variable(input).negate() : Polynomial.variable(input);
            case COS -> Polynomial.variable(input + 1);
            case EXP -> Polynomial.variable(input);
        };
    }

    List<Step> compile(List<Step> steps) {
        List<Step> compiled = new ArrayList<>();
        steps.forEach(step -> compiled.addAll(step.accept(new Step.Visitor<List<Step>>() {
            @Override
            public List<Step> assign(Step.Assign assign) {
                return recovering(() -> PartialEvaluation.this.assign(assign)).stream()
                        .toList();
            }

            @Override
            public List<Step> branch(Step.Branch branch) {
                return PartialEvaluation.this.branch(branch);
            }
        })));
        return compiled;
    }

    /** A mistake leaves the statement out. A limit, or a mistake in the start, would only cause more, so it ends all. */
    private <T> Optional<T> recovering(Supplier<T> part) {
        try {
            return Optional.of(part.get());
        } catch (CompileError mistake) {
            if (inStart || mistake.note().code().equals(Diagnostic.LIMIT)) {
                throw mistake;
            }
            notes.add(mistake.note());
            return Optional.empty();
        }
    }

    private Step assign(Step.Assign assign) {
        List<Update> updates = assign.updates().stream()
                .map(update -> new Update(
                        vocabulary.variable(update.variable()).orElseThrow(),
                        update.isRandom()
                                ? rightSides.compile(update.rightSide(), written.get(update.rightSide()))
                                : new RightSide.Plain(values.compile(
                                        update.rightSide().operands().get(0), update.span())),
                        update.span()))
                .toList();
        if (vocabulary.hasCalls()) {
            drawn.assign(updates);
        }
        for (Update update : updates) {
            versions[update.variable()]++;
            unassigned.clear(update.variable());
            known.remove(update.variable());
            if (inStart
                    && update.rightSide() instanceof RightSide.Plain plain
                    && plain.value().isConstant()) {
                known.put(update.variable(), Scalar.constantOf(plain.value()));
            }
        }
        return new Step.Assign(updates);
    }

    private List<Step> branch(Step.Branch branch) {
        Proposition test =
                recovering(() -> compile(branch.test(), branch.span())).orElse(new Proposition.Free());
        Span span = branch.span();
        if (branch.then().isEmpty()
                && branch.otherwise().isEmpty()
                && test.reads().stream().noneMatch(inputs::isInput)) {
            // It only stood for what its test divides by.
            return List.of();
        } else if (!inStart) {
            return List.of(bothSides(test, branch, () -> {}));
        }
        Proposition.Outcome outcome = test.decide(Scalar::number);
        if (outcome == Proposition.Outcome.TRUE || outcome == Proposition.Outcome.FALSE) {
            return compile(outcome == Proposition.Outcome.TRUE ? branch.then() : branch.otherwise());
        }
        Map<Integer, Scalar> before = new HashMap<>(known);
        BitSet unassignedBefore = (BitSet) unassigned.clone();
        Map<Integer, Scalar> afterThen = new HashMap<>();
        BitSet unassignedAfterThen = new BitSet();
        Step step = bothSides(test, branch, () -> {
            afterThen.putAll(known);
            unassignedAfterThen.or(unassigned);
            known.clear();
            known.putAll(before);
            unassigned.or(unassignedBefore);
        });
        known.entrySet().retainAll(afterThen.entrySet());
        unassigned.or(unassignedAfterThen);
        for (int v = 0; v < versions.length && !vocabulary.probabilistic(); v++) {
            // What a free choice leaves open is as good as unassigned: some value, with a name.
            Symbols.AfterBranch place =
                    new Symbols.AfterBranch(vocabulary.variables().get(v), span);
            known.computeIfAbsent(v, open -> vocabulary.symbols().constants().afterBranch(place));
        }
        return List.of(step);
    }

    private Step bothSides(Proposition test, Step.Branch branch, Runnable between) {
        Map<Integer, DrawnValues.Definition> before = drawn.save();
        List<Step> then = compile(branch.then());
        Map<Integer, DrawnValues.Definition> afterThen = drawn.save();
        drawn.restore(before);
        between.run();
        List<Step> otherwise = compile(branch.otherwise());
        drawn.meet(afterThen);
        return new Step.Branch(test, then, otherwise, branch.span());
    }

    Proposition compile(Proposition test, Span span) {
        return new StepRewriter(
                        List::of,
                        compare ->
                                new Proposition.Compare(values.compile(compare.difference(), span), compare.relation()))
                .test(test);
    }
}
