package org.unsolvable.lang.report.order;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;

/** Bounds a formula on both sides of zero, up to constant factors. It gives nothing where it knows no bound. */
final class MagnitudeWalk implements Formula.Visitor<Optional<Signed>> {
    /** A longer order would tell nobody anything, and products of sums would take long. */
    private static final int MOST_TERMS = 24;

    private final Set<Formula> probabilities;
    private final Set<Formula> notNegative;
    private final Set<Formula> divisors;
    private final Set<Formula> barred;

    MagnitudeWalk(Formula count, Set<Formula> probabilities, Set<Formula> notNegative) {
        this(probabilities, divisors(count), notNegative, Set.of());
    }

    private MagnitudeWalk(
            Set<Formula> probabilities, Set<Formula> divisors, Set<Formula> notNegative, Set<Formula> barred) {
        this.probabilities = probabilities;
        this.divisors = divisors;
        this.notNegative = notNegative;
        this.barred = barred;
    }

    MagnitudeWalk notNegative(Formula input) {
        Set<Formula> more = new HashSet<>(notNegative);
        more.add(input);
        return new MagnitudeWalk(probabilities, divisors, more, barred);
    }

    /** It writes the size of each of these as an absolute value. */
    MagnitudeWalk withBars(Set<Formula> inputs) {
        return new MagnitudeWalk(probabilities, divisors, notNegative, inputs);
    }

    private static Set<Formula> divisors(Formula count) {
        return Formulas.parts(count).stream()
                .flatMap(part -> part instanceof Formula.Quotient quotient
                        ? Formulas.factors(quotient.denominator()).stream()
                        : part instanceof Formula.WholeDivision division && !division.remainder()
                                ? Formulas.factors(division.divisor()).stream()
                                : Stream.empty())
                .collect(Collectors.toSet());
    }

    Optional<Signed> of(Formula formula) {
        Optional<Signed> found =
                formula.accept(this).filter(value -> value.size().terms().size() <= MOST_TERMS);
        return isNumber(formula) && !Formulas.parts(formula).contains(new Formula.Infinity())
                ? Optional.of(found.orElse(Signed.BOUNDED).withSize(Magnitude.ONE))
                : found;
    }

    private static boolean isNumber(Formula formula) {
        return Formulas.names(formula).isEmpty();
    }

    private static Optional<Signed> joined(Stream<Optional<Signed>> values, Signed none, BinaryOperator<Signed> join) {
        return values.reduce(Optional.of(none), (first, next) -> both(first, next, join));
    }

    private static Optional<Signed> both(Optional<Signed> first, Optional<Signed> second, BinaryOperator<Signed> join) {
        return first.flatMap(a -> second.map(b -> join.apply(a, b)))
                .filter(value -> value.size().terms().size() <= MOST_TERMS);
    }

    private OrderFactor.Kind kind(Formula input) {
        return probabilities.contains(input)
                ? OrderFactor.Kind.PROBABILITY
                : divisors.contains(input) ? OrderFactor.Kind.ANY : OrderFactor.Kind.GROWING;
    }

    private Optional<Signed> input(Formula input) {
        Signed signs = notNegative.contains(input) ? Signed.ONE : Signed.BOUNDED;
        Formula size = barred.contains(input) && kind(input) == OrderFactor.Kind.GROWING
                ? new Formula.Call(NamedFunction.ABS, input)
                : input;
        return Optional.of(signs.withSize(Magnitude.of(new OrderFactor(size, kind(input)), Exponent.ONE)));
    }

    @Override
    public Optional<Signed> whole(Formula.Whole whole) {
        return Optional.of(whole.value().signum() == 0 ? Signed.ZERO : Signed.ONE);
    }

    @Override
    public Optional<Signed> pi(Formula.Pi pi) {
        return Optional.of(Signed.ONE);
    }

    @Override
    public Optional<Signed> name(Formula.Name name) {
        return input(name);
    }

