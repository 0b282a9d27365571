package org.unsolvable.lang.math.logic;

import com.microsoft.z3.Context;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The command that runs {@link SolverMain} with this Java and these classes, be they a bundle, a jar or a folder. */
final class SolverCommand {
    /** This system property is the most memory for Z3 in its own process, in megabytes. */
    static final String MEMORY = "unsolvable.solver.megabytes";

    /** The launcher names its archive of classes in this system property. */
    private static final String ARCHIVE = "unsolvable.classes";

    private static final int MEGABYTES = 2048;

    private static final List<String> OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "--enable-native-access=ALL-UNNAMED",
            // Standard output is for replies.
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            // A crash leaves no file in the user's folder.
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:-UsePerfData",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xmx512m",
            // Z3 recurses on the stack of the thread that calls it.
            "-Xss256m");

    /** These may hold an agent, or a second collector. */
    private static final Set<String> OPTIONS_OF_THE_PARENT =
            Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private SolverCommand() {}

    static Process start() throws IOException {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(OPTIONS);
        String archive = System.getProperty(ARCHIVE);
        if (archive != null) {
            words.add("-XX:SharedArchiveFile=" + archive);
        }
        Set<String> classPath = new LinkedHashSet<>(List.of(origin(SolverMain.class), origin(Context.class)));
        words.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), SolverMain.class.getName()));
        words.add(Integer.getInteger(MEMORY, MEGABYTES).toString());
        ProcessBuilder command = new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().keySet().removeAll(OPTIONS_OF_THE_PARENT);
        return command.start();
    }

    private static String origin(Class<?> type) throws IOException {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        if (location == null || !location.getProtocol().equals("file")) {
            throw new IOException("the class " + type.getName() + " comes from no file");
        }
        // Equinox does not escape the path, and the JDK does.
        File unescaped = new File(location.getPath());
        return (unescaped.exists() ? unescaped : new File(URI.create(location.toString()))).getPath();
    }
}
