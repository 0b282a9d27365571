package org.unsolvable.lang.math.modular;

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
}
