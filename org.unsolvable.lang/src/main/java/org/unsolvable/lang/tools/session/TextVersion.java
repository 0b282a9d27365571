package org.unsolvable.lang.tools.session;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.tools.editor.LoopLanguage;
import org.unsolvable.lang.tools.editor.LoopText;

/** One text of a file. It is scanned and parsed at most once, however often it is analysed. Thread-safe. */
public final class TextVersion {
    private final String fileName;
    private final String text;
    private final Supplier<LoopText> scanned;
    private final Supplier<Parsed<Program>> parsed;

    public TextVersion(LoopLanguage language, String fileName, String text) {
        this.fileName = fileName;
        this.text = text;
        this.scanned = Suppliers.memoize(() -> LoopText.of(fileName, text));
        this.parsed = Suppliers.memoize(() -> language.parse(fileName, text));
    }

    public String fileName() {
        return fileName;
    }

    public String text() {
        return text;
    }

    /** The services that need only tokens, and so suit a UI thread. */
    public LoopText scanned() {
        return scanned.get();
    }

    /** The first call parses, which is too slow for a UI thread. */
    public Parsed<Program> parsed() {
        return parsed.get();
    }
}
