package org.unsolvable.lang.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.tools.cli.Main;

/**
 * Holds the answers for a folder of tasks against its verdicts.tsv, whose lines have a file's name and true, false or open.
 *
 * @param analysis gives the JSON for a task; nothing if it came too late
 */
record Suite(Function<Path, String> analysis, PrintStream out) {
    private static final int USAGE = 2;

    /** What an answer is worth. An answer to an open task counts as unknown. */
    private enum Score {
        RIGHT,
        UNKNOWN,
        WRONG
    }

    /** The arguments are the folder, and perhaps the seconds for each task. Gives the exit status. */
    static int run(List<String> arguments) throws IOException {
        if (arguments.isEmpty()
                || arguments.size() > 2
                || !arguments.stream().skip(1).allMatch(word -> word.matches("[1-9]\\d{0,5}"))) {
            System.err.println("usage: unsolvable bench suite FOLDER [SECONDS]");
            return USAGE;
        }
        int seconds = arguments.size() > 1 ? Integer.parseInt(arguments.get(1)) : 20;
        return new Suite(task -> inItsOwnProcess(task, seconds), System.out).print(Path.of(arguments.get(0)));
    }

    /** The time includes the start of Java, so the analysis is given a little less. */
    private static String inItsOwnProcess(Path task, int seconds) {
        try {
            Path answer = Files.createTempFile("unsolvable", ".json");
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:+UseSerialGC",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "analyze",
                            task.toString(),
                            "--json",
                            "--timeout",
                            String.valueOf(Math.max(seconds - 2, seconds / 2.0)))
                    .redirectOutput(answer.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                return process.waitFor(seconds, TimeUnit.SECONDS) ? Files.readString(answer) : "";
            } finally {
                process.destroyForcibly().waitFor();
                Files.delete(answer);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    int print(Path folder) throws IOException {
        Path table = folder.resolve("verdicts.tsv");
        if (!Files.isRegularFile(table)) {
            out.println(table + ": error: there is no such file");
            return USAGE;
        }
        List<String> lines = new String(Files.readAllBytes(table), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .toList();
        Map<String, String> tasks = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String[] cells = lines.get(i).strip().toLowerCase(Locale.ROOT).split("\\s*\t\\s*");
            String name = lines.get(i).strip().split("\\s*\t")[0];
            if (name.isEmpty() || name.startsWith("#")) {
                continue;
            } else if (cells.length < 2
                    || !cells[1].matches("true|false|open")
                    || !Files.isRegularFile(folder.resolve(name))) {
                out.println(table + ":" + (i + 1)
                        + ": error: expected the name of a file in this folder, a tab, and true, false or open");
                return USAGE;
            }
            tasks.put(name, cells[1]);
        }
        return print(folder, tasks);
    }

    private int print(Path folder, Map<String, String> tasks) {
        String row = "%-" + tasks.keySet().stream().mapToInt(String::length).reduce(4, Math::max)
                + "s  %-8s  %-7s  %-7s  %7s%n";
        out.printf(row, "task", "expected", "answer", "score", "seconds");
        Map<Score, Integer> counts = new EnumMap<>(Score.class);
        double total = 0;
        for (Map.Entry<String, String> task : tasks.entrySet()) {
            long start = System.nanoTime();
            String answer = answer(analysis.apply(folder.resolve(task.getKey())));
            double seconds = (System.nanoTime() - start) / 1e9;
            Score score = !answer.matches("true|false") || task.getValue().equals("open")
                    ? Score.UNKNOWN
                    : answer.equals(task.getValue()) ? Score.RIGHT : Score.WRONG;
            counts.merge(score, 1, Integer::sum);
            total += seconds;
            out.printf(
                    row,
                    task.getKey(),
                    task.getValue(),
                    answer,
                    score.name().toLowerCase(Locale.ROOT),
                    String.format(Locale.ROOT, "%.1f", seconds));
        }
        out.printf(
                Locale.ROOT,
                "%s, in %.1f s%n",
                Stream.of(Score.values())
                        .map(score -> counts.getOrDefault(score, 0) + " "
                                + score.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", ")),
                total);
        return counts.containsKey(Score.WRONG) ? 1 : 0;
    }

    /** A task is true if all its claims are proved, and false if one is refuted. */
    private static String answer(String json) {
        if (json.isBlank()) {
            return "none";
        }
        Set<String> statuses = fields(json, "claims", "status");
        if (statuses.contains("refuted")) {
            return "false";
        }
        return statuses.equals(Set.of("proved"))
                ? "true"
                : fields(json, "diagnostics", "severity").contains("error") ? "error" : "unknown";
    }

    private static Set<String> fields(String json, String list, String field) {
        return JsonParser.parseString(json).getAsJsonObject().getAsJsonArray(list).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(entry -> entry.get(field).getAsString())
                .collect(Collectors.toSet());
    }
}
