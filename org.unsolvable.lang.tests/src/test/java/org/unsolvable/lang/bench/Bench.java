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
            case "processes" ->
                Processes.print(
                        System.out, Stream.of(arguments).skip(1).map(Path::of).toList());
            case "suite" -> System.exit(Suite.run(List.of(arguments).subList(1, arguments.length)));
            case "chains" -> Chains.print(System.out);
            case "reach" -> Reach.print(System.out);
            case "kernel" -> org.openjdk.jmh.Main.main(new String[] {KernelBenchmark.class.getSimpleName()});
            default -> {
                System.err.println(
                        "usage: unsolvable bench [table | scaling | loops | chains | processes [FILE...] | reach | kernel | suite FOLDER [SECONDS]]");
                System.exit(2);
            }
        }
    }
}
