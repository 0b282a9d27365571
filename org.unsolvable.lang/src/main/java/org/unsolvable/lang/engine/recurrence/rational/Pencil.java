package org.unsolvable.lang.engine.recurrence.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.modular.CoefficientFit;
import org.unsolvable.lang.math.modular.DenseConstraints;
import org.unsolvable.lang.math.modular.PrimeField;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.math.modular.Unlucky;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;

/** The polynomials sP + tQ, for a conserved function P/Q. The quotient of any two is conserved, and says as much. */
record Pencil(Polynomial<Scalar> first, Polynomial<Scalar> second) {
    private static final List<Integer> LIKELY_ROOTS = List.of(0, -1, 1);

    /** A guess at that of a sampled function of this degree in the variables. */
    static Optional<Pencil> fitted(
            ToLongFunction<Specialisation> function, int degree, RationalMap map, Budget budget) {
        List<Integer> state = map.state();
        Specialisation general = Specialisation.general();
        return Monomial.upTo(
                        degree,
                        state.stream().mapToInt(symbol -> symbol).toArray(),
                        any -> true,
                        OrbitLimits.CONSERVED_MONOMIALS)
                .flatMap(all -> {
                    long[] dense = residues(function, all, state, general, budget);
                    List<Monomial> support = IntStream.range(0, all.size())
                            .filter(i -> dense[i] != 0 || dense[all.size() + i] != 0)
                            .mapToObj(all::get)
                            .toList();
                    return new CoefficientFit(
                                    parameters -> residues(function, support, state, parameters, budget),
                                    PrimeField.large(),
                                    budget)
                            .run(map.parameters(state))
                            .map(found -> new Pencil(
                                    polynomial(support, found),
                                    polynomial(support, found.subList(support.size(), found.size()))));
                });
    }

    private static Polynomial<Scalar> polynomial(List<Monomial> support, List<Scalar> coefficients) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        IntStream.range(0, support.size()).forEach(i -> sum.add(support.get(i), coefficients.get(i)));
        return sum.total();
    }

    /** The coefficients of the two polynomials in reduced echelon form, which is simplest in the parameters. */
    private static long[] residues(
            ToLongFunction<Specialisation> function,
            List<Monomial> monomials,
            List<Integer> state,
            Specialisation parameters,
            Budget budget) {
        PrimeField field = parameters.field();
        int count = monomials.size();
        DenseConstraints constraints = new DenseConstraints(2 * count, field, budget);
        for (int index = 1; index <= 2 * count; index++) {
            Specialisation values = Specialisation.seeded(field, (long) index << Integer.SIZE);
            Specialisation start = parameters.with(
                    state.stream().collect(Collectors.toMap(symbol -> symbol, values.symbols()::applyAsLong)));
            long value = field.negate(function.applyAsLong(start));
            long[] row = new long[2 * count];
            for (int i = 0; i < count; i++) {
                row[i] = start.at(monomials.get(i), start.symbols());
                row[count + i] = field.times(row[i], value);
            }
            constraints.impose(row);
        }
        if (constraints.freedom() != 1) {
            throw new Unlucky();
        }
        long[] solution = constraints.solution(constraints.freeUnknowns().get(0));
        long[] above = Arrays.copyOf(solution, count);
        long[] below = Arrays.copyOfRange(solution, count, 2 * count);
        long[] higher = lead(above) >= lead(below) ? above : below;
        long[] lower = higher == above ? below : above;
        eliminate(higher, lower, field);
        eliminate(lower, higher, field);
        return LongStream.concat(Arrays.stream(higher), Arrays.stream(lower)).toArray();
    }

    private static int lead(long[] row) {
        return IntStream.range(0, row.length).filter(i -> row[i] != 0).max().orElseThrow(Unlucky::new);
    }

    private static void eliminate(long[] pivot, long[] other, PrimeField field) {
        int lead = lead(pivot);
        long scale = field.inverse(pivot[lead]);
        long factor = other[lead];
        Arrays.setAll(pivot, i -> field.times(pivot[i], scale));
        Arrays.setAll(other, i -> field.minus(other[i], field.times(pivot[i], factor)));
    }

    /** The two of the echelon form, and those that a variable divides when it is shifted a little. With whole coefficients. */
    List<Polynomial<Rational>> members(Budget budget) {
        List<Polynomial<Scalar>> found = new ArrayList<>(List.of(second, first));
        for (int variable : first.plus(second).variables()) {
            for (int root : LIKELY_ROOTS) {
                Map<Integer, Polynomial<Scalar>> value = Map.of(variable, Polynomial.of(Scalar.of(root)));
                Polynomial<Scalar> above = first.substitute(value, budget);
                Polynomial<Scalar> below = second.substitute(value, budget);
                if (!above.isZero() && !below.isZero() && above.monic().equals(below.monic())) {
                    found.add(first.minus(second.times(
                            above.lead().coefficient().over(below.lead().coefficient()))));
                }
            }
        }
        return found.stream()
                .map(member ->
                        RationalMap.asFunction(Scalar.primitive(member), budget).numerator())
                .distinct()
                .toList();
    }
}
