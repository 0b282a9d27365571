package org.unsolvable.lang.analysis.loop;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.symbols.FormulaWriter;
import org.unsolvable.lang.analysis.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.formula.SourceNotation;

/** E(Xᵏ; X > c), for a draw with constant arguments that is not uniform, and a threshold c within its values. */
record Tails(RightSide.Draw law, SymbolTable symbols, Budget budget) {
    private static final int MOST_TERMS = 1000;
    private static final int MOST_SYMBOLIC_TERMS = 60;
    private static final int MOST_SHAPE = 60;

    private Scalar argument(int index) {
        return Scalar.constantOf(law.operands().get(index));
    }

    /** False where the formula would depend on a case, or be a very long sum. */
    boolean knows(Scalar cut) {
        return switch (law.distribution()) {
            case LAPLACE -> cut.minus(argument(0)).isRational() && !argument(1).isZero();
            case NORMAL -> !argument(1).isZero();
            case POISSON, GEOMETRIC ->
                small(cut, argument(0).isRational() ? MOST_TERMS : MOST_SYMBOLIC_TERMS)
                        .isPresent();
            case BINOMIAL ->
                cut.isRational()
                        && small(argument(0), argument(1).isRational() ? MOST_TERMS : MOST_SYMBOLIC_TERMS)
                                .isPresent();
            case HYPERGEOMETRIC ->
                cut.isRational()
                        && IntStream.range(0, 3)
                                .allMatch(i -> small(argument(i), MOST_TERMS).isPresent());
            case EXPONENTIAL, GAMMA, BETA, TRUNC_NORMAL -> true;
            case BERNOULLI, CATEGORICAL, UNIFORM, DISCRETE_UNIFORM -> false;
        };
    }

    private static Optional<Integer> small(Scalar value, int most) {
        return Optional.of(value)
                .filter(Scalar::isRational)
                .map(Scalar::rational)
                .filter(number -> number.isInteger() && number.abs().compareTo(Rational.of(most)) <= 0)
                .map(number -> number.numerator().intValueExact());
    }

    /** {@code whole} gives the moments of the whole draw, up to the order k. */
    Scalar above(Scalar cut, int k, IntFunction<Scalar> whole) {
        return switch (law.distribution()) {
            case NORMAL -> normal(cut, k);
            case TRUNC_NORMAL -> truncated(cut, k);
            case EXPONENTIAL -> gamma(1, argument(0).inverse(), cut, k);
            case GAMMA ->
                small(argument(0), MOST_SHAPE)
                        .map(shape -> gamma(shape, argument(1), cut, k))
                        .orElseGet(() -> described(cut, k));
            case LAPLACE ->
                cut.minus(argument(0)).rational().signum() >= 0
                        ? laplace(cut, k, 1)
                        : whole.apply(k).minus(laplace(cut, k, -1));
            case BETA ->
                small(argument(0), MOST_SHAPE)
                        .flatMap(a -> small(argument(1), MOST_SHAPE).map(b -> beta(a, b, cut, k)))
                        .orElseGet(() -> described(cut, k));
            case BINOMIAL, POISSON, GEOMETRIC, HYPERGEOMETRIC ->
                whole.apply(k)
                        .minus(Scalar.sum(IntStream.rangeClosed(
                                        0, cut.rational().numerator().intValueExact())
                                .mapToObj(value ->
                                        mass(value).times(Rational.of(value).pow(k)))
                                .toList()));
            case BERNOULLI, CATEGORICAL, UNIFORM, DISCRETE_UNIFORM ->
                throw new IllegalArgumentException("it needs no tail");
        };
    }

    private Scalar mass(int value) {
        budget.spend(value + 1L);
        Scalar last = argument(law.operands().size() - 1);
        IntUnaryOperator count = index -> argument(index).rational().numerator().intValueExact();
        return switch (law.distribution()) {
            case POISSON ->
                symbols.calls()
                        .exp(last.negate())
                        .times(last.pow(value, budget))
                        .times(rising(1, value).inverse());
            case GEOMETRIC ->
                value == 0 ? Scalar.ZERO : last.times(Scalar.ONE.minus(last).pow(value - 1, budget));
            case BINOMIAL ->
                last.pow(value, budget)
                        .times(Scalar.ONE.minus(last).pow(count.applyAsInt(0) - value, budget))
                        .times(Rational.binomial(count.applyAsInt(0), value));
            default ->
                Scalar.of(Rational.binomial(count.applyAsInt(1), value)
                        .times(Rational.binomial(
                                count.applyAsInt(0) - count.applyAsInt(1), count.applyAsInt(2) - value))
                        .over(Rational.binomial(count.applyAsInt(0), count.applyAsInt(2))));
        };
    }

    private static Rational rising(int first, int count) {
        return IntStream.range(first, first + count).mapToObj(Rational::of).reduce(Rational.ONE, Rational::times);
    }

