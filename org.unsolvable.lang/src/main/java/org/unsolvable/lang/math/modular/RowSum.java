package org.unsolvable.lang.math.modular;

import java.util.Arrays;

/** Adds up sparse rows in a dense scratch array, which it leaves clean for the next sum. */
public final class RowSum {
    private final PrimeField field;
    private final long[] values;
    /** A bit for each index, of which only the words from {@code first} to {@code last} can hold any. */
    private final long[] touched;

    private int first = Integer.MAX_VALUE;
    private int last = -1;

    public RowSum(int width, PrimeField field) {
        this.field = field;
        values = new long[width];
        touched = new long[width / Long.SIZE + 1];
    }

    public void add(int index, long value) {
        values[index] = field.plus(values[index], value);
        touched[index >> 6] |= 1L << index;
        first = Math.min(first, index >> 6);
        last = Math.max(last, index >> 6);
    }

    public void add(SparseRow row, long factor) {
        int[] indices = row.indices();
        long[] residues = row.values();
        for (int i = 0; i < indices.length; i++) {
            int index = indices[i];
            values[index] = field.plus(values[index], field.times(residues[i], factor));
            touched[index >> 6] |= 1L << index;
        }
        if (indices.length > 0) {
            first = Math.min(first, indices[0] >> 6);
            last = Math.max(last, indices[indices.length - 1] >> 6);
        }
    }

    public SparseRow take() {
        int most = 0;
        for (int word = first; word <= last; word++) {
            most += Long.bitCount(touched[word]);
        }
        int[] indices = new int[most];
        long[] kept = new long[most];
        int size = 0;
        for (int word = first; word <= last; word++) {
            for (long bits = touched[word]; bits != 0; bits &= bits - 1) {
                int index = word << 6 | Long.numberOfTrailingZeros(bits);
                if (values[index] != 0) {
                    indices[size] = index;
                    kept[size++] = values[index];
                    values[index] = 0;
                }
            }
            touched[word] = 0;
        }
        first = Integer.MAX_VALUE;
        last = -1;
        return size == most
                ? new SparseRow(indices, kept)
                : new SparseRow(Arrays.copyOf(indices, size), Arrays.copyOf(kept, size));
    }
}
