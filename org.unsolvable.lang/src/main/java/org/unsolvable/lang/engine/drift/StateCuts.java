package org.unsolvable.lang.engine.drift;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.math.interval.SymbolBounds;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;

/**
 * Where each coordinate is cut in two. A polynomial that touches zero inside a polyhedron is no sum of products of its facets, so
 * more cuts give tighter bounds.
 */
final class StateCuts {
    /** Beyond every threshold of a loop. */
    private static final Rational FAR = Rational.of(1_000_000_000);

    private static final List<Integer> GRID_PIECES = List.of(12, 3, 2);

    private static final List<Double> REACHES = List.of(8.0, 64.0, 1024.0);

    private static final int HALVINGS = 4;

    private final Stretches stretches;
    private final ParameterPoint point;
    private final Budget budget;
    private final Optional<Scalar> meanStep;
    private final Kind kind;
    private final double reach;

    /** Each has the cuts of those before it, except that a grid has no halves. */
    private enum Kind {
        /** At zero, for a coordinate without a bound. */
        SIGNS,
        /** One mean step from each threshold, which is what Kingman's bound needs. */
        STEPS,
        /** At the reach to either side, at half of that, and so on. */
        HALVES,
        GRID
    }

    private StateCuts(StateCuts other, Kind kind, double reach) {
        stretches = other.stretches;
        point = other.point;
        budget = other.budget;
        meanStep = other.meanStep;
        this.kind = kind;
        this.reach = reach;
    }

    /** Few cuts, and none that needs a scale. */
    StateCuts(Stretches stretches, ParameterPoint point, Budget budget) {
        this.stretches = stretches;
        this.point = point;
        this.budget = budget;
        kind = Kind.STEPS;
        reach = 0;
        List<Integer> state = stretches.state();
        Polynomial<Scalar> only = Polynomial.variable(state.get(0));
        meanStep = Optional.of(only)
                .filter(any -> state.size() == 1)
                .flatMap(any -> farNext(stretches.at(MarkedGraph.HEAD), Map.of(state.get(0), only)))
                .map(next -> next.minus(only))
                .filter(Polynomial::isConstant)
                .map(Scalar::constantOf);
    }

    StateCuts fewest() {
        return new StateCuts(this, Kind.SIGNS, 0);
    }

    StateCuts withGrid(double size) {
        return new StateCuts(this, Kind.GRID, size);
    }

    StateCuts reaching(double size) {
        return new StateCuts(this, Kind.HALVES, size);
    }

    /** These cuts, and then some that reach ever further. Beyond the last cut, each coefficient by itself must have the right sign. */
    Stream<StateCuts> widening() {
        return Stream.concat(Stream.of(this), REACHES.stream().map(this::reaching));
    }

    double reach() {
        return reach;
    }

    /** The degrees of a function that may pay for this one. A walk needs one more, and one more again if its steps down have no bound. */
    Stream<Integer> degreesFor(int degree) {
        return meanStep.isEmpty()
                ? Stream.of(degree, degree + 1)
                : Stream.of(degree + 1, degree + 2)
                        .filter(own -> own == degree + 1
                                || own % 2 == 0 && !stretches.afterDraws(false).isEmpty());
    }

    /** The mean of the only variable after an iteration that begins far up, if each step is linear there. */
    private Optional<Polynomial<Scalar>> farNext(Stretch stretch, Map<Integer, Polynomial<Scalar>> values) {
        Optional<Stretch.Piece> far = stretch.pieces().stream()
                .filter(piece -> piece.facts().stream()
                        .allMatch(fact -> fact.holds(
                                side -> farValue(stretches.graph().lift(side).substitute(values, budget)))))
                .findFirst();
        Optional<Polynomial<Scalar>> sum = far.map(any -> Polynomial.zero());
        for (Path path : far.map(Stretch.Piece::paths).orElse(List.of())) {
            Map<Integer, Polynomial<Scalar>> next = new HashMap<>();
            Polynomial<Scalar> chance = stretches.graph().lift(path.probability());
            stretches
                    .arrival(path)
                    .forEach((variable, value) -> stretches
                            .weighted(path, value, budget)
                            .filter(any -> chance.isConstant())
                            .ifPresent(mean -> next.put(
                                    variable,
                                    mean.times(Scalar.constantOf(chance).inverse())
                                            .substitute(values, budget))));
            Stretch later = stretches.after(path);
            Optional<Polynomial<Scalar>> end = next.size() < later.coordinates().size()
                    ? Optional.empty()
                    : later.mark() == MarkedGraph.HEAD ? next.values().stream().findFirst() : farNext(later, next);
            sum = sum.flatMap(total -> end.map(value -> total.plus(value.times(chance))));
        }
        return sum;
    }

