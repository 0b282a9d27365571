package org.unsolvable.lang.output.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.report.Cover;

class CoverProjectionTest {
    static PlaneOrbit.Box box(double left, double bottom, double right, double top) {
        return new PlaneOrbit.Box(new PlaneOrbit.Place(left, bottom), new PlaneOrbit.Place(right, top));
    }

    static boolean holds(List<PlaneOrbit.Box> region, PlaneOrbit.Place place) {
        return region.stream()
                .anyMatch(box -> box.low().across() <= place.across()
                        && place.across() <= box.high().across()
                        && box.low().up() <= place.up()
                        && place.up() <= box.high().up());
    }

    @Test
    void cellsAreProjectedAndJoined() {
        Cover cover = new Cover(
                List.of("x", "y", "z"),
                0,
                List.of(new BigDecimal("0.5"), BigDecimal.TEN, new BigDecimal("2")),
                List.of(
                        List.of(-1L, 0L, 0L),
                        List.of(-1L, 7L, 0L),
                        List.of(-1L, 3L, 1L),
                        List.of(0L, 0L, 0L),
                        List.of(0L, 0L, 1L),
                        List.of(2L, 0L, 0L)));
        assertEquals(List.of(box(-0.5, 0, 0.5, 4), box(1, 0, 1.5, 2)), CoverProjection.of(cover, "x", "z"));
    }

    @Test
    void aValueAndItsNextMayLieInAnyTwoCells() {
        Cover cover =
                new Cover(List.of("x"), 0, List.of(BigDecimal.ONE), List.of(List.of(0L), List.of(1L), List.of(5L)));
        assertEquals(
                Set.of(box(0, 0, 2, 2), box(0, 5, 2, 6), box(5, 0, 6, 2), box(5, 5, 6, 6)),
                Set.copyOf(CoverProjection.of(cover, "x", "x")));
    }

    @Test
    void aRaggedCoverGetsFewBoxesThatHoldEachCell() {
        Random random = new Random(1);
        List<List<Long>> cells = Stream.generate(() -> List.of(random.nextLong(-200, 200), random.nextLong(-200, 200)))
                .limit(3000)
                .toList();
        List<PlaneOrbit.Box> region = CoverProjection.of(
                new Cover(List.of("x", "y"), 0, Collections.nCopies(2, BigDecimal.ONE), cells), "x", "y");
        assertTrue(region.size() <= CoverProjection.MOST_BOXES);
        cells.forEach(cell ->
                assertTrue(holds(region, new PlaneOrbit.Place(cell.get(0) + 0.5, cell.get(1) + 0.5)), cell::toString));
    }
}
