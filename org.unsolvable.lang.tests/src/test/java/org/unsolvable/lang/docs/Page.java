package org.unsolvable.lang.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown file, as its fenced blocks and the prose between them. */
record Page(Path file, String prose, List<Block> blocks) {
    static final Path ROOT =
            Path.of(System.getProperty("unsolvable.root")).toAbsolutePath().normalize();

    private static final String FENCE = "```";

    /** {@code marks} are the words after the opening fence, which is in {@code line}. */
    record Block(int line, List<String> marks, List<String> lines) {
        String text() {
            return String.join("\n", lines) + "\n";
        }

        /** A block without a mark counts too if it looks like a loop, so that none escapes by a forgotten mark. */
        boolean isLoop() {
            return marks.isEmpty()
                    ? !isTranscript() && lines.contains("end") && text().matches("(?s)(.*\n)?while .*")
                    : marks.get(0).equals("loop");
        }

        boolean isTranscript() {
            return !lines.isEmpty() && lines.get(0).startsWith("$ ");
        }
    }

    static List<Page> all() throws IOException {
        try (Stream<Path> top = Files.list(ROOT);
                Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .map(Page::read)
                    .toList();
        }
    }

    static Page read(Path file) {
        try {
            return of(file, Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Page of(Path file, String text) {
        StringBuilder prose = new StringBuilder();
        List<Block> blocks = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith(FENCE)) {
                List<String> rest = lines.subList(i + 1, lines.size());
                int length = rest.indexOf(FENCE);
                if (length < 0) {
                    throw new IllegalArgumentException(file + ":" + (i + 1) + ": the block is not closed");
                }
                blocks.add(
                        new Block(i + 1, matches("(\\S+)", line.substring(FENCE.length())), rest.subList(0, length)));
                i += length + 1;
            } else {
                prose.append(line).append('\n');
            }
        }
        return new Page(file, prose.toString(), blocks);
    }

    /** What stands between backticks in the prose. */
    List<String> codeSpans() {
        return matches("`([^`]+)`", prose.replace('\n', ' '));
    }

    /** The targets of links and images. */
    List<String> links() {
        return matches("]\\(([^)\\s]+)\\)", prose.replaceAll("`[^`]+`", ""));
    }

    /** The anchors of the headings, as GitHub makes them. */
    List<String> anchors() {
        return matches("(?m)^#+ (.+)$", prose).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** The first group of each match. */
    static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }
}
