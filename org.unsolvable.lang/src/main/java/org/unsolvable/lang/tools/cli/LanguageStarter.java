package org.unsolvable.lang.tools.cli;

import org.unsolvable.lang.tools.editor.LoopLanguage;

/** Starts Xtext, the slowest part of a short run, while the flags are read, and before any time limit begins. */
final class LanguageStarter {
    private final LoopLanguage language = new LoopLanguage();
    private boolean started;

    void startEarly() {
        Thread thread = new Thread(this::language, "starting the parser");
        thread.setDaemon(true);
        // A failure here recurs in the thread that needs the language, which reports it.
        thread.setUncaughtExceptionHandler((failed, cause) -> {});
        thread.start();
    }

    synchronized LoopLanguage language() {
        if (!started) {
            language.parse("while true:\n    x = x + 1\nend\n");
            started = true;
        }
        return language;
    }
}
