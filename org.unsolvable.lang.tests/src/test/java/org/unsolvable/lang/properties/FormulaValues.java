package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.formula.SourceNotation;

/**
 * Evaluates one formula. A radical, I or the root of a root sum is a symbol, taken modulo its equation, so that a
 * formula without calls comes out exactly.
 */
final class FormulaValues implements Formula.Visitor<Terms> {
    private static final Comparator<List<Atom>> BY_DEGREE =
            Comparator.<List<Atom>>comparingInt(List::size).thenComparing(List::toString);

    private static final Atom I = Atom.symbol("√-1");

    private final Function<String, Terms> names;
    private final Worlds worlds;
    private final Map<Atom, Terms> equations = new HashMap<>();
    private final Map<Atom, Real> positiveRadicands = new HashMap<>();

    private FormulaValues(Function<String, Terms> names, Worlds worlds) {
        this.names = names;
        this.worlds = worlds;
    }

    /** For a formula without moments. */
    static Terms of(Formula formula, Function<String, Terms> names) {
        return of(formula, names, Worlds.none());
    }

    static Terms of(Formula formula, Function<String, Terms> names, Worlds worlds) {
        FormulaValues values = new FormulaValues(names, worlds);
        Terms value = values.withoutRadicals(formula);
        // Rounding leaves a trace of the imaginary parts that cancel.
        for (Map.Entry<List<Atom>, Real> term : value.coefficients().entrySet()) {
            if (term.getKey().stream().anyMatch(values.equations::containsKey)
                    && term.getValue().agrees(Real.of(0))) {
                value = value.without(term.getKey());
            }
        }
        return value;
    }

    static Terms in(World world, Formula formula, Function<String, Terms> names) {
        return of(formula, new ExpressionValues(names).in(world).names());
    }

    private Terms value(Formula formula) {
        return formula.accept(this);
    }

    /** Real radicals that do not cancel, as in erf(1/√2), become decimals. */
    private Terms withoutRadicals(Formula formula) {
        Terms value = value(formula);
        return positiveRadicands.isEmpty()
                ? value
                : value.substitute(
                        positiveRadicands::containsKey,
                        root -> Terms.of(Functions.power(positiveRadicands.get(root), Real.of(1, 2))));
    }

    private Real real(Formula formula) {
        Terms value = withoutRadicals(formula);
        assertTrue(value.isNumber(), () -> SourceNotation.of(formula) + " should be a real number");
        return value.number();
    }

    private Complex complex(Formula formula) {
        Terms value = withoutRadicals(formula);
        return new Complex(value.without(List.of(I)).number(), value.coefficient(List.of(I)));
    }

    private Terms terms(Complex value) {
        Terms real = Terms.of(value.re());
        return value.im().isZero() ? real : real.plus(root(Real.of(-1)).times(Terms.of(value.im())));
    }

    @Override
    public Terms whole(Formula.Whole whole) {
        return Terms.of(new BigFraction(whole.value()));
    }

    @Override
    public Terms name(Formula.Name name) {
        return names.apply(name.name());
    }

    @Override
    public Terms startValue(Formula.StartValue startValue) {
        return names.apply(startValue.symbol());
    }

    @Override
    public Terms sum(Formula.Sum sum) {
        return sum.terms().stream().map(this::value).reduce(Terms.ZERO, Terms::plus);
    }

    @Override
    public Terms negation(Formula.Negation negation) {
        return value(negation.operand()).negate();
    }

    @Override
    public Terms product(Formula.Product product) {
        return product.factors().stream().map(this::value).reduce(Terms.ONE, (a, b) -> reduce(a.times(b)));
    }

    @Override
    public Terms quotient(Formula.Quotient quotient) {
        if (quotient.numerator() instanceof Formula.Call top
                && top.function() == NamedFunction.LOG
                && quotient.denominator() instanceof Formula.Call bottom
                && bottom.function() == NamedFunction.LOG) {
            return Terms.of(StandardValues.logarithm(real(top.argument()), real(bottom.argument())));
        }
        return reduce(value(quotient.numerator())
                .times(terms(complex(quotient.denominator()).reciprocal())));
    }

    @Override
    public Terms power(Formula.Power power) {
        Real exponent = real(power.exponent());
        if (!(exponent instanceof Real.Exact exact && exact.value().isInteger())) {
            return Terms.of(Functions.power(real(power.base()), exponent));
        }
        Terms base = exponent.signum() < 0 ? Terms.of(real(power.base())) : value(power.base());
        return base.power(Terms.of(exponent).whole(), this::reduce);
    }