    @Override
    public Optional<Signed> startValue(Formula.StartValue startValue) {
        return input(startValue);
    }

    @Override
    public Optional<Signed> sum(Formula.Sum sum) {
        Optional<Signed> difference = Differences.of(sum.terms().stream()
                        .flatMap(term -> multiple(term).stream())
                        .toList())
                .map(found -> Signed.BOUNDED.withSize(
                        Magnitude.of(new OrderFactor(found, OrderFactor.Kind.LARGE), Exponent.ONE)));
        return joined(
                sum.terms().stream()
                        .filter(term -> difference.isEmpty() || multiple(term).isEmpty())
                        .map(this::of),
                difference.orElse(Signed.ZERO),
                Signed::plus);
    }

    private Optional<Differences.Multiple> multiple(Formula term) {
        return Differences.Multiple.of(term).filter(found -> kind(found.input()) == OrderFactor.Kind.GROWING);
    }

    @Override
    public Optional<Signed> negation(Formula.Negation negation) {
        return of(negation.operand()).map(Signed::negated);
    }

    @Override
    public Optional<Signed> product(Formula.Product product) {
        return joined(product.factors().stream().map(this::of), Signed.ONE, Signed::times);
    }

    @Override
    public Optional<Signed> quotient(Formula.Quotient quotient) {
        return both(of(quotient.numerator()), inverse(quotient.denominator()), Signed::times);
    }

    /** A divisor stays as it is, since it may be near zero; only its constant factors go. */
    private Optional<Signed> inverse(Formula divisor) {
        if (isNumber(divisor)) {
            return of(divisor);
        } else if (divisor instanceof Formula.Product product) {
            return joined(product.factors().stream().map(this::inverse), Signed.ONE, Signed::times);
        } else if (divisor instanceof Formula.Power power && Formulas.isPositiveNumber(power.exponent())) {
            return Exponent.of(power.exponent())
                    .flatMap(exponent -> inverse(power.base()).map(value -> value.power(exponent)));
        }
        OrderFactor factor = new OrderFactor(
                divisor, probabilities.contains(divisor) ? OrderFactor.Kind.PROBABILITY : OrderFactor.Kind.ANY);
        return Optional.of(of(divisor).orElse(Signed.BOUNDED).withSize(Magnitude.of(factor, Exponent.ONE.negated())));
    }

    @Override
    public Optional<Signed> power(Formula.Power power) {
        return Exponent.of(power.exponent())
                .flatMap(exponent -> exponent.signum() == 0
                        ? Optional.of(Signed.ONE)
                        : (exponent.signum() > 0 ? of(power.base()) : inverse(power.base()))
                                .map(base -> base.power(exponent.abs())))
                .or(() -> Exponent.of(power.base()).flatMap(base -> exponential(power, base)));
    }

    private Optional<Signed> exponential(Formula.Power power, Exponent base) {
        int growth = base.abs().compareTo(Exponent.ONE);
        Signed signs = base.signum() < 0 ? Signed.BOUNDED : Signed.ONE;
        if (growth > 0 && base.signum() > 0) {
            return rising(power.base(), power.exponent()).map(signs::withSize);
        }
        return of(power.exponent())
                .filter(exponent ->
                        growth == 0 || growth < 0 && exponent.negative().isZero())
                .map(any -> signs);
    }

