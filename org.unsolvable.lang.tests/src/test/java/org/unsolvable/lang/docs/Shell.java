package org.unsolvable.lang.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unsolvable.lang.tools.cli.InProcess;

/** Runs the commands of one page in a folder with a copy of the examples. It refuses what it does not know. */
final class Shell {
    private final Path folder;
    private int status;

    Shell(Path folder) throws IOException {
        this.folder = folder;
        Path examples = Files.createDirectories(folder.resolve("examples"));
        try (Stream<Path> files = Files.list(Page.ROOT.resolve("examples"))) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().matches("[^.]+\\.loop")) {
                    Files.copy(file, examples.resolve(file.getFileName()));
                }
            }
        }
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    int status() {
        return status;
    }

    /** The words of a command, without their quotes and without a comment. */
    static List<String> words(String command) {
        return Page.matches("(\"[^\"]*\"|'[^']*'|\\S+)", command).stream()
                .takeWhile(word -> !word.equals("#"))
                .map(word -> word.replaceAll("^([\"'])(.*)\\1$", "$2"))
                .toList();
    }

    /** What a terminal would show. */
    String run(String command) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(words(command));
        String shown =
                switch (words.remove(0)) {
                    case "unsolvable", "./unsolvable" -> unsolvable(words);
                    case "cat" -> Files.readString(folder.resolve(words.get(0)));
                    case "echo" -> String.join(" ", words).replace("$?", String.valueOf(status)) + "\n";
                    case "java" -> java(words);
                    default -> throw new IllegalArgumentException("The docs test can't run: " + command);
                };
        return shown.replace(folder + File.separator, "");
    }

    private String unsolvable(List<String> words) throws IOException, InterruptedException {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        boolean quiet = words.remove("2>/dev/null");
        List<String> arguments = words.stream()
                .takeWhile(word -> !word.equals("|") && !word.equals(">"))
                .map(this::inFolder)
                .toList();
        List<String> rest = words.subList(arguments.size(), words.size());
        ByteArrayOutputStream out = rest.isEmpty() ? terminal : new ByteArrayOutputStream();
        status = InProcess.run(arguments, out, quiet ? new ByteArrayOutputStream() : terminal);
        if (rest.size() == 2 && rest.get(0).equals(">")) {
            write(rest.get(1), out.toString(UTF_8));
        } else if (rest.equals(List.of("|", "z3", "-in"))) {
            return terminal.toString(UTF_8) + start(rest.subList(1, 3), out.toByteArray());
        } else if (!rest.isEmpty()) {
            throw new IllegalArgumentException("The docs test can't run: " + String.join(" ", rest));
        }
        return terminal.toString(UTF_8);
    }

    /** A JVM can't change its working folder, so the names of files are made absolute. */
    private String inFolder(String word) {
        boolean isFile = word.matches("[\\w/-]+(\\.[a-z]+)+|examples/?|\\.");
        return isFile ? folder.resolve(word).toString() : word;
    }

    /** The packed jar does not exist yet, so the class path of the tests stands in for it. */
    private String java(List<String> words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(words);
        command.replaceAll(word -> word.equals("lib/unsolvable.jar") ? System.getProperty("java.class.path") : word);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        return start(command, new byte[0]);
    }

    private String start(List<String> command, byte[] input) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(Files.write(folder.resolve(".input"), input).toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        status = process.waitFor();
        return output;
    }
}
