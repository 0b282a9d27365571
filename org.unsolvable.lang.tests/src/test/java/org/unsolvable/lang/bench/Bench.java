package org.unsolvable.lang.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** {@code ./unsolvable bench}. */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) throws IOException {
        switch (arguments.length == 0 ? "table" : arguments[0]) {
            case "table" -> new TableTwo().print(System.out);
            case "scaling" -> Scaling.print(System.out);
            case "loops" -> LoopsInARow.print(System.out);
            case "start" -> Start.print(System.out, paths(arguments));
            case "processes" -> Processes.print(System.out, paths(arguments));
            case "ideals" -> Ideals.print(System.out);
            case "suite" -> System.exit(Suite.run(List.of(arguments).subList(1, arguments.length)));
            case "chains" -> Chains.print(System.out);
            case "witnesses" -> WitnessCost.print(System.out, paths(arguments));
            case "reach" -> Reach.print(System.out);
            case "kernel" -> org.openjdk.jmh.Main.main(new String[] {KernelBenchmark.class.getSimpleName()});
            default -> {
                System.err.println(
                        "usage: unsolvable bench [table | start [LAUNCHER...] | processes [FILE...] | reach | ideals | scaling | loops | chains | witnesses [FILE...] | kernel | suite FOLDER [SECONDS] [FLAG...]]");
                System.exit(2);
            }
        }
    }

    private static List<Path> paths(String[] arguments) {
        return Stream.of(arguments).skip(1).map(Path::of).toList();
    }
}
