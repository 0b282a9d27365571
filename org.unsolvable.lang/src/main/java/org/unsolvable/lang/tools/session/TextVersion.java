package org.unsolvable.lang.tools.session;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.tools.c.CFile;
import org.unsolvable.lang.tools.c.CSettings;
import org.unsolvable.lang.tools.c.CSurvey;
import org.unsolvable.lang.tools.editor.LoopLanguage;
import org.unsolvable.lang.tools.editor.LoopText;

/** One text of a loop file or a C file. It is scanned and parsed at most once, however often it is analysed. Thread-safe. */
public final class TextVersion {
    /** Macros and inlining can make much of a short text, and reading is shared between runs, so none can cancel it. */
    private static final Duration TIME_TO_READ_C = Duration.ofSeconds(10);

    private final LoopLanguage language;
    private final String fileName;
    private final String text;
    private final Supplier<LoopText> scanned;
    private final Supplier<Optional<CSurvey>> survey;
    private final Supplier<Parsed<Program>> parsed;

    public TextVersion(LoopLanguage language, String fileName, String text) {
        this(language, fileName, text, Optional.empty());
    }

    /** With settings for C, the text is read as C. */
    public TextVersion(LoopLanguage language, String fileName, String text, Optional<CSettings> asC) {
        this.language = language;
        this.fileName = fileName;
        this.text = text;
        this.scanned = Suppliers.memoize(() -> LoopText.of(fileName, text));
        this.survey = Suppliers.memoize(() -> asC.map(settings ->
                new CFile(fileName, text, settings).survey(Budget.of(TIME_TO_READ_C, () -> false, Progress.SILENT))));
        this.parsed =
                Suppliers.memoize(() -> survey().map(CSurvey::program).orElseGet(() -> language.parse(fileName, text)));
    }

    public String fileName() {
        return fileName;
    }

    public String text() {
        return text;
    }

    /** The services that need only the tokens of a loop file, and so suit a UI thread. */
    public LoopText scanned() {
        return scanned.get();
    }

    /** The first call parses, which is too slow for a UI thread. */
    public Parsed<Program> parsed() {
        return parsed.get();
    }

    /** The messages that have fixes: the mistakes of form, and those of its report that an assumption or an observation would settle. */
    public List<Mistake> mistakes(Report report) {
        Stream<Mistake> endless = report.loops().stream()
                .filter(loop -> survey().isEmpty())
                .flatMap(loop -> scanned().assumeFix(loop).stream()
                        .flatMap(fix -> loop.diagnostics().stream()
                                .filter(found -> found.code().equals(Diagnostic.MAY_NOT_END))
                                .map(found -> new Mistake(found, List.of(fix)))));
        Stream<Mistake> random = report.diagnostics().stream()
                .filter(found -> survey().isEmpty() && found.code().equals(Diagnostic.RANDOM_ASSUMPTION))
                .flatMap(found -> scanned().observeFix(found).map(fix -> new Mistake(found, List.of(fix))).stream());
        return Stream.of(parsed().mistakes().stream(), endless, random)
                .flatMap(some -> some)
                .toList();
    }

    /** Present for C. The first call parses. */
    public Optional<CSurvey> survey() {
        return survey.get();
    }

    /** For C it has only the messages about the text: nothing is said of a loop until it has been restated for C. */
    ProgramStructure check(Budget budget) {
        return survey().isPresent()
                ? new ProgramStructure(List.of(), parsed().diagnostics())
                : language.check(parsed(), budget);
    }

    /** C has no interim reports, since a verdict on its translation is not yet one on C. */
    Report analyze(Options options, Budget budget, Consumer<Report> early) {
        return survey().map(found -> found.file().report(options, budget))
                .orElseGet(() -> language.analyze(parsed(), options, budget, early));
    }
}
