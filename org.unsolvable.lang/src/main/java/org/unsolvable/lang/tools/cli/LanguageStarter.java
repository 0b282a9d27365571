package org.unsolvable.lang.tools.cli;

import org.unsolvable.lang.tools.editor.LoopLanguage;

/** Starts Xtext, the slowest part of a short run, while the flags are read, and before any time limit begins. */
final class LanguageStarter {
    private final LoopLanguage language = new LoopLanguage();
    private volatile boolean starting;
    private boolean started;

    void startEarly() {
        starting = true;
        Thread thread = new Thread(this::start, "starting the parser");
        thread.setDaemon(true);
        // A failure here recurs in the thread that needs the language, which reports it.
        thread.setUncaughtExceptionHandler((failed, cause) -> {});
        thread.start();
    }

    /** Where the parser is still on its way, the wait is put to use. */
    LoopLanguage language() {
        if (starting) {
            starting = false;
            Rehearsal.run();
        }
        return start();
    }

    private synchronized LoopLanguage start() {
        if (!started) {
            QuickStart.silenceParser();
            language.parse("while true:\n    x = x + 1\nend\n");
            started = true;
            starting = false;
        }
        return language;
    }
}
