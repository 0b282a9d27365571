package org.unsolvable.lang.math.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Gcd;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.budget.Budget;

/**
 * A linear program that grows: the least sum of cost·|x|, under constraints that come one by one. It is the revised dual simplex method, in
 * whole numbers over one denominator. It keeps a row for each unknown that is not 0 and a column for each constraint that is tight, so it
 * suits many unknowns of which few are needed.
 */
public final class CuttingPlanes {
    private static final int OPERATIONS_PER_UNIT = 16;

    private final List<Cost> costs;
    private final Budget budget;
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Constraint> tight = new ArrayList<>();

    /** The denominator times each such unknown: its value, and then its factor for the slack of each tight constraint. */
    private final SortedMap<Integer, Row> rows = new TreeMap<>();

    private BigInteger denominator = BigInteger.ONE;

    /** Of each unit above 0, and below. Without the second, the unknown is not negative. Neither is negative. */
    public record Cost(BigInteger above, Optional<BigInteger> below) {
        BigInteger of(int sign) {
            return sign > 0 ? above : below.orElseThrow();
        }
    }

    /**
     * That the constant plus the unknowns times their factors is not negative.
     *
     * @param crossed present if it only says that this unknown, which has crossed 0, is to keep its sign
     * @param length the sum of the squares of the factors
     */
    private record Constraint(
            Map<Integer, BigInteger> factors, BigInteger constant, OptionalInt crossed, double length) {
        static Constraint of(Map<Integer, BigInteger> factors, BigInteger constant, OptionalInt crossed) {
            return new Constraint(
                    factors,
                    constant,
                    crossed,
                    factors.values().stream()
                            .mapToDouble(factor -> factor.pow(2).doubleValue())
                            .sum());
        }

        BigInteger factor(int unknown) {
            return factors.getOrDefault(unknown, BigInteger.ZERO);
        }
    }

    /** {@code sign} is that which the unknown is to have. */
    private record Row(int sign, List<BigInteger> entries) {}

    /** A way to raise a broken row: by the slack of a tight constraint or, with a {@code sign}, by an unknown. */
    private record Move(int index, int sign, BigInteger rise, BigInteger cost) {
        boolean isCheaperThan(Move other) {
            int apart = cost.bitLength() + other.rise.bitLength() - other.cost.bitLength() - rise.bitLength();
            return Math.abs(apart) > 2 && cost.signum() != 0 && other.cost.signum() != 0
                    ? apart < 0
                    : cost.multiply(other.rise).compareTo(other.cost.multiply(rise)) < 0;
        }
    }

    public CuttingPlanes(List<Cost> costs, Budget budget) {
        this.costs = costs;
        this.budget = budget;
    }

    /** That the linear polynomial is not negative. Its variables are the numbers of the unknowns. */
    public void require(Polynomial<Rational> side) {
        Map<Integer, BigInteger> factors = new HashMap<>();
        Polynomial<Rational> whole =
                side.isZero() ? side : side.times(Gcd.content(side).abs().inverse());
        whole.terms().stream()
                .filter(term -> !term.monomial().isOne())
                .forEach(term -> factors.put(
                        term.monomial().variableAt(0), term.coefficient().numerator()));
        constraints.add(Constraint.of(
                factors, whole.coefficient(Monomial.ONE).orElse(Rational.ZERO).numerator(), OptionalInt.empty()));
    }

    /** The unknowns that are not 0 in a least solution. Empty if there is none. */
    public Optional<Map<Integer, Rational>> solve() {
        while (true) {
            Optional<Constraint> broken = steepest();
            if (broken.isEmpty()) {
                Map<Integer, Rational> values = new HashMap<>();
                rows.forEach((unknown, row) ->
                        values.put(unknown, Rational.of(row.entries().get(0), denominator)));
                values.values().removeIf(Rational::isZero);
                return Optional.of(values);
            } else if (!mend(broken.get())) {
                return Optional.empty();
            }
        }
    }