    /** The factor xᵏ raises the shape by k. */
    private Scalar gamma(int shape, Scalar scale, Scalar cut, int k) {
        Scalar ratio = cut.over(scale);
        return Scalar.sum(IntStream.range(0, shape + k)
                        .mapToObj(j -> ratio.pow(j, budget).times(rising(1, j).inverse()))
                        .toList())
                .times(symbols.calls().exp(ratio.negate()))
                .times(scale.pow(k, budget))
                .times(rising(shape, k));
    }

    /** The tail that leads away from the location, upwards or downwards. */
    private Scalar laplace(Scalar cut, int k, int direction) {
        Scalar distance = cut.minus(argument(0)).times(Rational.of(direction));
        return Scalar.sum(IntStream.rangeClosed(0, k)
                        .mapToObj(j -> gamma(1, argument(1), distance, j)
                                .times(argument(0).pow(k - j, budget))
                                .times(Rational.binomial(k, j)
                                        .times(Rational.of(direction).pow(j))))
                        .toList())
                .times(Rational.of(1, 2));
    }

    /** The density is a polynomial. */
    private Scalar beta(int a, int b, Scalar cut, int k) {
        Scalar scale = law.operands().size() == 3 ? argument(2) : Scalar.ONE;
        return Scalar.sum(IntStream.range(0, b)
                        .mapToObj(j -> Scalar.ONE
                                .minus(cut.over(scale).pow(a + k + j, budget))
                                .times(Rational.binomial(b - 1, j)
                                        .times(Rational.of(j % 2 == 0 ? 1 : -1, (long) a + k + j))))
                        .toList())
                .times(rising(a, b).over(rising(1, b - 1)))
                .times(scale.pow(k, budget));
    }

    /** Integration by parts gives each order from the two before it. */
    private Scalar normal(Scalar cut, int k) {
        Scalar variance = argument(1);
        Scalar distance = cut.minus(argument(0));
        Scalar previous = Scalar.ZERO;
        Scalar current = Scalar.ONE.minus(erf(distance)).times(Rational.of(1, 2));
        for (int j = 0; j < k; j++) {
            Scalar next = current.times(argument(0))
                    .plus(previous.times(Rational.of(j))
                            .plus(cut.pow(j, budget).times(density(distance)))
                            .times(variance));
            previous = current;
            current = next;
        }
        return current;
    }

    private Scalar erf(Scalar distance) {
        if (distance.isZero()) {
            return distance;
        } else if (distance.numerator().lead().coefficient().signum() < 0) {
            return erf(distance.negate()).negate();
        }
        Formula spread = new Formula.SquareRoot(write(argument(1).times(Rational.of(2))));
        Formula top =
                distance.isRational() ? new Formula.Whole(distance.rational().numerator()) : write(distance);
        Formula bottom = distance.isRational()
                ? Formulas.product(List.of(new Formula.Whole(distance.rational().denominator()), spread))
                : spread;
        return symbols.constants()
                .spelled("erf_a", new Formula.Call(NamedFunction.ERF, new Formula.Quotient(top, bottom)));
    }

    private Scalar density(Scalar distance) {
        Scalar twice = argument(1).times(Rational.of(2));
        Formula pi = symbols.isUsersName("pi") ? write(symbols.calls().pi()) : new Formula.Pi();
        Formula height = distance.isZero()
                ? Formula.of(1)
                : new Formula.Call(
                        NamedFunction.EXP,
                        write(distance.times(distance).over(twice).negate()));
        return symbols.constants()
                .spelled(
                        "density",
                        new Formula.Quotient(
                                height, new Formula.SquareRoot(new FormulaWriter(symbols).term(twice, List.of(pi)))));
    }

    private Scalar truncated(Scalar cut, int k) {
        Scalar value = normal(cut, k)
                .minus(normal(argument(3), k))
                .over(normal(argument(2), 0).minus(normal(argument(3), 0)));
        return symbols.constants().named("tail" + k, meaning(cut, k), meaning(cut, k), write(value));
    }

    private Scalar described(Scalar cut, int k) {
        return symbols.constants().described("tail" + k, meaning(cut, k), meaning(cut, k), Optional::empty);
    }

    private String meaning(Scalar cut, int k) {
        Formula x = new Formula.Name(symbols.isUsersName("X") ? "X_" : "X");
        String event = SourceNotation.of(new Equation(x, Relation.GREATER, write(cut)));
        return (k == 0 ? "P(" : "E(" + SourceNotation.of(Formulas.power(x, k)) + "; ") + event + ") for "
                + SourceNotation.of(x) + " drawn from "
                + IntStream.range(0, law.operands().size())
                        .mapToObj(i -> SourceNotation.of(write(argument(i))))
                        .collect(Collectors.joining(", ", law.distribution().spelling() + "(", ")"));
    }

    private Formula write(Scalar value) {
        return new FormulaWriter(symbols).scalar(value);
    }
}
