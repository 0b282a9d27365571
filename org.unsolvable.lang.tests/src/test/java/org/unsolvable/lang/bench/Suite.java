package org.unsolvable.lang.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.tools.cli.Main;

/**
 * Holds the answers for a folder of tasks against its verdicts.tsv, whose lines have a file's name and a verdict. Its
 * ask.txt has the question and any flags; without one, the claims are asked for.
 *
 * @param analysis gives what {@code analyze --json} prints for a task and flags; nothing if it came too late
 */
record Suite(BiFunction<Path, List<String>, Optional<String>> analysis, PrintStream out) {
    private static final int USAGE = 2;

    private record Outcome(String answer, SuiteQuestion.Score score) {}

    /** The arguments are the folder, perhaps the seconds for each task, and flags for {@code analyze}. Gives the exit status. */
    static int run(List<String> arguments) throws IOException {
        List<String> plain =
                arguments.stream().takeWhile(word -> !word.startsWith("--")).toList();
        if (plain.isEmpty()
                || plain.size() > 2
                || !plain.stream().skip(1).allMatch(word -> word.matches("[1-9]\\d{0,5}"))) {
            System.err.println("usage: unsolvable bench suite FOLDER [SECONDS] [FLAG...]");
            return USAGE;
        }
        int seconds = plain.size() > 1 ? Integer.parseInt(plain.get(1)) : 20;
        return new Suite((task, flags) -> inItsOwnProcess(task, flags, seconds), System.out)
                .print(Path.of(plain.get(0)), arguments.subList(plain.size(), arguments.size()));
    }

    /** The time includes the start of Java, so the analysis is given a little less. */
    private static Optional<String> inItsOwnProcess(Path task, List<String> flags, int seconds) {
        try {
            Path answer = Files.createTempFile("unsolvable", ".json");
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:+UseSerialGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName(),
                    "analyze",
                    task.toString(),
                    "--json",
                    "--timeout",
                    String.valueOf(Math.max(seconds - 2, seconds / 2.0))));
            command.addAll(flags);
            Process process = new ProcessBuilder(command)
                    .redirectOutput(answer.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
                    return Optional.empty();
                } else if (process.exitValue() == USAGE) {
                    throw new IllegalArgumentException("analyze does not take the flags " + String.join(" ", flags));
                }
                return Optional.of(Files.readString(answer));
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

    int print(Path folder, List<String> more) throws IOException {
        Path ask = folder.resolve("ask.txt");
        List<String> words = Files.exists(ask) ? List.of(text(ask).strip().split("\\s+")) : List.of("claims");
        Optional<SuiteQuestion> question = Stream.of(SuiteQuestion.values())
                .filter(one -> one.name().equalsIgnoreCase(words.get(0)))
                .findFirst();
        if (question.isEmpty()) {
            out.println(ask + ": error: expected claims, ends or degree, and then any flags");
            return USAGE;
        }
        return print(
                folder,
                question.get(),
                Stream.concat(words.stream().skip(1), more.stream()).toList());
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
    }

    private int print(Path folder, SuiteQuestion question, List<String> flags) throws IOException {
        Path table = folder.resolve("verdicts.tsv");
        if (!Files.isRegularFile(table)) {
            out.println(table + ": error: there is no such file");
            return USAGE;
        }
        List<String> lines = text(table).lines().toList();
        Map<String, String> tasks = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String[] cells = lines.get(i).strip().toLowerCase(Locale.ROOT).split("\\s*\t\\s*");
            String name = lines.get(i).strip().split("\\s*\t")[0];
            if (name.isEmpty() || name.startsWith("#")) {
                continue;
            } else if (cells.length < 2 || !question.allows(cells[1]) || !Files.isRegularFile(folder.resolve(name))) {
                out.println(table + ":" + (i + 1) + ": error: expected the name of a file in this folder, a tab, and "
                        + question.allowed());
                return USAGE;
            }
            tasks.put(name, cells[1]);
        }
        return print(tasks, (task, verdict) -> outcome(analysis.apply(folder.resolve(task), flags), question, verdict));
    }

    private int print(Map<String, String> tasks, BiFunction<String, String, Outcome> judge) {
        String row = "%-" + tasks.keySet().stream().mapToInt(String::length).reduce(4, Math::max)
                + "s  %-8s  %-7s  %7s  %s%n";
        out.printf(row, "task", "expected", "score", "seconds", "answer");
        Map<SuiteQuestion.Score, Integer> counts = new EnumMap<>(SuiteQuestion.Score.class);
        double total = 0;
        for (Map.Entry<String, String> task : tasks.entrySet()) {
            long start = System.nanoTime();
            Outcome outcome = judge.apply(task.getKey(), task.getValue());
            double seconds = (System.nanoTime() - start) / 1e9;
            counts.merge(outcome.score(), 1, Integer::sum);
            total += seconds;
            out.printf(
                    row,
                    task.getKey(),
                    task.getValue(),
                    outcome.score().name().toLowerCase(Locale.ROOT),
                    String.format(Locale.ROOT, "%.1f", seconds),
                    outcome.answer());
        }
        out.printf(
                Locale.ROOT,
                "%s, in %.1f s%n",
                Stream.of(SuiteQuestion.Score.values())
                        .map(score -> counts.getOrDefault(score, 0) + " "
                                + score.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", ")),
                total);
        return counts.containsKey(SuiteQuestion.Score.WRONG) ? 1 : 0;
    }

    private static Outcome outcome(Optional<String> printed, SuiteQuestion question, String verdict) {
        if (printed.isEmpty()) {
            return new Outcome("too late", SuiteQuestion.Score.MISSED);
        } else if (!printed.get().startsWith("{")) {
            return new Outcome("none", SuiteQuestion.Score.REFUSED);
        }
        JsonObject json = JsonParser.parseString(printed.get()).getAsJsonObject();
        return question.answer(json)
                .map(answer -> new Outcome(answer, question.score(answer, verdict)))
                .or(() -> error(json).map(why -> new Outcome(why, SuiteQuestion.Score.REFUSED)))
                .orElse(new Outcome("unknown", SuiteQuestion.Score.MISSED));
    }

    /** A refuted claim is an error too, but no refusal. */
    private static Optional<String> error(JsonObject json) {
        return json.getAsJsonArray("diagnostics").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(one -> one.get("severity").getAsString().equals("error")
                        && !one.get("code").getAsString().equals(Diagnostic.REFUTED_CLAIM))
                .map(one -> one.get("message").getAsString())
                .findFirst();
    }
}
