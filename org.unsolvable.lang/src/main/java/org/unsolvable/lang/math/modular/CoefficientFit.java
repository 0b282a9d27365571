package org.unsolvable.lang.math.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.RecurrenceLimits;

/**
 * Guesses some rational functions of the symbols. Each is fitted to its values at many of their values, modulo as many primes as
 * its numbers need. The caller must verify the guess.
 */
public final class CoefficientFit {
    private final Function<Specialisation, long[]> values;
    private final Budget budget;
    private final List<PrimeField> fields = new ArrayList<>();
    private final Iterator<PrimeField> moreFields;
    private final Map<List<Integer>, long[]> samples = new HashMap<>();

    /** {@code values} gives those of all the functions, or throws {@link Unlucky}. */
    public CoefficientFit(Function<Specialisation, long[]> values, Stream<PrimeField> fields, Budget budget) {
        this.values = values;
        this.budget = budget;
        moreFields = fields.iterator();
    }

    public Optional<List<Scalar>> run(Collection<Integer> symbols) {
        Specialisation base = point(0, 0);
        Map<Integer, long[]> moved = new TreeMap<>();
        for (int symbol : symbols) {
            moved.put(
                    symbol,
                    values.apply(new Specialisation(
                            base.field(),
                            s -> (s == symbol ? point(0, 1) : base).symbols().applyAsLong(s))));
        }
        List<Scalar> found = new ArrayList<>();
        for (int j = 0; j < sample(0, 0).length; j++) {
            int position = j;
            int[] relevant = moved.keySet().stream()
                    .filter(symbol -> moved.get(symbol)[position] != sample(0, 0)[position])
                    .mapToInt(symbol -> symbol)
                    .toArray();
            Optional<Scalar> coefficient = fit(position, relevant);
            if (coefficient.isEmpty()) {
                return Optional.empty();
            }
            found.add(coefficient.get());
        }
        return Optional.of(found);
    }

    private Specialisation point(int prime, int index) {
        while (fields.size() <= prime) {
            fields.add(moreFields.next());
        }
        return Specialisation.seeded(fields.get(prime), index);
    }

    private long[] sample(int prime, int index) {
        return samples.computeIfAbsent(List.of(prime, index), key -> values.apply(point(prime, index)));
    }

    /** At the lowest degree that has a solution, numerator and denominator are unique up to a number. */
    private Optional<Scalar> fit(int position, int[] symbols) {
        for (int degree = 0; degree == 0 || symbols.length > 0; degree++) {
            Optional<List<Monomial>> terms =
                    Monomial.upTo(degree, symbols, m -> true, RecurrenceLimits.COEFFICIENT_MONOMIALS);
            if (terms.isEmpty()) {
                break;
            } else if (residues(position, terms.get(), 0).isPresent()) {
                return reconstruct(position, terms.get());
            }
        }
        return Optional.empty();
    }

    /** The coefficients of the numerator, then those of the denominator. */
    private Optional<List<Reconstruction>> residues(int position, List<Monomial> terms, int prime) {
        PrimeField field = point(prime, 0).field();
        int count = terms.size();
        DenseConstraints constraints = new DenseConstraints(2 * count, field, budget);
        for (int index = 0; index <= 2 * count; index++) {
            Specialisation point = point(prime, index);
            long value = field.negate(sample(prime, index)[position]);
            long[] row = new long[2 * count];
            for (int i = 0; i < count; i++) {
                row[i] = point.at(terms.get(i), point.symbols());
                row[count + i] = field.times(row[i], value);
            }
            constraints.impose(row);
        }
        return constraints.freeUnknowns().stream()
                .findFirst()
                .map(free -> Arrays.stream(constraints.solution(free))
                        .mapToObj(residue -> Reconstruction.of(field, residue))
                        .toList());
    }

    private Optional<Scalar> reconstruct(int position, List<Monomial> terms) {
        List<Reconstruction> known = residues(position, terms, 0).orElseThrow();
        for (int prime = 1; prime < RecurrenceLimits.COEFFICIENT_PRIMES; prime++) {
            List<Optional<Rational>> guesses =
                    known.stream().map(Reconstruction::fraction).toList();
            known = Reconstruction.joined(
                    known, residues(position, terms, prime).orElseThrow(Unlucky::new));
            // A guess that another prime leaves unchanged is worth the proof.
            if (guesses.stream().allMatch(Optional::isPresent)
                    && guesses.equals(
                            known.stream().map(Reconstruction::fraction).toList())) {
                PolynomialSum<Rational> above = new PolynomialSum<>();
                PolynomialSum<Rational> below = new PolynomialSum<>();
                for (int i = 0; i < guesses.size(); i++) {
                    (i < terms.size() ? above : below)
                            .add(terms.get(i % terms.size()), guesses.get(i).orElseThrow());
                }
                return Optional.of(Scalar.of(above.total()).over(Scalar.of(below.total())));
            }
        }
        return Optional.empty();
    }
}