    @Override
    public Terms squareRoot(Formula.SquareRoot squareRoot) {
        Real square = real(squareRoot.operand());
        return square instanceof Real.Exact
                        && square.signum() >= 0
                        && StandardValues.of(StandardFunction.SQRT, square) instanceof Real.Exact root
                ? Terms.of(root)
                : root(square);
    }

    @Override
    public Terms imaginaryUnit(Formula.ImaginaryUnit imaginaryUnit) {
        return root(Real.of(-1));
    }

    /** The trace of multiplication by the summand, on the powers of the root. */
    @Override
    public Terms rootSum(Formula.RootSum sum) {
        Atom symbol = Atom.symbol(sum.root());
        Terms root = Terms.of(symbol);
        FormulaValues inside = new FormulaValues(name -> name.equals(sum.root()) ? root : names.apply(name), worlds);
        Terms equation = inside.withoutRadicals(sum.polynomial());
        inside.equations.put(symbol, equation);
        Terms column = inside.reduce(inside.withoutRadicals(sum.summand()));
        Real trace = Real.of(0);
        for (int i = 0; i < equation.lead(BY_DEGREE).size(); i++) {
            trace = trace.plus(column.coefficient(Collections.nCopies(i, symbol)));
            column = inside.reduce(column.times(root));
        }
        return Terms.of(trace);
    }

    @Override
    public Terms expectation(Formula.Expectation expectation) {
        return worlds.expected(world -> in(world, expectation.operand(), names));
    }

    @Override
    public Terms statistic(Formula.Statistic statistic) {
        return statistic.measure().accept(new Measures(worlds, names));
    }

    @Override
    public Terms pi(Formula.Pi pi) {
        return Terms.of(Functions.PI);
    }

    @Override
    public Terms call(Formula.Call call) {
        return terms(complex(call.argument()).call(call.function()));
    }

    @Override
    public Terms wholeDivision(Formula.WholeDivision division) {
        return Terms.of(ProgramState.divide(
                real(division.dividend()).fraction(), real(division.divisor()).fraction(), division.remainder()));
    }

    @Override
    public Terms ceiling(Formula.Ceiling ceiling) {
        return Terms.of(StandardValues.of(StandardFunction.CEIL, real(ceiling.operand())));
    }

    @Override
    public Terms combinatorial(Formula.Combinatorial product) {
        Terms first = value(product.arguments().get(0));
        int count =
                value(product.arguments().get(product.arguments().size() - 1)).whole();
        assertTrue(count >= 0, () -> SourceNotation.of(product) + " has " + count + " factors");
        return IntStream.range(0, count)
                .mapToObj(i -> switch (product.kind()) {
                    case FACTORIAL -> Terms.of(i + 1);
                    case RF -> first.plus(Terms.of(i));
                    case BINOMIAL ->
                        first.minus(Terms.of(i)).times(Terms.of(i + 1).reciprocal());
                })
                .reduce(Terms.ONE, Terms::times);
    }

    @Override
    public Terms series(Formula.Series series) {
        return IntStream.rangeClosed(
                        value(series.first()).whole(), value(series.last()).whole())
                .mapToObj(i ->
                        of(series.summand(), name -> name.equals(series.index()) ? Terms.of(i) : names.apply(name)))
                .reduce(Terms.ZERO, Terms::plus);
    }

    @Override
    public Terms bivariate(Formula.Bivariate call) {
        StandardFunction function = StandardFunction.valueOf(call.kind().name());
        return Terms.of(StandardValues.of(function, List.of(real(call.first()), real(call.second()))));
    }

    @Override
    public Terms infinity(Formula.Infinity infinity) {
        throw new AssertionError("infinity is no value to compute with");
    }

    private Terms reduce(Terms value) {
        return equations.isEmpty() ? value : value.remainder(equations.values(), BY_DEGREE);
    }

    private Terms root(Real square) {
        Atom root = Atom.symbol("√" + square);
        equations.put(root, Terms.of(root).power(2).minus(Terms.of(square)));
        if (!square.mayBeZero() && square.signum() > 0) {
            positiveRadicands.put(root, square);
        }
        return Terms.of(root);
    }
}
