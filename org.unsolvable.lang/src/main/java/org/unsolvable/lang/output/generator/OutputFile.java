package org.unsolvable.lang.output.generator;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that are generated for a source, and how they are named. */
public enum OutputFile {
    SOLVABLE_LOOP(".solvable.loop", "# ", ""),
    INVARIANTS(".invariants.md", "<!-- ", " -->");

    /** The first has the right to the outputs where two sources share a stem. */
    static final List<String> SOURCE_EXTENSIONS = List.of(".loop", ".prob");

    private final String suffix;
    private final String commentStart;
    private final String commentEnd;

    OutputFile(String suffix, String commentStart, String commentEnd) {
        this.suffix = suffix;
        this.commentStart = commentStart;
        this.commentEnd = commentEnd;
    }

    public static boolean isOutput(String fileName) {
        return Stream.of(values()).anyMatch(output -> fileName.endsWith(output.suffix));
    }

    /** A loop that is not itself generated. */
    public static boolean isSource(String fileName) {
        return SOURCE_EXTENSIONS.stream().anyMatch(fileName::endsWith) && !isOutput(fileName);
    }

    public Path beside(Path source) {
        return source.resolveSibling(nameFor(source.getFileName().toString()));
    }

    String nameFor(String sourceName) {
        return stem(sourceName) + suffix;
    }

    static String stem(String sourceName) {
        int dot = sourceName.lastIndexOf('.');
        return dot < 0 ? sourceName : sourceName.substring(0, dot);
    }

    /** The names of the sources that could have an output of this name. */
    static List<String> sourcesOf(String outputName) {
        return Stream.of(values())
                .filter(output -> outputName.endsWith(output.suffix))
                .map(output -> outputName.substring(0, outputName.length() - output.suffix.length()))
                .flatMap(stem -> SOURCE_EXTENSIONS.stream().map(extension -> stem + extension))
                .toList();
    }

    String comment(String line) {
        return commentStart + line + commentEnd + "\n";
    }
}
