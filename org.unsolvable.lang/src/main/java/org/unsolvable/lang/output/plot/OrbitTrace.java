package org.unsolvable.lang.output.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unsolvable.lang.report.Cover;
import org.unsolvable.lang.report.Equilibrium;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.Formula;

/** Follows one run through the plane of two variables, or of one and its next value, and adds what is proved there. */
final class OrbitTrace {
    /** The share of the picture's width or height that a dot or two can cover. */
    private static final double SPECK = 0.02;

    private final LoopReport report;
    private final List<String> plane;
    private final SymbolValues values;
    private final SimulatedRun run;
    private final List<String> notes;

    /** The variables' values at the loop's head, for as long as they are known. */
    private final List<PlaneOrbit.Place> visited = new ArrayList<>();

    private boolean blurred;

    OrbitTrace(LoopReport report, List<String> plane, SymbolValues values, SimulatedRun run, List<String> notes) {
        this.report = report;
        this.plane = plane;
        this.values = values;
        this.run = run;
        this.notes = notes;
    }

    private String across() {
        return plane.get(0);
    }

    private String up() {
        return plane.get(plane.size() - 1);
    }

    /** Whether rounding has ended the run early, so that more digits would take it further. */
    boolean isBlurred() {
        return blurred;
    }

    Plot plot(int iterations) {
        Optional<String> ending = follow(iterations);
        List<PlaneOrbit.Place> states = plane.size() > 1
                ? List.copyOf(visited)
                : IntStream.range(1, visited.size())
                        .mapToObj(n -> new PlaneOrbit.Place(
                                visited.get(n - 1).across(), visited.get(n).across()))
                        .toList();
        Optional<Cover> cover =
                report.dynamics().cover().filter(found -> found.variables().containsAll(plane));
        List<PlaneOrbit.Box> region = cover.map(this::cells).orElseGet(this::ranges);
        int from = cover.map(Cover::from).orElse(0);
        PlaneOrbit bare = new PlaneOrbit(states, region, from, List.of());
        if (!region.isEmpty() && isSpeck(bare, PlaneOrbit.Place::across) && isSpeck(bare, PlaneOrbit.Place::up)) {
            notes.add("The region is so tight that the dots may hide it.");
        }
        courses().forEach(course -> course.tendency().ifPresent(notes::add));
        List<PlaneOrbit.FixedPoint> fixedPoints = fixedPointsNear(bare);
        notes.add(ending.orElse("The run is drawn up to iteration " + iterations + "."));
        return Plot.of(
                new Plot.Titles(across(), plane.size() > 1 ? up() : "next " + up()),
                iterations,
                notes,
                new PlaneOrbit(states, region, from, fixedPoints));
    }

    /** Gives a sentence on why the run has fewer points than were asked for. */
    private Optional<String> follow(int iterations) {
        for (int n = 0; n <= iterations; n++) {
            if (n > 0) {
                run.iterate();
            }
            if (run.ended()) {
                // The values at a break are no state at the head, and may lie outside the region.
                return Optional.of("The run leaves the loop at iteration " + run.iterations() + ".");
            }
            Ball first = run.value(across());
            Ball second = run.value(up());
            if (Double.isNaN(first.value()) || Double.isNaN(second.value())) {
                blurred = !first.isTooLarge() && !second.isTooLarge() && !run.faulted();
                return Optional.of("From iteration " + n + ", the run "
                        + run.failure().map(why -> "cannot go on: " + why).orElse(whyUnknown(first, second))
                        + ".");
            }
            visited.add(new PlaneOrbit.Place(first.value(), second.value()));
        }
        return Optional.empty();
    }

    private static String whyUnknown(Ball first, Ball second) {
        if (first.isTooLarge() || second.isTooLarge()) {
            return "is too large to follow";
        }
        return first.isLost() || second.isLost()
                ? "is too large or too uncertain to follow"
                : "is lost in rounding errors";
    }

