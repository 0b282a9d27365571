package org.unsolvable.lang.check.orbit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.dynamics.LoopMap;
import org.unsolvable.lang.math.dynamics.Subsystem;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.math.enclosure.Matrix;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.report.Equilibrium;

/** That a fixed point exists, and what the Jacobian matrix says of its stability. */
public final class FixedPointTheorems {
    private static final BigDecimal RADIUS = new BigDecimal("1e-22");

    /** An eigenvalue is told from the unit circle unless it is within about 2⁻³⁰ of that. */
    private static final int SQUARINGS = 30;

    private final Subsystem system;
    private final Jets jets = new Jets(OrbitLimits.DIGITS);
    private final Enclosures numbers = jets.numbers();

    public FixedPointTheorems(Subsystem system) {
        this.system = system;
    }

    /** The point itself if it is fixed, or else a box that holds a fixed point, by the interval Newton method. */
    public Optional<List<Enclosure>> near(List<Rational> point) {
        List<Enclosure> centre = point.stream().map(numbers::of).toList();
        return system.values(centre, 1, jets)
                .filter(at -> !at.hazards().contains(LoopMap.Hazard.FAULTS))
                .map(at -> Matrix.column(centre, numbers).minus(Matrix.column(at.values(), numbers)))
                .flatMap(gap -> {
                    if (gap.norm().is(Rational.ZERO)) {
                        return Optional.of(centre);
                    }
                    Enclosure radius = numbers.multiply(
                            Enclosure.at(RADIUS),
                            numbers.add(
                                    Enclosure.ONE,
                                    Matrix.column(centre, numbers).norm()));
                    List<Enclosure> box = centre.stream()
                            .map(value -> numbers.around(value, radius))
                            .toList();
                    return jacobian(box)
                            .flatMap(jacobian -> jacobian.minusIdentity().solve(gap.entries()))
                            .map(step -> Matrix.column(centre, numbers)
                                    .plus(Matrix.column(step, numbers))
                                    .entries())
                            .filter(image -> IntStream.range(0, box.size())
                                    .allMatch(i -> box.get(i).contains(image.get(i))));
                });
    }

    private Optional<Matrix> jacobian(List<Enclosure> box) {
        return system.slopes(box, 1, jets)
                .filter(on -> !on.hazards().contains(LoopMap.Hazard.FAULTS)
                        && on.jets().stream().allMatch(jet -> jet.smoothness() == Jet.Smoothness.ANALYTIC))
                .map(on -> on.jacobian(numbers));
    }

    /** A power of the matrix with a norm below 1 has no eigenvalue outside the unit circle, and one whose trace exceeds its height has. */
    public Equilibrium.Stability stability(List<Enclosure> point) {
        // A little around it, so that a kink or a jump at the point itself shows.
        Optional<Matrix> power = jacobian(point.stream()
                .map(value -> numbers.around(value, Enclosure.at(RADIUS)))
                .toList());
        for (int i = 0; i < SQUARINGS && power.isPresent(); i++) {
            Matrix matrix = power.get();
            if (numbers.subtract(matrix.norm(), Enclosure.ONE).surely(Relation.LESS)) {
                return Equilibrium.Stability.STABLE;
            } else if (numbers.subtract(
                            numbers.apply(StandardFunction.ABS, List.of(matrix.trace())), numbers.of(matrix.height()))
                    .surely(Relation.GREATER)) {
                return Equilibrium.Stability.UNSTABLE;
            }
            power = Optional.of(matrix.times(matrix));
        }
        return Equilibrium.Stability.UNDECIDED;
    }
}
