package org.unsolvable.lang.tools.c;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.c.CAnalysis;
import org.unsolvable.lang.analysis.c.CImport;
import org.unsolvable.lang.analysis.c.CResult;
import org.unsolvable.lang.frontend.c.lowering.CLowering;
import org.unsolvable.lang.frontend.c.lowering.Reading;
import org.unsolvable.lang.frontend.c.lowering.Translation;
import org.unsolvable.lang.frontend.c.parser.CReader;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.frontend.c.tree.TranslationUnit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.output.c.AnnotatedC;
import org.unsolvable.lang.output.c.ImportedC;
import org.unsolvable.lang.output.wording.StopWording;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;

/** The text of a C file, and what can be made of it. A mistake comes back as a diagnostic. */
public record CFile(String name, String text, CSettings settings) {
    public static boolean isC(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).matches("(?s).*\\.[ci]");
    }

    /** Bytes that are not of the file's encoding do no harm in a comment or a string, and elsewhere get a message of their own. */
    public static boolean refuses(Diagnostic ofDecoding) {
        return !ofDecoding.code().equals("encoding");
    }

    /** The messages of a report that qualify all its results. */
    public static List<Diagnostic> caveats(Report report) {
        return report.notes().stream()
                .filter(note -> List.of("c-no-overflow", "c-floating-point").contains(note.code()))
                .toList();
    }

    /** The whole analysis, in which floating point is taken for real arithmetic wherever no verdict rests on that. */
    public CResult analyze(Options options, Budget budget) {
        return analysed(Reading.OVER_THE_REALS, options, budget);
    }

    /** An analysis all of whose invariants hold for C, as it takes a rounded value for any value. */
    public CResult analyzeExactly(Options options, Budget budget) {
        return analysed(Reading.ALL_RUNS, options, budget);
    }

    private CResult analysed(Reading reading, Options options, Budget budget) {
        try {
            TranslationUnit unit = read(budget);
            return new CAnalysis(other -> lower(unit, other, budget), options, budget).run(reading);
        } catch (Refusal refusal) {
            return new CResult(Optional.empty(), failed(options, refusal.diagnostic()));
        }
    }

    /** The functions among which the user must choose; none if the entry is clear, or if the file can't be read. */
    public List<String> entryChoices(Budget budget) {
        try {
            List<String> all = settings.function().isPresent() ? List.of() : CLowering.entries(read(budget));
            return all.size() < 2 || all.contains(CLowering.MAIN) ? List.of() : all;
        } catch (Refusal refusal) {
            return List.of();
        }
    }

    /** The text of a .loop file with the same meaning. */
    public Parsed<String> asLoop(Budget budget) {
        try {
            TranslationUnit unit = read(budget);
            CImport imported = CImport.of(reading -> lower(unit, reading, budget), budget);
            return parsed(Optional.of(ImportedC.of(name, imported)), imported.notes());
        } catch (Refusal refusal) {
            return parsed(Optional.empty(), List.of(refusal.diagnostic()));
        }
    }

    /** The entry is the function of the settings if the file still has it, else {@code main}, else the first function. */
    public CSurvey survey(Budget budget) {
        List<String> functions = List.of();
        CFile entered = this;
        try {
            TranslationUnit unit = read(budget);
            functions = CLowering.entries(unit);
            Optional<String> entry = Stream.of(
                            settings.function().stream(), Stream.of(CLowering.MAIN), functions.stream())
                    .flatMap(names -> names)
                    .filter(functions::contains)
                    .findFirst();
            entered = new CFile(name, text, settings.withFunction(entry));
            Translation translation = entered.lower(unit, Reading.OVER_THE_REALS, budget);
            return new CSurvey(
                    entered,
                    functions,
                    parsed(Optional.of(translation.lean()), translation.notes()),
                    whyNoRuns(translation));
        } catch (Refusal refusal) {
            return entered.refused(functions, refusal.diagnostic());
        } catch (Stopped stopped) {
            return entered.refused(functions, notRead(stopped, budget));
        }
    }

    /** As {@link #analyze}, with an error in the report where a limit ends the translation. Throws {@link Stopped} only if cancelled. */
    public Report report(Options options, Budget budget) {
        try {
            return analyze(options, budget).report();
        } catch (Stopped stopped) {
            return failed(options, notRead(stopped, budget));
        }
    }

    private static Diagnostic notRead(Stopped stopped, Budget budget) {
        if (budget.isCancelled()) {
            throw stopped;
        }
        return Diagnostic.error(Diagnostic.LIMIT, "this file was not analysed: " + StopWording.of(stopped), Span.START);
    }

    private static Report failed(Options options, Diagnostic why) {
        return Wording.failed(options.degree().orElse(options.defaultDegree()), List.of(why));
    }

    private CSurvey refused(List<String> functions, Diagnostic why) {
        return new CSurvey(this, functions, parsed(Optional.empty(), List.of(why)), Optional.empty());
    }

    private static Optional<String> whyNoRuns(Translation translation) {
        List<Statement.While> loops = translation.lean().loops();
        if (translation.has(Translation.Feature.ROUNDS)) {
            return Optional.of("its floating point may round, and a simulation does not");
        } else if (translation.has(Translation.Feature.GUESSES)) {
            return Optional.of("it reads values that are not tracked, such as the elements of an array");
        } else if (loops.stream().map(Statement.While::head).distinct().count() < loops.size()) {
            return Optional.of("it reaches one loop through several calls");
        }
        return Optional.empty();
    }

    private static <T> Parsed<T> parsed(Optional<T> value, List<Diagnostic> messages) {
        return Parsed.of(
                value,
                messages.stream()
                        .map(message -> new Mistake(message, List.of()))
                        .toList());
    }

    /** The text with ACSL annotations; a warning says if the search for them was stopped. */
    public Parsed<String> annotated(Options options, Budget budget) {
        CResult result = analyzeExactly(options.forPrograms(), budget);
        return result.translation().isEmpty()
                ? parsed(
                        Optional.empty(),
                        result.report().diagnostics().stream()
                                .filter(Diagnostic::isError)
                                .toList())
                : parsed(
                        Optional.of(AnnotatedC.of(text, result)),
                        result.report().whyIncomplete().stream()
                                .map(why -> Diagnostic.warning(
                                        Diagnostic.LIMIT,
                                        "the search stopped because " + why + "; what it found so far holds",
                                        Span.START))
                                .toList());
    }

    private TranslationUnit read(Budget budget) {
        return budget.enforce(() -> CReader.read(text, settings.longBits()));
    }

    private Translation lower(TranslationUnit unit, Reading reading, Budget budget) {
        return budget.enforce(() -> CLowering.of(unit, settings.function(), settings.integers(), reading, budget));
    }
}
