package org.unsolvable.lang.engine.recurrence.solve.closedform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Echelon;
import org.unsolvable.lang.math.algebra.Field;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.program.budget.Budget;

/**
 * An exponential polynomial in n, with corrections at its first few places, which the root zero brings.
 *
 * @param parts for each irreducible q, the coefficients c₀, c₁, … of the sum of (c₀ + c₁n + …)·tⁿ over the roots t of q
 * @param corrections what is added at n = 0, 1, …
 */
public record Sequence(Map<Univariate, List<Algebraic>> parts, List<Scalar> corrections) {
    public static final Univariate BASE_ONE = Univariate.withRoot(Scalar.ONE);
    public static final Sequence ZERO = new Sequence(Map.of(), List.of());

    public Sequence {
        Map<Univariate, List<Algebraic>> kept = new LinkedHashMap<>();
        parts.forEach((base, coefficients) -> kept.put(base, trim(coefficients)));
        kept.values().removeIf(List::isEmpty);
        parts = Collections.unmodifiableMap(kept);
        corrections = trim(corrections);
    }

    private static <C extends Field<C>> List<C> trim(List<C> values) {
        int size = values.size();
        while (size > 0 && values.get(size - 1).isZero()) {
            size--;
        }
        return List.copyOf(size == values.size() ? values : values.subList(0, size));
    }

