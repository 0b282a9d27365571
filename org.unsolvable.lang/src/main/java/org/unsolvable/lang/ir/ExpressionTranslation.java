package org.unsolvable.lang.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.unsolvable.lang.ir.distribution.Distribution;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Need;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.Precondition;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.program.budget.SemanticsLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.reason.LoopMistake;
import org.unsolvable.lang.report.reason.Note;
import org.unsolvable.lang.report.reason.Reason;

/** Turns the expressions of one statement into polynomials, and collects the steps that must come before them. */
final class ExpressionTranslation implements Expression.Visitor<Polynomial<Rational>> {
    private final NodeList graph;
    private final SymbolTable names;
    private final Place place;
    private final Budget budget;
    private final List<IntUnaryOperator> steps = new ArrayList<>();
    private final List<Fact> required = new ArrayList<>();

    /** The parts whose values are known already, such as the arguments of a draw, which its preconditions read again. */
    private final Map<Expression, Polynomial<Rational>> given = new IdentityHashMap<>();

    /** What each temporary is the inverse of. */
    private final Map<Integer, Polynomial<Rational>> inverses = new HashMap<>();

    /** By the value of a function, a polynomial in its argument that is zero just when it is. */
    private final Map<Integer, Polynomial<Rational>> sameZeros = new HashMap<>();

    /**
     * Where the statement stands.
     *
     * @param entered the loop that {@code x(0)} speaks of
     * @param claim present within a claim
     */
    record Place(Optional<Loop> loop, Optional<Loop> entered, Optional<Claim> claim) {
        static final Place TOP = new Place(Optional.empty(), Optional.empty(), Optional.empty());

        Place within(Claim inner) {
            return new Place(loop, entered, Optional.of(inner));
        }
    }

    ExpressionTranslation(NodeList graph, SymbolTable names, Place place, Budget budget) {
        this.graph = graph;
        this.names = names;
        this.place = place;
        this.budget = budget;
    }

    /** The first of the steps, which lead on to {@code next}. */
    int before(int next) {
        int first = next;
        for (int i = steps.size() - 1; i >= 0; i--) {
            first = steps.get(i).applyAsInt(first);
        }
        return first;
    }

    void give(Expression part, Polynomial<Rational> value) {
        given.put(part, value);
    }

    Polynomial<Rational> of(Expression expression) {
        return given.containsKey(expression) ? given.get(expression) : expression.accept(this);
    }

    Polynomial<Rational> of(Value value) {
        return value.accept(new Value.Visitor<Polynomial<Rational>>() {
            @Override
            public Polynomial<Rational> plain(Value.Plain plain) {
                return of(plain.expression());
            }

            @Override
            public Polynomial<Rational> choice(Value.Choice choice) {
                return mixture(
                        choice.options(), checked(choice.probabilities(), Precondition.of(choice)), choice.span());
            }

            @Override
            public Polynomial<Rational> draw(Value.Draw draw) {
                if (draw.distribution().isChoice()) {
                    return choice(draw.asChoice().orElseThrow());
                }
                List<Polynomial<Rational>> arguments = checked(draw.arguments(), Precondition.of(draw));
                return define(new Definition.Draw(
                        names.addTemporary(), Distribution.of(draw.distribution()), arguments, draw.span()));
            }

            @Override
            public Polynomial<Rational> any(Value.Any any) {
                return define(new Definition.Arbitrary(names.addTemporary(), any.set(), any.span()));
            }
        });
    }

    /** The values of the arguments, which a run then holds to the preconditions of what it draws. */
    private List<Polynomial<Rational>> checked(List<Expression> written, List<Precondition> preconditions) {
        written.forEach(argument -> give(argument, of(argument)));
        preconditions.forEach(precondition -> require(
                needed(precondition.test()), Obligation.Kind.DRAW, precondition.argument(), precondition.need()));
        return written.stream().map(this::of).toList();
    }

