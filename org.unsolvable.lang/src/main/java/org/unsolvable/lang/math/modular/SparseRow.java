package org.unsolvable.lang.math.modular;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Residues other than zero, at rising indices. The arrays are never changed. */
public record SparseRow(int[] indices, long[] values) {
    public static SparseRow of(SortedMap<Integer, Long> entries) {
        List<Map.Entry<Integer, Long>> kept = entries.entrySet().stream()
                .filter(entry -> entry.getValue() != 0)
                .toList();
        return new SparseRow(
                kept.stream().mapToInt(Map.Entry::getKey).toArray(),
                kept.stream().mapToLong(Map.Entry::getValue).toArray());
    }

    public int size() {
        return indices.length;
    }

    /** The columns of rows that are so wide. */
    public static SparseRow[] transposed(List<SparseRow> rows, int width) {
        int[] filled = new int[width];
        rows.forEach(row -> Arrays.stream(row.indices).forEach(column -> filled[column]++));
        SparseRow[] columns = new SparseRow[width];
        Arrays.setAll(columns, column -> new SparseRow(new int[filled[column]], new long[filled[column]]));
        Arrays.fill(filled, 0);
        for (int r = 0; r < rows.size(); r++) {
            SparseRow row = rows.get(r);
            for (int i = 0; i < row.size(); i++) {
                int column = row.indices[i];
                columns[column].indices[filled[column]] = r;
                columns[column].values[filled[column]++] = row.values[i];
            }
        }
        return columns;
    }
}
