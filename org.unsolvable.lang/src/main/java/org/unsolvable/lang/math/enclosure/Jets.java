package org.unsolvable.lang.math.enclosure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;

/** Arithmetic on jets, by the chain rule. */
public final class Jets implements IntervalArithmetic<Jet> {
    private final Enclosures numbers;
    private final Map<Rational, Jet> constants = new HashMap<>();

    public Jets(int digits) {
        numbers = new Enclosures(digits);
    }

    public Enclosures numbers() {
        return numbers;
    }

    @Override
    public Jet of(Rational number) {
        return constants.computeIfAbsent(number, key -> Jet.constant(numbers.of(key)));
    }

    @Override
    public Jet pi() {
        return Jet.constant(numbers.pi());
    }

    private static Jet made(Enclosure value, Jet a, Jet b, IntFunction<Enclosure> slope) {
        if (!a.hasSlopes() || !b.hasSlopes() || !value.bounded()) {
            return Jet.unknown(value);
        }
        Enclosure[] slopes =
                new Enclosure[Math.max(a.slopes().size(), b.slopes().size())];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = slope.apply(i);
            if (!slopes[i].bounded()) {
                return Jet.unknown(value);
            }
        }
        return new Jet(
                value, List.of(slopes), a.smoothness().compareTo(b.smoothness()) > 0 ? a.smoothness() : b.smoothness());
    }

    private Jet chained(Enclosure value, Jet inner, Supplier<Enclosure> derivative) {
        Enclosure outer = inner.slopes().isEmpty() ? Enclosure.ZERO : derivative.get();
        return made(value, inner, inner, i -> numbers.multiply(outer, inner.slope(i)));
    }

    @Override
    public Jet add(Jet a, Jet b) {
        return made(numbers.add(a.value(), b.value()), a, b, i -> numbers.add(a.slope(i), b.slope(i)));
    }

    public Jet subtract(Jet a, Jet b) {
        return add(a, b.negate());
    }

    @Override
    public Jet multiply(Jet a, Jet b) {
        return a == b
                ? power(a, 2)
                : made(
                        numbers.multiply(a.value(), b.value()),
                        a,
                        b,
                        i -> numbers.add(
                                numbers.multiply(a.slope(i), b.value()), numbers.multiply(a.value(), b.slope(i))));
    }

    @Override
    public Jet inverse(Jet a) {
        Enclosure value = numbers.inverse(a.value());
        return chained(value, a, () -> numbers.power(value, 2).negate());
    }

    public Jet power(Jet base, int exponent) {
        if (exponent <= 1) {
            return exponent == 1 ? base : exponent == 0 ? of(Rational.ONE) : inverse(power(base, -exponent));
        }
        return chained(
                numbers.power(base.value(), exponent),
                base,
                () -> numbers.multiply(numbers.of(exponent), numbers.power(base.value(), exponent - 1)));
    }

    @Override
    public Jet power(Jet base, Jet exponent) {
        OptionalInt whole = Enclosures.smallWhole(exponent.value());
        if (whole.isPresent()) {
            return power(base, whole.getAsInt());
        }
        return base.value().surely(Relation.GREATER)
                ? call(Transcendental.EXP, multiply(exponent, apply(StandardFunction.LOG, List.of(base))))
                : Jet.ANY;
    }

    @Override
    public Jet value(Polynomial<Rational> polynomial, IntFunction<Jet> variables) {
        Jet sum = of(Rational.ZERO);
        for (Term<Rational> term : polynomial.terms()) {
            Jet product = of(term.coefficient());
            for (int i = 0; i < term.monomial().size(); i++) {
                product = multiply(
                        product,
                        power(
                                variables.apply(term.monomial().variableAt(i)),
                                term.monomial().exponentAt(i)));
            }
            sum = add(sum, product);
        }
        return sum;
    }

    @Override
    public Jet call(Transcendental function, Jet a) {
        Enclosure value = numbers.call(function, a.value());
        return chained(value, a, () -> switch (function) {
            case EXP -> value;
            case SIN -> numbers.call(Transcendental.COS, a.value());
            case COS -> numbers.call(Transcendental.SIN, a.value()).negate();
        });
    }

    @Override
    public Jet apply(StandardFunction function, List<Jet> arguments) {
        Jet a = arguments.get(0);
        Enclosure value =
                numbers.apply(function, arguments.stream().map(Jet::value).toList());
        return switch (function) {
            case MAX -> picked(value, a, arguments.get(1), Relation.GREATER_OR_EQUAL);
            case MIN -> picked(value, a, arguments.get(1), Relation.LESS_OR_EQUAL);
            case ABS -> picked(value, a, a.negate(), Relation.GREATER_OR_EQUAL);
            case SQRT -> chained(value, a, () -> numbers.inverse(numbers.add(value, value)));
            case LOG -> chained(value, a, () -> numbers.inverse(a.value()));
            case FLOOR, CEIL, GCD -> value.isPoint() ? Jet.constant(value) : Jet.unknown(value);
        };
    }

    /** The first where it stands in the relation to the second. */
    private Jet picked(Enclosure value, Jet a, Jet b, Relation relation) {
        return numbers.subtract(a.value(), b.value())
                .stands(relation)
                .map(first -> first ? a : b)
                .orElseGet(() -> {
                    Jet either = made(value, a, b, i -> a.slope(i).hull(b.slope(i)));
                    return either.hasSlopes() ? new Jet(value, either.slopes(), Jet.Smoothness.LIPSCHITZ) : either;
                });
    }

    @Override
    public Jet quotient(Jet dividend, Jet divisor) {
        return apply(StandardFunction.FLOOR, List.of(multiply(dividend, inverse(divisor))));
    }

    @Override
    public Jet remainder(Jet dividend, Jet divisor) {
        Jet rest = subtract(dividend, multiply(quotient(dividend, divisor), divisor));
        return new Jet(rest.value().meet(Enclosure.ZERO.hull(divisor.value())), rest.slopes(), rest.smoothness());
    }

    @Override
    public Optional<Boolean> isWhole(Jet a) {
        return subtract(a, apply(StandardFunction.FLOOR, List.of(a))).value().stands(Relation.EQUAL);
    }

    @Override
    public Jet any() {
        return Jet.ANY;
    }

    @Override
    public Jet negate(Jet a) {
        return a.negate();
    }

    @Override
    public Optional<Boolean> stands(Jet a, Relation relation) {
        return a.value().stands(relation);
    }

    @Override
    public OptionalInt smallWhole(Jet a) {
        return Enclosures.smallWhole(a.value());
    }
}
