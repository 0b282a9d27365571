package org.unsolvable.lang.tools.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** The command line, for tests in other packages. */
public final class InProcess {
    private InProcess() {}

    /** Gives the exit status. Both streams receive UTF-8. */
    public static int run(List<String> arguments, OutputStream out, OutputStream err) {
        return Main.run(Console.of(InputStream.nullInputStream(), out, err, false), arguments.toArray(String[]::new));
    }
}
