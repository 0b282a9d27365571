package org.unsolvable.lang.engine.recurrence.rational;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.modular.DenseConstraints;
import org.unsolvable.lang.math.modular.PrimeField;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.math.modular.Unlucky;
import org.unsolvable.lang.program.budget.Budget;

/** Learns the degree and the gradient of sampled rational functions from their values on a few lines through one point. */
final class LineProbes {
    private final Function<Specialisation, long[]> functions;
    private final List<Integer> variables;
    private final Specialisation base;
    private final PrimeField field;
    private final Budget budget;
    private final Map<List<Integer>, long[]> samples = new HashMap<>();

    LineProbes(
            Function<Specialisation, long[]> functions, List<Integer> variables, Specialisation base, Budget budget) {
        this.functions = functions;
        this.variables = variables;
        this.base = base;
        this.budget = budget;
        field = base.field();
    }

    private long[] sample(int line, int step) {
        return samples.computeIfAbsent(List.of(step == 0 ? 0 : line, step), key -> {
            Specialisation direction = Specialisation.seeded(field, -1L - line);
            return functions.apply(base.with(variables.stream()
                    .collect(Collectors.toMap(
                            symbol -> symbol,
                            symbol -> field.plus(
                                    base.symbols().applyAsLong(symbol),
                                    field.times(
                                            field.of(step), direction.symbols().applyAsLong(symbol)))))));
        });
    }

    /** The places of the functions that are not constant, each function once. */
    List<Integer> varying() {
        Set<Long> seen = new HashSet<>();
        return IntStream.range(0, sample(0, 0).length)
                .filter(i -> sample(0, 0)[i] != sample(0, 1)[i] && seen.add(sample(0, 0)[i]))
                .boxed()
                .toList();
    }

    boolean hasDegree(int function, int degree) {
        return fit(function, 0, degree).isPresent();
    }

    /** Along each of the lines. */
    long[] gradient(int function, int degree) {
        return IntStream.range(0, variables.size())
                .mapToLong(line -> {
                    long[] fitted = fit(function, line, degree).orElseThrow(Unlucky::new);
                    long slope = field.minus(fitted[2], field.times(fitted[3], sample(0, 0)[function]));
                    return field.times(slope, field.inverse(fitted[1]));
                })
                .toArray();
    }

    /** The coefficients of the numerator and of the denominator on that line, in turn and by rising power. */
    private Optional<long[]> fit(int function, int line, int degree) {
        int unknowns = 2 * (degree + 1);
        DenseConstraints constraints = new DenseConstraints(unknowns, field, budget);
        for (int step = 0; step < unknowns; step++) {
            long[] row = new long[unknowns];
            for (int k = 0; k <= degree; k++) {
                row[2 * k] = k == 0 ? field.one() : field.times(row[2 * k - 2], field.of(step));
                row[2 * k + 1] = field.negate(field.times(row[2 * k], sample(line, step)[function]));
            }
            constraints.impose(row);
        }
        return constraints.freeUnknowns().stream().findFirst().map(constraints::solution);
    }
}