    /** What an operation needs. It holds no inverse where it can do without, so that it is linear more often. */
    Fact needed(Condition.Comparison needs) {
        return needs.saidToBeWhole().map(value -> Fact.whole(of(value))).orElseGet(() -> {
            Polynomial<Rational> excess = of(needs.left()).minus(of(needs.right()));
            return Stopped.unlessTooLarge(() -> Fractions.compare(fraction(excess), needs.relation()))
                    .orElseGet(() -> Fact.compare(excess, needs.relation()));
        });
    }

    private Scalar fraction(Polynomial<Rational> value) {
        return !value.holds(inverses::containsKey)
                ? Scalar.of(value)
                : Scalar.of(value)
                        .substitute(
                                symbol -> Optional.ofNullable(inverses.get(symbol))
                                        .map(this::fraction)
                                        .filter(operand -> !operand.isZero())
                                        .map(Scalar::inverse)
                                        .orElse(Scalar.symbol(symbol)),
                                budget.withWork(SemanticsLimits.EXPANSION_WORK));
    }

    /** What the steps so far test for their obligations. */
    List<Fact> required() {
        return List.copyOf(required);
    }

    void require(Fact needs, Obligation.Kind kind, Expression operand, Need need) {
        required.add(needs);
        steps.add(next -> graph.require(needs, kind, new Obligation.Operation(operand, need), place, next));
    }

    /** Only the option that chance picks is evaluated. */
    private Polynomial<Rational> mixture(List<Expression> options, List<Polynomial<Rational>> written, Span span) {
        List<Polynomial<Rational>> probabilities = new ArrayList<>(written);
        if (written.size() < options.size()) {
            probabilities.add(written.stream().reduce(Polynomials.ONE, Polynomial::minus));
        }
        List<ExpressionTranslation> each = options.stream()
                .map(option -> new ExpressionTranslation(graph, names, place, budget))
                .toList();
        List<Polynomial<Rational>> values = IntStream.range(0, options.size())
                .mapToObj(i -> each.get(i).of(options.get(i)))
                .toList();
        int outcome = names.addTemporary();
        steps.add(next -> graph.add(new Node.Mixture(
                List.copyOf(probabilities),
                IntStream.range(0, options.size())
                        .mapToObj(i -> each.get(i)
                                .before(graph.add(
                                        new Node.Assign(new TreeMap<>(Map.of(outcome, values.get(i))), next))))
                        .toList(),
                outcome,
                span)));
        return Polynomials.variable(outcome);
    }

    private Polynomial<Rational> define(Definition definition) {
        steps.add(next -> graph.add(new Node.Define(definition, next)));
        return Polynomials.variable(definition.symbol());
    }

    private Polynomial<Rational> define(Definition definition, Expression written) {
        definition.symbols().forEach(symbol -> graph.defined().put(symbol, new Defined(definition, written)));
        return define(definition);
    }

    /** The translation goes on with any value, so that all mistakes are listed. */
    private Polynomial<Rational> mistake(String code, Reason reason, Span span) {
        graph.mistakes().add(Note.error(code, reason, span));
        return define(new Definition.Arbitrary(names.addTemporary(), NumberSet.REAL, span));
    }

    private void requireNonZero(Polynomial<Rational> divisor, Obligation.Kind kind, Expression written) {
        if (divisor.isZero()) {
            graph.mistakes().add(Note.error("division-by-zero", LoopMistake.Plain.DIVISION_BY_ZERO, written.span()));
        }
        require(nonZero(divisor), kind, written, Need.of(Need.Kind.NONZERO_DIVISOR));
    }

    /** Says N ≠ 0 for sqrt(N), since only a fact on the inputs can be assumed of them. */
    private Fact nonZero(Polynomial<Rational> value) {
        return value.size() == 1 && value.holds(sameZeros::containsKey)
                ? Fact.all(value.variables().stream()
                        .map(factor -> nonZero(sameZeros.getOrDefault(factor, Polynomials.variable(factor))))
                        .toList())
                : Fact.compare(value, Relation.NOT_EQUAL);
    }

