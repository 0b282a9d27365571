package org.unsolvable.lang.tools.cli;

import java.util.List;

/** Tells files from the values of a flag that takes all that follows it. No goal and no variable ends like a file. */
final class FileWords {
    private FileWords() {}

    static boolean isFile(String word) {
        return !word.startsWith("-") && word.matches("(?s).*\\.\\p{Alpha}+");
    }

    /** Moves the files among the values to {@code files}, and gives the rest. */
    static List<String> without(List<String> values, List<String> files) {
        values.stream().filter(FileWords::isFile).forEach(files::add);
        return values.stream().filter(word -> !isFile(word)).toList();
    }
}
