package org.unsolvable.lang.math.dynamics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;

/** The least set of cells of a grid that holds a state, and the image of each of its cells. It holds every later state too, also in chaos. */
public final class GridCover {
    private static final int DIGITS = 16;

    /** A cell whose number is larger is out of reach. */
    private static final BigDecimal FARTHEST = BigDecimal.ONE.scaleByPowerOfTen(DIGITS - 4);

    private final Subsystem system;
    private final List<BigDecimal> widths;
    private final Set<List<Long>> cells = new LinkedHashSet<>();
    private final Deque<List<Long>> waiting = new ArrayDeque<>();
    private final Set<LoopMap.Hazard> hazards = EnumSet.noneOf(LoopMap.Hazard.class);
    private final Set<Span> doubted = new HashSet<>();
    private List<Enclosure> hull;

    private GridCover(Subsystem system, List<BigDecimal> widths, List<Enclosure> first) {
        this.system = system;
        this.widths = widths;
        hull = first;
    }

    /**
     * Empty if it leaves the window, or has too many cells.
     *
     * @param widths of a cell; each is 1, 2 or 5 times a power of ten
     */
    public static Optional<GridCover> of(
            Subsystem system, List<BigDecimal> widths, List<Enclosure> first, List<Enclosure> window, Budget budget) {
        GridCover cover = new GridCover(system, widths, first);
        return Optional.of(cover).filter(any -> cover.add(first) && cover.close(window, budget));
    }

    private boolean close(List<Enclosure> window, Budget budget) {
        MeanValue images = new MeanValue(system.map(), new Jets(DIGITS));
        while (!waiting.isEmpty()) {
            budget.spend(Orbit.cost(DIGITS));
            // The latest first, since an orbit that escapes is then seen soon.
            List<Long> cell = waiting.removeLast();
            List<Enclosure> box = system.embed(IntStream.range(0, cell.size())
                    .mapToObj(i -> Enclosure.between(edge(i, cell.get(i)), edge(i, cell.get(i) + 1)))
                    .toList());
            LoopMap.Image image = images.of(box);
            hazards.addAll(image.hazards());
            doubted.addAll(image.doubted());
            Optional<List<Enclosure>> next = image.values()
                    .map(values -> cell.size() == 1
                            ? images.byEnds(box, system.tracked().get(0), values)
                            : values)
                    .map(system::select);
            if (next.isPresent()
                    && !(IntStream.range(0, cell.size())
                                    .allMatch(i ->
                                            window.get(i).contains(next.get().get(i)))
                            && add(next.get()))) {
                return false;
            }
        }
        return true;
    }

    private BigDecimal edge(int axis, long number) {
        return widths.get(axis).multiply(BigDecimal.valueOf(number));
    }

    /** Gives whether there is room for all cells that the box needs. */
    private boolean add(List<Enclosure> box) {
        List<List<Long>> needed = List.of(List.of());
        for (int axis = 0; axis < box.size(); axis++) {
            Enclosure side = box.get(axis);
            if (!side.bounded() || side.size().compareTo(widths.get(axis).multiply(FARTHEST)) > 0) {
                return false;
            }
            long first = number(side.low(), axis, RoundingMode.FLOOR);
            long last = Math.max(first, number(side.high(), axis, RoundingMode.CEILING) - 1);
            if ((last - first + 1) * needed.size() > OrbitLimits.CELLS) {
                return false;
            }
            needed = needed.stream()
                    .flatMap(start -> LongStream.rangeClosed(first, last)
                            .mapToObj(number -> Stream.concat(start.stream(), Stream.of(number))
                                    .toList()))
                    .toList();
        }
        needed.stream().filter(cells::add).forEach(waiting::add);
        hull = IntStream.range(0, box.size())
                .mapToObj(i -> hull.get(i).hull(box.get(i)))
                .toList();
        return cells.size() <= OrbitLimits.CELLS;
    }

    private long number(BigDecimal place, int axis, RoundingMode mode) {
        // A tiny place has a huge scale, which dividing would write out.
        BigDecimal width = widths.get(axis);
        BigDecimal plain = place.abs().compareTo(width) < 0
                ? width.movePointLeft(1).multiply(BigDecimal.valueOf(place.signum()))
                : place;
        return plain.divide(width, 0, mode).longValueExact();
    }

    public List<List<Long>> cells() {
        return List.copyOf(cells);
    }

    /** Of the first state and of all images. */
    public List<Enclosure> hull() {
        return hull;
    }

    public Set<LoopMap.Hazard> hazards() {
        return Collections.unmodifiableSet(hazards);
    }

    /** The claims that may fail in one of its cells. */
    public Set<Span> doubted() {
        return Collections.unmodifiableSet(doubted);
    }
}
