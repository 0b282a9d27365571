package org.unsolvable.lang.tools.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/** The command line, for tests in other packages. */
public final class InProcess {
    private InProcess() {}

    /** The flags of Polar's that only get a line of advice. */
    public static Set<String> advisedFlags() {
        return PolarLine.advisedFlags();
    }

    /** Gives the exit status. Both streams receive UTF-8. */
    public static int run(List<String> arguments, OutputStream out, OutputStream err) {
        return Main.run(Console.of(InputStream.nullInputStream(), out, err, false), arguments.toArray(String[]::new));
    }
}
