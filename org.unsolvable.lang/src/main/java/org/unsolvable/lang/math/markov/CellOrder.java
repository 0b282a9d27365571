package org.unsolvable.lang.math.markov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Which cells of a chain lead to which. */
final class CellOrder {
    private final CellChain chain;
    private final int[][] predecessors;

    CellOrder(CellChain chain) {
        this.chain = chain;
        int[] counts = new int[chain.cells()];
        for (int cell = 0; cell < counts.length; cell++) {
            for (int next : chain.successors(cell)) {
                counts[next]++;
            }
        }
        predecessors = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int cell = 0; cell < counts.length; cell++) {
            for (int next : chain.successors(cell)) {
                predecessors[next][--counts[next]] = cell;
            }
        }
    }

    /** For each cell, the highest value among those that it may lead to, itself included. */
    double[] highestAhead(double[] values) {
        double[] highest = new double[values.length];
        BitSet seen = new BitSet();
        int[] waiting = new int[values.length];
        IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -values[cell]))
                .forEachOrdered(source -> {
                    int count = seen.get(source) ? 0 : 1;
                    waiting[0] = source;
                    seen.set(source);
                    while (count > 0) {
                        int cell = waiting[--count];
                        highest[cell] = values[source];
                        for (int earlier : predecessors[cell]) {
                            if (!seen.get(earlier)) {
                                seen.set(earlier);
                                waiting[count++] = earlier;
                            }
                        }
                    }
                });
        return highest;
    }

    /** Each after those that it leads to, except along a cycle. */
    int[] lastFirst() {
        int[] order = new int[chain.cells()];
        int[] tried = new int[order.length];
        int[] path = new int[order.length];
        BitSet seen = new BitSet();
        int done = 0;
        for (int root = 0; root < order.length; root = seen.nextClearBit(root)) {
            seen.set(root);
            path[0] = root;
            for (int depth = 0; depth >= 0; ) {
                int cell = path[depth];
                int[] next = chain.successors(cell);
                if (tried[cell] == next.length) {
                    order[done++] = path[depth--];
                } else if (!seen.get(next[tried[cell]++])) {
                    path[++depth] = next[tried[cell] - 1];
                    seen.set(path[depth]);
                }
            }
        }
        return order;
    }
}