    private Rational farValue(Polynomial<Scalar> value) {
        return point.of(Scalar.evaluate(value, symbol -> Scalar.of(FAR), budget));
    }

    /** Each is the coordinate less a point. For a whole coordinate that point is whole. */
    List<Polynomial<Scalar>> of(Stretch stretch) {
        SymbolBounds bounds = new SymbolBounds(stretch.whole());
        stretch.facts().forEach(bounds::assume);
        List<Polynomial<Scalar>> cuts = new ArrayList<>();
        for (int variable : stretch.coordinates().keySet()) {
            Interval range = bounds.of(variable);
            boolean whole = stretch.whole().test(variable);
            Stream.of(
                            Stream.of(Scalar.ZERO)
                                    .filter(any -> range.low().isEmpty()
                                            && range.high().isEmpty()),
                            meanStep.filter(any -> kind != Kind.SIGNS).stream()
                                    .flatMap(step ->
                                            thresholds(stretch, variable).map(step::plus)),
                            scaled(stretch, range, whole).map(Scalar::of))
                    .flatMap(some -> some)
                    .filter(at -> !whole || at.isRational())
                    .map(at -> whole ? Scalar.of(Rational.of(at.rational().floor())) : at)
                    .distinct()
                    .filter(at -> range.low()
                                    .filter(low -> point.of(at).compareTo(low) < (whole ? 0 : 1))
                                    .isEmpty()
                            && range.high()
                                    .filter(high -> point.of(at).compareTo(high) >= 0)
                                    .isEmpty())
                    .forEach(at -> cuts.add(Polynomial.variable(variable).minus(Polynomial.of(at))));
        }
        return cuts;
    }

    private Stream<Scalar> thresholds(Stretch stretch, int variable) {
        return stretch.pieces().stream()
                .flatMap(piece -> piece.facts().stream())
                .filter(fact -> !stretch.facts().contains(fact))
                .flatMap(Fact::polynomials)
                .map(stretches.graph()::lift)
                .filter(side -> side.degree() == 1 && side.variables().equals(Set.of(variable)))
                .map(side -> side.monic()
                        .coefficient(Monomial.ONE)
                        .orElse(Scalar.ZERO)
                        .negate());
    }

    private Stream<Rational> scaled(Stretch stretch, Interval range, boolean whole) {
        int dimension = Math.max(
                stretch.coordinates().size(),
                stretch.pieces().stream()
                        .mapToInt(piece -> (int) Fact.all(piece.facts()).variables().stream()
                                .filter(symbol -> !stretches.graph().isFixed(symbol))
                                .count())
                        .max()
                        .orElse(0));
        return switch (kind) {
            case SIGNS, STEPS -> Stream.empty();
            case HALVES ->
                IntStream.range(0, dimension == 1 ? HALVINGS : 1)
                        .mapToObj(i -> Rational.of(new BigDecimal(Math.scalb(1.0, Math.getExponent(reach) - i))))
                        .flatMap(at -> Stream.of(at, at.negate()));
            case GRID -> grid(range, reach, whole, dimension);
        };
    }

    /** In steps that are a power of two, so that the numbers stay short. */
    private Stream<Rational> grid(Interval range, double size, boolean whole, int dimension) {
        double low = Math.max(
                -size, range.low().map(end -> point.approximate(Scalar.of(end))).orElse(-size));
        double high = Math.min(
                size, range.high().map(end -> point.approximate(Scalar.of(end))).orElse(size));
        double width = (high - low) / GRID_PIECES.get(Math.min(dimension, GRID_PIECES.size()) - 1);
        if (!(width > 0) || Double.isInfinite(width)) {
            return Stream.empty();
        }
        double step = Math.max(whole ? 1 : 0, Math.scalb(1.0, Math.getExponent(width * Math.sqrt(2))));
        return Stream.iterate(Math.ceil(low / step) * step, at -> at <= high, at -> at + step)
                .limit(2L * GRID_PIECES.get(0))
                .map(at -> Rational.of(new BigDecimal(at)));
    }
}
