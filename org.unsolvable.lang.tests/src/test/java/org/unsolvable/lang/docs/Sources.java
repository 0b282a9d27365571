package org.unsolvable.lang.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The project's own Java and Python files, in which the names of a page are looked up. */
final class Sources {
    private final List<Source> files = new ArrayList<>();

    /** Classes that the project imports, and words that it reads or writes, such as {@code Normal}. */
    private final Set<String> otherNames = new HashSet<>();

    /** {@code name} is the path with dots, and without its ending. */
    private record Source(String name, String text) {
        boolean holds(String word) {
            return Pattern.compile("\\b" + word + "\\b").matcher(text).find();
        }
    }

    Sources() throws IOException {
        for (String module : List.of("org.unsolvable.lang", "org.unsolvable.lang.ui", "org.unsolvable.lang.tests")) {
            try (Stream<Path> paths = Files.walk(Page.ROOT.resolve(module).resolve("src"))) {
                for (Path path : paths.toList()) {
                    if (path.toString().matches(".*\\.(java|py|xtext)")) {
                        add(path, !module.endsWith(".tests"));
                    }
                }
            }
        }
    }

    private void add(Path path, boolean product) throws IOException {
        String text = Files.readString(path);
        files.add(new Source(path.toString().replaceAll("\\.\\w+$", "").replaceAll("[/\\\\]", "."), text));
        otherNames.addAll(Page.matches("(?m)^import [\\w.]+\\.(\\w+);", text));
        otherNames.addAll(Page.matches("\\b(?:class|record|enum|interface|new|extends) ([A-Z]\\w*)", text));
        if (product) {
            otherNames.addAll(Page.matches("[\"']([A-Z]\\w*)[\"'(]", text));
        }
    }

    /** Takes {@code Budget}, {@code program.budget.Budget} and {@code Budget.enforce}. */
    boolean hasClass(String written) {
        String type = Page.matches("^((?:[a-z]+\\.)*[A-Z]\\w*)", written).get(0);
        List<String> members = Page.matches("\\.(\\w+)", written.substring(type.length()));
        return otherNames.contains(written)
                || files.stream()
                        .anyMatch(file -> file.name().endsWith("." + type)
                                && members.stream().allMatch(file::holds));
    }

    boolean hasPackage(String name) {
        return files.stream().anyMatch(file -> file.name().contains(".org.unsolvable.lang." + name + "."));
    }
}
