package org.unsolvable.lang.frontend.c;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.frontend.c.lowering.Reading;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.tools.c.CFile;
import org.unsolvable.lang.tools.c.CSettings;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/**
 * The imported text of random C functions agrees with gcc. An import is slow, so only some are tried, and two classes
 * take them in turn.
 */
abstract class ImportComparison extends GccComparison {
    private static final int IMPORT_EVERY = Integer.getInteger("c.importEvery", 6);

    private final LoopLanguage language = new LoopLanguage();

    /** Whether this class takes the import with this number. */
    abstract boolean takes(int number);

    @Test
    void theImportAgreesWithGcc() throws IOException, InterruptedException {
        compare(
                position -> position % IMPORT_EVERY == 0 && takes(position / IMPORT_EVERY),
                one -> one.lowered(Reading.ALL_RUNS).program().loops().isEmpty() ? List.of() : List.of(imported(one)));
    }

    private Program imported(Case one) {
        String text = new CFile("a.c", one.text(), CSettings.DEFAULT.withFunction(one.entry()))
                .asLoop(Budget.unlimited())
                .value()
                .orElseThrow();
        Parsed<Program> parsed = language.parse(text);
        return parsed.value().orElseThrow(() -> new AssertionError(text + parsed.diagnostics()));
    }
}
