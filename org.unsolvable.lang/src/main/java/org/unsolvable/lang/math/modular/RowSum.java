package org.unsolvable.lang.math.modular;

import java.util.Arrays;
import java.util.BitSet;

/** Adds up sparse rows in a dense scratch array, which it leaves clean for the next sum. */
public final class RowSum {
    private final PrimeField field;
    private final long[] values;
    private final BitSet touched;

    public RowSum(int width, PrimeField field) {
        this.field = field;
        values = new long[width];
        touched = new BitSet(width);
    }

    public void add(int index, long value) {
        values[index] = field.plus(values[index], value);
        touched.set(index);
    }

    public void add(SparseRow row, long factor) {
        for (int i = 0; i < row.size(); i++) {
            add(row.indices()[i], field.times(row.values()[i], factor));
        }
    }

    public SparseRow take() {
        int[] indices = new int[touched.cardinality()];
        long[] kept = new long[indices.length];
        int size = 0;
        for (int index = touched.nextSetBit(0); index >= 0; index = touched.nextSetBit(index + 1)) {
            if (values[index] != 0) {
                indices[size] = index;
                kept[size++] = values[index];
                values[index] = 0;
            }
        }
        touched.clear();
        return new SparseRow(Arrays.copyOf(indices, size), Arrays.copyOf(kept, size));
    }
}