    /** The broken constraint that is furthest away, as measured in the slacks of the tight ones. Only this choice is made in floating point. */
    private Optional<Constraint> steepest() {
        spend((long) constraints.size() * rows.size() / 2);
        Stream<Constraint> ofSigns = rows.entrySet().stream()
                .filter(row -> row.getValue().entries().get(0).signum()
                        == -row.getValue().sign())
                .map(row -> Constraint.of(
                        Map.of(row.getKey(), BigInteger.valueOf(row.getValue().sign())),
                        BigInteger.ZERO,
                        OptionalInt.of(row.getKey())));
        Map<Integer, double[]> rough = new HashMap<>();
        Optional<Constraint> steepest = Optional.empty();
        double furthest = -1;
        for (Constraint constraint :
                Stream.concat(constraints.stream(), ofSigns).toList()) {
            if (isBroken(constraint)) {
                double[] row = new double[tight.size() + 1];
                row[0] = constraint.constant().doubleValue();
                for (int unknown : rows.keySet()) {
                    double factor = constraint.factor(unknown).doubleValue();
                    double[] own = rough.computeIfAbsent(unknown, this::roughly);
                    for (int i = 0; i < row.length && factor != 0; i++) {
                        row[i] += factor * own[i];
                    }
                }
                double length = constraint.length();
                for (int i = 1; i < row.length; i++) {
                    length += row[i] * row[i] * tight.get(i - 1).length();
                }
                double distance = row[0] * row[0] / length;
                if (steepest.isEmpty() || distance > furthest) {
                    furthest = distance;
                    steepest = Optional.of(constraint);
                }
            }
        }
        return steepest;
    }

    private double[] roughly(int unknown) {
        double scale = denominator.doubleValue();
        return rows.get(unknown).entries().stream()
                .mapToDouble(entry -> entry.doubleValue() / scale)
                .toArray();
    }

    private boolean isBroken(Constraint constraint) {
        BigInteger value = constraint.constant().multiply(denominator);
        for (Map.Entry<Integer, Row> row : rows.entrySet()) {
            BigInteger factor = constraint.factor(row.getKey());
            value = factor.signum() == 0
                    ? value
                    : value.add(factor.multiply(row.getValue().entries().get(0)));
        }
        return value.signum() < 0;
    }

    private void spend(long operations) {
        budget.spend(1 + operations * (1 + denominator.bitLength() / Long.SIZE) / OPERATIONS_PER_UNIT);
    }

    /** The sum of the rows times these factors. */
    private List<BigInteger> combined(IntFunction<BigInteger> factors) {
        List<BigInteger> sum = new ArrayList<>(Collections.nCopies(tight.size() + 1, BigInteger.ZERO));
        rows.forEach((unknown, row) -> {
            BigInteger factor = factors.apply(unknown);
            for (int i = 0; i < sum.size() && factor.signum() != 0; i++) {
                sum.set(i, sum.get(i).add(factor.multiply(row.entries().get(i))));
            }
        });
        return sum;
    }

    /** For each wanted unknown, what the tight constraints take of it, weighed by a row. */
    private BigInteger[] taken(List<BigInteger> row, IntPredicate wanted) {
        BigInteger[] sums = new BigInteger[costs.size()];
        Arrays.fill(sums, BigInteger.ZERO);
        BitSet chosen = new BitSet();
        IntStream.range(0, sums.length).filter(wanted).forEach(chosen::set);
        for (int i = 0; i < tight.size(); i++) {
            BigInteger weight = row.get(i + 1);
            if (weight.signum() != 0) {
                spend(tight.get(i).factors().size());
                tight.get(i).factors().forEach((unknown, factor) -> {
                    if (chosen.get(unknown)) {
                        sums[unknown] = sums[unknown].add(weight.multiply(factor));
                    }
                });
            }
        }
        return sums;
    }

