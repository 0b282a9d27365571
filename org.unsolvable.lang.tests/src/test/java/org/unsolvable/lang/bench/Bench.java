package org.unsolvable.lang.bench;

import java.io.IOException;

/** {@code ./unsolvable bench}. */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) throws IOException {
        switch (arguments.length == 0 ? "table" : arguments[0]) {
            case "table" -> new TableTwo().print(System.out);
            case "scaling" -> Scaling.print(System.out);
            case "reach" -> Reach.print(System.out);
            case "kernel" -> org.openjdk.jmh.Main.main(new String[] {KernelBenchmark.class.getSimpleName()});
            default -> {
                System.err.println("usage: unsolvable bench [table | scaling | reach | kernel]");
                System.exit(2);
            }
        }
    }
}