    @Override
    public Polynomial<Rational> literal(Expression.Literal literal) {
        return Polynomial.of(Rational.of(literal.value()));
    }

    @Override
    public Polynomial<Rational> name(Expression.Name name) {
        return names.find(name.name())
                .map(Polynomials::variable)
                .orElseGet(() -> mistake(
                        "unknown-name",
                        LoopMistake.UnknownName.of(
                                name.name(), stem -> variable(stem).isPresent()),
                        name.span()));
    }

    private Optional<Integer> variable(String name) {
        return names.find(name).filter(symbol -> names.kind(symbol) == SymbolTable.Kind.VARIABLE);
    }

    @Override
    public Polynomial<Rational> pi(Expression.Pi pi) {
        return define(new Definition.Pi(names.addTemporary()), pi);
    }

    @Override
    public Polynomial<Rational> sum(Expression.Sum sum) {
        PolynomialSum<Rational> total = new PolynomialSum<>();
        sum.terms().forEach(term -> total.add(of(term)));
        return total.total();
    }

    @Override
    public Polynomial<Rational> product(Expression.Product product) {
        Polynomial<Rational> total = Polynomials.ONE;
        for (Expression factor : product.factors()) {
            Polynomial<Rational> earlier = total;
            Polynomial<Rational> next = of(factor);
            total = expanded((double) earlier.size() * next.size(), work -> earlier.times(next, work))
                    .orElseGet(() -> held(earlier, product).times(held(next, product)));
        }
        return total;
    }

    /** Empty where it may have too many terms. An engine that knows the operands may still find it small. */
    private Optional<Polynomial<Rational>> expanded(double terms, Function<Budget, Polynomial<Rational>> product) {
        return terms > SemanticsLimits.EXPANDED_TERMS
                ? Optional.empty()
                : Stopped.unlessTooLarge(() -> product.apply(budget.withWork(SemanticsLimits.EXPANSION_WORK)));
    }

    /** A factor that is not multiplied out stands in a temporary, as its own first power. */
    private Polynomial<Rational> held(Polynomial<Rational> factor, Expression product) {
        return define(new Definition.Power(names.addTemporary(), factor, Polynomials.ONE), product);
    }

    @Override
    public Polynomial<Rational> negation(Expression.Negation negation) {
        return of(negation.operand()).negate();
    }

    @Override
    public Polynomial<Rational> reciprocal(Expression.Reciprocal reciprocal) {
        return inverse(of(reciprocal.operand()), reciprocal.operand(), reciprocal);
    }

    private Polynomial<Rational> inverse(Polynomial<Rational> operand, Expression divisor, Expression written) {
        requireNonZero(operand, Obligation.Kind.DENOMINATOR, divisor);
        if (operand.isConstant() && !operand.isZero()) {
            return Polynomial.of(Polynomials.constantTerm(operand).inverse());
        }
        int symbol = names.addTemporary();
        inverses.put(symbol, operand);
        return define(new Definition.Inverse(symbol, operand), written);
    }