    private List<PlaneOrbit.Box> cells(Cover cover) {
        notes.add("Proved: " + (cover.from() == 0 ? "in every iteration" : "from iteration " + cover.from() + " on")
                + ", the orbit lies in the shaded region.");
        return CoverProjection.of(cover, across(), up());
    }

    private static boolean isSpeck(PlaneOrbit orbit, ToDoubleFunction<PlaneOrbit.Place> direction) {
        DoubleSummaryStatistics range = orbit.places().mapToDouble(direction).summaryStatistics();
        return orbit.region().stream()
                        .mapToDouble(box -> direction.applyAsDouble(box.high()) - direction.applyAsDouble(box.low()))
                        .sum()
                < SPECK * (range.getMax() - range.getMin());
    }

    private List<ProvedCourse> courses() {
        return plane.stream()
                .map(name -> new ProvedCourse(report, new Formula.Name(name)))
                .toList();
    }

    private List<PlaneOrbit.Box> ranges() {
        List<ProvedCourse> courses = courses();
        List<String> bounds =
                courses.stream().flatMap(course -> course.inequality().stream()).toList();
        if (!bounds.isEmpty()) {
            notes.add("Proved: " + String.join(" and ", bounds) + " in every iteration.");
        }
        if (bounds.size() < plane.size()) {
            notes.add("No region is proved to hold the orbit.");
            return List.of();
        }
        Plot.Range wide = courses.get(0).range().orElseThrow();
        Plot.Range high = courses.get(courses.size() - 1).range().orElseThrow();
        return List.of(new PlaneOrbit.Box(
                new PlaneOrbit.Place(wide.low(), high.low()), new PlaneOrbit.Place(wide.high(), high.high())));
    }

    /** One that is far off would shrink the orbit to a speck. */
    private List<PlaneOrbit.FixedPoint> fixedPointsNear(PlaneOrbit orbit) {
        List<PlaneOrbit.FixedPoint> all = report.dynamics().equilibria().stream()
                .flatMap(equilibrium -> fixedPoint(equilibrium).stream())
                .toList();
        List<PlaneOrbit.FixedPoint> near = all.stream()
                .filter(point -> isNear(point.place(), orbit, PlaneOrbit.Place::across)
                        && isNear(point.place(), orbit, PlaneOrbit.Place::up))
                .toList();
        int far = all.size() - near.size();
        if (far > 0) {
            notes.add((far == 1 ? "One fixed point lies" : far + " fixed points lie") + " outside the picture.");
        }
        return near;
    }

    private static boolean isNear(
            PlaneOrbit.Place place, PlaneOrbit orbit, ToDoubleFunction<PlaneOrbit.Place> direction) {
        DoubleSummaryStatistics range = orbit.places().mapToDouble(direction).summaryStatistics();
        double reach = range.getMax() - range.getMin();
        double value = direction.applyAsDouble(place);
        return reach <= 0 || value >= range.getMin() - reach && value <= range.getMax() + reach;
    }

    /** Empty if it has no real place for these values of the parameters. */
    private Optional<PlaneOrbit.FixedPoint> fixedPoint(Equilibrium equilibrium) {
        try {
            boolean stable = equilibrium.stability() == Equilibrium.Stability.CONDITIONAL
                    && equilibrium.conditions().stream().allMatch(values::meet);
            return coordinate(equilibrium, across())
                    .flatMap(first -> coordinate(equilibrium, up()).map(second -> new PlaneOrbit.Place(first, second)))
                    .map(place -> new PlaneOrbit.FixedPoint(
                            place, stable ? Equilibrium.Stability.STABLE : equilibrium.stability()));
        } catch (NotSimulated noValue) {
            return Optional.empty();
        }
    }

    private Optional<Double> coordinate(Equilibrium equilibrium, String variable) {
        return equilibrium.point().stream()
                .filter(coordinate -> coordinate.variable().equals(variable))
                .findFirst()
                .flatMap(coordinate -> coordinate
                        .number()
                        .map(ProvedCourse::middle)
                        .or(() -> coordinate.exact().flatMap(values::real)))
                .filter(Axis::isDrawn);
    }
}