    /** For a base above 1. A constant factor in the exponent is none outside it, and so stays. */
    private Optional<Magnitude> rising(Formula base, Formula exponent) {
        if (isNumber(exponent)) {
            return Optional.of(Magnitude.ONE);
        } else if (exponent instanceof Formula.Bivariate call && call.kind() == Formula.Bivariate.Kind.MAX) {
            return rising(base, call.first())
                    .flatMap(first -> rising(base, call.second()).map(first::plus));
        } else if (exponent instanceof Formula.Ceiling ceiling) {
            return rising(base, ceiling.operand());
        } else if (exponent instanceof Formula.Call call && call.function() == NamedFunction.FLOOR) {
            return rising(base, call.argument());
        }
        List<Formula> terms = (exponent instanceof Formula.Sum sum ? sum.terms() : List.of(exponent))
                .stream().filter(term -> !isNumber(term)).toList();
        Formula rest = Formulas.sum(terms);
        if (terms.size() == 1 && !rest.equals(exponent)) {
            return rising(base, rest);
        }
        boolean isLinear = terms.stream().allMatch(term -> multiple(term).isPresent())
                && terms.stream()
                        .anyMatch(term -> multiple(term).orElseThrow().times().signum() > 0);
        return of(rest).filter(any -> isLinear)
                .map(size -> Magnitude.applied(new Formula.Power(base, rest), size.size()));
    }

    @Override
    public Optional<Signed> squareRoot(Formula.SquareRoot root) {
        return of(root.operand()).map(value -> value.power(Exponent.of(1, 2)));
    }

    @Override
    public Optional<Signed> call(Formula.Call call) {
        return switch (call.function()) {
            case SIN, COS, ERF, ACOS, ATAN -> Optional.of(Signed.BOUNDED);
            case EXP -> Optional.empty();
            case ABS -> of(call.argument()).map(Signed::abs);
            case FLOOR -> of(call.argument()).map(Signed::floor);
            case LOG ->
                of(call.argument())
                        .map(value -> new Signed(
                                value.positive().logarithm(),
                                isAtLeastOne(call.argument())
                                        ? Magnitude.ZERO
                                        : Magnitude.of(new OrderFactor(call, OrderFactor.Kind.ANY), Exponent.ONE)));
        };
    }

    private boolean isAtLeastOne(Formula formula) {
        if (formula instanceof Formula.Bivariate call && call.kind() == Formula.Bivariate.Kind.MAX) {
            return isAtLeastOne(call.first()) || isAtLeastOne(call.second());
        } else if (formula instanceof Formula.Sum sum) {
            return sum.terms().stream().anyMatch(this::isAtLeastOne)
                    && sum.terms().stream()
                            .allMatch(term -> of(term).filter(
                                            value -> value.negative().isZero())
                                    .isPresent());
        }
        return Exponent.of(formula)
                .filter(number -> number.compareTo(Exponent.ONE) >= 0)
                .isPresent();
    }

    @Override
    public Optional<Signed> wholeDivision(Formula.WholeDivision division) {
        return division.remainder()
                ? of(division.divisor())
                : quotient(new Formula.Quotient(division.dividend(), division.divisor()))
                        .map(Signed::floor);
    }

    @Override
    public Optional<Signed> ceiling(Formula.Ceiling ceiling) {
        return of(ceiling.operand()).map(value -> value.negated().floor().negated());
    }

    @Override
    public Optional<Signed> bivariate(Formula.Bivariate call) {
        return both(
                of(call.first()),
                of(call.second()),
                switch (call.kind()) {
                    case MAX -> Signed::max;
                    case MIN -> Signed::min;
                    case GCD -> (first, second) -> first.plus(second).abs();
                });
    }

    @Override
    public Optional<Signed> imaginaryUnit(Formula.ImaginaryUnit unit) {
        return Optional.empty();
    }

    @Override
    public Optional<Signed> rootSum(Formula.RootSum sum) {
        return Optional.empty();
    }

    @Override
    public Optional<Signed> expectation(Formula.Expectation expectation) {
        return Optional.empty();
    }

    @Override
    public Optional<Signed> statistic(Formula.Statistic statistic) {
        return Optional.empty();
    }

    @Override
    public Optional<Signed> infinity(Formula.Infinity infinity) {
        return Optional.empty();
    }

    @Override
    public Optional<Signed> combinatorial(Formula.Combinatorial product) {
        return Optional.empty();
    }

    @Override
    public Optional<Signed> series(Formula.Series series) {
        return Optional.empty();
    }
}