    static <C extends Field<C>> List<C> add(List<C> a, List<C> b) {
        List<C> sum = new ArrayList<>(a.size() < b.size() ? b : a);
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            sum.set(i, a.get(i).plus(b.get(i)));
        }
        return sum;
    }

    public static Sequence constant(Scalar value) {
        return new Sequence(Map.of(BASE_ONE, List.of(new Algebraic(BASE_ONE, Univariate.of(value)))), List.of());
    }

    /** The powers of a base that is not zero. */
    public static Sequence powers(Scalar base) {
        Univariate root = Univariate.withRoot(base);
        return new Sequence(Map.of(root, List.of(new Algebraic(root, Univariate.ONE))), List.of());
    }

    /** The solution of a linear system, whose quantities are numbered by their places in the list. */
    public static List<Sequence> solving(List<Recurrence> system, Budget budget) {
        LinearSystem solver =
                new LinearSystem((quantity, work) -> system.get(quantity), (quantity, work) -> Optional.empty());
        return IntStream.range(0, system.size())
                .mapToObj(quantity -> solver.solve(quantity, budget))
                .toList();
    }

    /** The solution of the recurrence with these irreducible factors, from as many first values as its order. */
    public static Sequence through(Map<Univariate, Integer> factors, List<Scalar> first) {
        return RecurrenceSolver.through(factors, first::get, 0);
    }

    /** The value at n = 0, and zero after it. */
    public static Sequence impulse(Scalar value) {
        return new Sequence(Map.of(), List.of(value));
    }

    public boolean isZero() {
        return parts.isEmpty() && corrections.isEmpty();
    }

    public boolean hasScalarBases() {
        return parts.keySet().stream().allMatch(base -> base.degree() == 1);
    }

    /** The first n from which the exponential polynomial alone is the value. */
    public int validFrom() {
        return corrections.size();
    }

    public Sequence plus(Sequence other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Map<Univariate, List<Algebraic>> sum = new LinkedHashMap<>(parts);
        other.parts.forEach((base, coefficients) -> sum.merge(base, coefficients, Sequence::add));
        return new Sequence(sum, add(corrections, other.corrections));
    }

    public Sequence minus(Sequence other) {
        return plus(other.map(Scalar::negate));
    }

    public Sequence times(Scalar factor) {
        return factor.isOne() ? this : map(factor::times);
    }

    /** The change must be linear, and keep the bases. */
    public Sequence map(UnaryOperator<Scalar> change) {
        Map<Univariate, List<Algebraic>> changed = new LinkedHashMap<>();
        parts.forEach((base, coefficients) -> changed.put(
                base,
                coefficients.stream()
                        .map(c -> new Algebraic(base, c.value().map(change)))
                        .toList()));
        return new Sequence(changed, corrections.stream().map(change).toList());
    }

    /** The sequence at n + 1. */
    Sequence next() {
        Map<Univariate, List<Algebraic>> shifted = new LinkedHashMap<>();
        parts.forEach((base, coefficients) -> {
            List<Algebraic> moved = new ArrayList<>(coefficients);
            for (int from = 0; from < moved.size(); from++) {
                for (int k = moved.size() - 2; k >= from; k--) {
                    moved.set(k, moved.get(k).plus(moved.get(k + 1)));
                }
            }
            moved.replaceAll(Algebraic.rootOf(base)::times);
            shifted.put(base, moved);
        });
        return new Sequence(shifted, corrections.subList(Math.min(1, corrections.size()), corrections.size()));
    }

    public Scalar at(int n) {
        return at(n, Budget.unlimited());
    }

    /** The budget pays for the common denominator of the parts, whose gcds are the dear step. */
    public Scalar at(int n, Budget budget) {
        List<Scalar> values = new ArrayList<>(List.of(n < corrections.size() ? corrections.get(n) : Scalar.ZERO));
        parts.forEach((base, coefficients) -> {
            Algebraic sum = coefficients.get(coefficients.size() - 1);
            for (int k = coefficients.size() - 2; k >= 0; k--) {
                sum = sum.times(Scalar.of(n)).plus(coefficients.get(k));
            }
            values.add(sum.times(Algebraic.rootOf(base).pow(n)).trace());
        });
        List<Scalar> fractions = values.stream()
                .filter(value -> !value.denominator().isConstant())
                .toList();
        long weight = fractions.stream().mapToLong(Scalar::weight).sum();
        budget.spend(fractions.size() > 1 ? weight * weight / 16 : 0);
        return Scalar.sum(values);
    }

    /** The symbols get their values first, since the exact value may need huge fractions. */
    public long at(int n, Specialisation residues) {
        UnaryOperator<Scalar> number =
                scalar -> Scalar.of(Rational.of(residues.field().value(residues.of(scalar))));
        Sequence numeric =
                new Sequence(Map.of(), corrections.stream().map(number).toList());
        for (Map.Entry<Univariate, List<Algebraic>> part : parts.entrySet()) {
            Univariate base = part.getKey().map(number);
            List<Algebraic> coefficients = part.getValue().stream()
                    .map(c -> new Algebraic(base, c.value().map(number)))
                    .toList();
            numeric = numeric.plus(new Sequence(Map.of(base, coefficients), List.of()));
        }
        return residues.of(numeric.at(n));
    }

    /** The same exponential polynomial, corrected so that it begins with these values. */
    Sequence beginningWith(List<Scalar> values) {
        Sequence bare = new Sequence(parts, List.of());
        return new Sequence(
                parts,
                IntStream.range(0, values.size())
                        .mapToObj(n -> values.get(n).minus(bare.at(n)))
                        .toList());
    }

    public Sequence times(Sequence other, Budget budget) {
        return new SequenceProducts(budget).of(this, other);
    }

    /** The minimal polynomial of the element that has these powers. */
    static Univariate minimal(IntFunction<Polynomial<Scalar>> power, Budget budget) {
        Echelon powers = new Echelon(budget);
        for (int k = 0; ; k++) {
            Optional<Polynomial<Scalar>> dependency = powers.add(power.apply(k), Polynomial.variable(k));
            if (dependency.isPresent()) {
                return Univariate.ofVector(dependency.get(), k + 1);
            }
        }
    }

    /** The exponential polynomial at {@code first}, {@code first + stride}, … */
    public Sequence section(int stride, int first, Budget budget) {
        Map<Univariate, Integer> bases = new LinkedHashMap<>();
        parts.forEach((base, coefficients) -> {
            Algebraic power = Algebraic.rootOf(base).pow(stride);
            bases.merge(minimal(k -> power.pow(k).value().in(0), budget), coefficients.size(), Math::max);
        });
        Sequence bare = new Sequence(parts, List.of());
        return RecurrenceSolver.through(bases, n -> bare.at(first + n * stride), 0);
    }

    /** A polynomial in sequences. */
    public static Sequence evaluate(Polynomial<Scalar> polynomial, IntFunction<Sequence> values, Budget budget) {
        SequenceProducts products = new SequenceProducts(budget);
        Sequence sum = ZERO;
        for (Term<Scalar> term : polynomial.terms()) {
            Monomial monomial = term.monomial();
            Sequence product = constant(Scalar.ONE);
            for (int i = 0; i < monomial.size(); i++) {
                Sequence factor = values.apply(monomial.variableAt(i));
                for (int e = 0; e < monomial.exponentAt(i); e++) {
                    product = i + e == 0 ? factor : products.of(product, factor);
                }
            }
            budget.spend(product.parts.size() + 1L);
            sum = sum.plus(product.times(term.coefficient()));
        }
        return sum;
    }

    public Stream<Scalar> scalars() {
        return parts.entrySet().stream()
                .flatMap(part -> Stream.concat(
                        Stream.of(part.getKey()), part.getValue().stream().map(Algebraic::value)))
                .flatMap(polynomial -> polynomial.coefficients().stream());
    }

    /** Whether it is one value from {@link #validFrom} on. */
    public boolean settles() {
        return parts.entrySet().stream()
                .allMatch(part ->
                        part.getKey().equals(BASE_ONE) && part.getValue().size() == 1);
    }
}