    /** Makes the constraint tight, at the least cost. False if nothing raises it. */
    private boolean mend(Constraint broken) {
        OptionalInt crossed = broken.crossed();
        List<BigInteger> row = combined(unknown -> broken.factor(unknown));
        row.set(0, row.get(0).add(broken.constant().multiply(denominator)));
        List<BigInteger> prices = combined(unknown -> costs.get(unknown)
                .of(rows.get(unknown).sign())
                .multiply(BigInteger.valueOf(rows.get(unknown).sign())));
        BigInteger[] rises = taken(row, unknown -> !rows.containsKey(unknown));
        Arrays.setAll(
                rises,
                unknown -> rows.containsKey(unknown)
                        ? BigInteger.ZERO
                        : broken.factor(unknown).multiply(denominator).subtract(rises[unknown]));
        IntPredicate helps = unknown -> rises[unknown].signum() > 0
                || rises[unknown].signum() < 0 && costs.get(unknown).below().isPresent();
        BigInteger[] saved = taken(prices, helps);
        spend(3L * rows.size() * rows.size() + costs.size());
        Optional<Move> move = Stream.of(
                        IntStream.range(0, tight.size())
                                .filter(i -> row.get(i + 1).signum() > 0)
                                .mapToObj(i -> new Move(i, 0, row.get(i + 1), prices.get(i + 1))),
                        IntStream.range(0, costs.size()).filter(helps).mapToObj(unknown -> {
                            int sign = rises[unknown].signum();
                            BigInteger own = costs.get(unknown).of(sign).multiply(denominator);
                            return new Move(
                                    unknown,
                                    sign,
                                    rises[unknown].abs(),
                                    sign > 0 ? own.subtract(saved[unknown]) : own.add(saved[unknown]));
                        }),
                        // It may also stay where it is, and have the other sign.
                        crossed.stream()
                                .boxed()
                                .flatMap(unknown -> costs
                                        .get(unknown)
                                        .below()
                                        .map(below -> new Move(
                                                unknown,
                                                -rows.get(unknown).sign(),
                                                BigInteger.ONE,
                                                below.add(costs.get(unknown).above())))
                                        .stream()))
                .flatMap(some -> some)
                .reduce((best, next) -> next.isCheaperThan(best) ? next : best);
        move.ifPresent(chosen -> make(chosen, row, broken));
        return move.isPresent();
    }

    private void make(Move move, List<BigInteger> row, Constraint broken) {
        if (move.sign() != 0 && rows.containsKey(move.index())) {
            rows.put(move.index(), new Row(move.sign(), rows.get(move.index()).entries()));
            return;
        }
        int column = move.sign() == 0 ? move.index() + 1 : row.size();
        if (move.sign() != 0) {
            addColumn(move);
            row.add(move.rise());
        }
        BigInteger pivot = row.get(column);
        for (Row other : rows.values()) {
            List<BigInteger> entries = other.entries();
            for (int i = 0; i < row.size(); i++) {
                if (i != column) {
                    entries.set(
                            i,
                            entries.get(i)
                                    .multiply(pivot)
                                    .subtract(entries.get(column).multiply(row.get(i)))
                                    .divide(denominator));
                }
            }
        }
        if (move.sign() != 0) {
            row.set(column, denominator.negate());
            row.replaceAll(entry -> move.sign() > 0 ? entry.negate() : entry);
            rows.put(move.index(), new Row(move.sign(), row));
            tight.add(broken);
        }
        tight.set(column - 1, broken);
        denominator = pivot;
        broken.crossed().ifPresent(unknown -> {
            rows.remove(unknown);
            rows.values().forEach(other -> other.entries().remove(column));
            tight.remove(column - 1);
        });
    }

    /** What the move does to the other unknowns, while the tight constraints stay so. */
    private void addColumn(Move move) {
        for (Row row : rows.values()) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < tight.size(); i++) {
                sum = sum.add(row.entries().get(i + 1).multiply(tight.get(i).factor(move.index())));
            }
            row.entries().add(move.sign() > 0 ? sum.negate() : sum);
        }
    }
}