    @Override
    public Polynomial<Rational> power(Expression.Power power) {
        Polynomial<Rational> base = of(power.base());
        Polynomial<Rational> exponent = of(power.exponent());
        Rational size = Polynomials.constantTerm(exponent).abs();
        if (!exponent.isConstant() || !size.isInteger() || size.compareTo(Rational.of(Limits.WRITTEN_EXPONENT)) > 0) {
            require(
                    Fact.compare(base, Relation.NOT_EQUAL).or(Fact.notNegative(exponent)),
                    Obligation.Kind.OPERAND,
                    power.base(),
                    Need.of(Need.Kind.NONZERO_BASE));
            require(
                    Fact.notNegative(base).or(Fact.whole(exponent)),
                    Obligation.Kind.OPERAND,
                    power.exponent(),
                    Need.of(Need.Kind.WHOLE_EXPONENT));
            return define(new Definition.Power(names.addTemporary(), base, exponent), power);
        } else if (size.isZero()) {
            return Polynomials.ONE;
        }
        Polynomial<Rational> factor =
                exponent.lead().coefficient().signum() < 0 ? inverse(base, power.base(), power) : base;
        int times = size.numerator().intValueExact();
        return Optional.of(factor)
                .filter(small -> small.terms().stream()
                        .allMatch(term -> (term.coefficient().bits() - 1L) * times <= Limits.NUMBER_BITS))
                .flatMap(small -> expanded(termsOfPower(small.size(), times), work -> small.pow(times, work)))
                .orElseGet(
                        () -> define(new Definition.Power(names.addTemporary(), factor, Polynomial.of(size)), power));
    }

    /** The most that a power of so many terms can have. */
    private static double termsOfPower(int terms, int exponent) {
        return IntStream.range(1, terms)
                .mapToDouble(i -> (exponent + i) / (double) i)
                .reduce(1, (a, b) -> a * b);
    }

    @Override
    public Polynomial<Rational> wholeDivision(Expression.WholeDivision division) {
        Polynomial<Rational> dividend = of(division.dividend());
        Polynomial<Rational> divisor = of(division.divisor());
        requireNonZero(divisor, Obligation.Kind.DIVISOR, division.divisor());
        if (dividend.isConstant() && divisor.isConstant() && !divisor.isZero()) {
            Polynomial<Rational> quotient = Polynomial.of(Rational.of(Polynomials.constantTerm(dividend)
                    .over(Polynomials.constantTerm(divisor))
                    .floor()));
            return division.remainder() ? dividend.minus(quotient.times(divisor)) : quotient;
        }
        // The remainder comes first in the monomial order, so that equations are solved for it.
        int remainder = names.addTemporary();
        Polynomial<Rational> quotient =
                define(new Definition.Division(names.addTemporary(), remainder, dividend, divisor), division);
        return division.remainder() ? Polynomials.variable(remainder) : quotient;
    }

    @Override
    public Polynomial<Rational> call(Expression.Call call) {
        Polynomial<Rational> argument = of(call.argument());
        return define(new Definition.Call(names.addTemporary(), call.function(), argument), call);
    }

    @Override
    public Polynomial<Rational> application(Expression.Application application) {
        StandardFunction function = application.function();
        List<Polynomial<Rational>> operands =
                application.operands().stream().map(this::of).toList();
        function.need()
                .ifPresent(need -> IntStream.range(0, operands.size())
                        .forEach(i -> require(
                                FunctionFacts.needs(function, operands.get(i)),
                                Obligation.Kind.OPERAND,
                                application.operands().get(i),
                                need)));
        return FunctionFacts.number(function, operands).orElseGet(() -> {
            int symbol = names.addTemporary();
            FunctionFacts.withSameZeros(function, operands.get(0)).ifPresent(simpler -> sameZeros.put(symbol, simpler));
            return define(new Definition.Application(symbol, function, operands), application);
        });
    }

    @Override
    public Polynomial<Rational> startValue(Expression.StartValue start) {
        Optional<Integer> variable = variable(start.variable());
        if (variable.isEmpty()) {
            return mistake("unknown-name", new LoopMistake.NoStartValue(start.variable()), start.span());
        }
        return place.entered()
                .map(loop -> Polynomials.variable(loop.entry(variable.get(), names)))
                .orElseGet(() -> mistake("misplaced", new LoopMistake.StartBeforeLoop(start.variable()), start.span()));
    }

    /** Without a draw in the program, each run is its own mean. Otherwise such a claim gets no probe. */
    @Override
    public Polynomial<Rational> expectation(Expression.Expectation expectation) {
        return of(expectation.operand());
    }
}
