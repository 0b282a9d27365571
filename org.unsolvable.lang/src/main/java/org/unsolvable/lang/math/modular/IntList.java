package org.unsolvable.lang.math.modular;

import java.util.Arrays;

/** A growing list of ints, without boxes. */
public final class IntList {
    private int[] items = new int[4];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    public int size() {
        return size;
    }

    public int removeLast() {
        return items[--size];
    }

    public void clear() {
        size = 0;
    }
}
