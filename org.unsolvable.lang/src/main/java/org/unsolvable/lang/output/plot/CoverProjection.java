package org.unsolvable.lang.output.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.unsolvable.lang.report.Cover;

/** The cells of a cover in a plane, as few rectangles. They may hold more than the cells, and never less. */
final class CoverProjection {
    static final int MOST_BOXES = 400;

    /** The cells from {@code first} up to {@code end}, which is not among them. */
    private record Stretch(long first, long end) {}

    private record Block(Stretch columns, Stretch rows) {}

    private CoverProjection() {}

    /** The same variable twice stands for its value and its next one, each of which may lie in any cell. */
    static List<PlaneOrbit.Box> of(Cover cover, String across, String up) {
        int first = cover.variables().indexOf(across);
        int second = cover.variables().indexOf(up);
        // Where the edge is too ragged, the grid is made twice as coarse.
        for (int halvings = 0; ; halvings++) {
            List<Block> blocks =
                    first == second ? square(cover, first, halvings) : blocks(cover, first, second, halvings);
            if (blocks.size() <= MOST_BOXES) {
                double width = Math.scalb(cover.widths().get(first).doubleValue(), halvings);
                double height = Math.scalb(cover.widths().get(second).doubleValue(), halvings);
                return blocks.stream()
                        .map(block -> new PlaneOrbit.Box(
                                new PlaneOrbit.Place(block.columns.first * width, block.rows.first * height),
                                new PlaneOrbit.Place(block.columns.end * width, block.rows.end * height)))
                        .toList();
            }
        }
    }

    private static List<Block> square(Cover cover, int variable, int halvings) {
        SortedSet<Long> cells = new TreeSet<>();
        cover.cells().forEach(cell -> cells.add(cell.get(variable) >> halvings));
        List<Stretch> stretches = stretches(cells);
        // One too many shows that the grid is too fine.
        return stretches.stream()
                .flatMap(columns -> stretches.stream().map(rows -> new Block(columns, rows)))
                .limit(MOST_BOXES + 1)
                .toList();
    }

    /** Neighbours in a column are joined, and then equal stretches of neighbouring columns. */
    private static List<Block> blocks(Cover cover, int first, int second, int halvings) {
        SortedMap<Long, SortedSet<Long>> columns = new TreeMap<>();
        cover.cells()
                .forEach(cell -> columns.computeIfAbsent(cell.get(first) >> halvings, column -> new TreeSet<>())
                        .add(cell.get(second) >> halvings));
        Map<Stretch, SortedSet<Long>> columnsWith = new LinkedHashMap<>();
        columns.forEach((column, rows) -> stretches(rows)
                .forEach(stretch -> columnsWith
                        .computeIfAbsent(stretch, key -> new TreeSet<>())
                        .add(column)));
        return columnsWith.entrySet().stream()
                .flatMap(alike -> stretches(alike.getValue()).stream().map(wide -> new Block(wide, alike.getKey())))
                .toList();
    }

    private static List<Stretch> stretches(SortedSet<Long> cells) {
        List<Stretch> stretches = new ArrayList<>();
        long first = 0;
        for (long cell : cells) {
            if (!cells.contains(cell - 1)) {
                first = cell;
            }
            if (!cells.contains(cell + 1)) {
                stretches.add(new Stretch(first, cell + 1));
            }
        }
        return stretches;
    }
}
