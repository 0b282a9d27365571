package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.tools.editor.Samples.LANGUAGE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.frontend.c.lowering.CLowering;
import org.unsolvable.lang.frontend.c.lowering.Reading;
import org.unsolvable.lang.frontend.c.lowering.SignedIntegers;
import org.unsolvable.lang.frontend.c.parser.CReader;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.frontend.c.tree.TranslationUnit;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.tools.c.CFile;
import org.unsolvable.lang.tools.c.CSample;
import org.unsolvable.lang.tools.c.CSettings;

/** Seeded. For a long run, set the system property unsolvable.long. */
class MutationTest {
    private static final int SCALE = Boolean.getBoolean("unsolvable.long") ? 50 : 1;
    private static final Pattern PARSER_TALK =
            Pattern.compile("RULE_|EOF|viable|mismatched|extraneous|Exception|\\bnull\\b|\\R");

    private final List<String> corpus = Samples.corpus();

    @Test
    void theParserAndTheEditorTakeAnyText() {
        List<String> accepted = new ArrayList<>();
        int count = 4_000 * SCALE;
        forTexts(count, seed -> seed % 2 == 0 ? mutant(seed) : new Mutator(seed).jumble(), text -> {
            Parsed<Program> parsed = LANGUAGE.parse(text);
            assertEquals(parsed.value().isEmpty(), parsed.mistakes().stream().anyMatch(Mistake::isError));
            assertPlain(parsed.diagnostics(), text);
            for (Mistake mistake : parsed.mistakes()) {
                mistake.fixes().forEach(fix -> assertNotEquals(text, Edit.apply(fix.edits(), text)));
            }
            String formatted = useTheEditor(text);
            if (parsed.value().isPresent()) {
                assertEquals(Samples.meaning(text), Samples.meaning(formatted));
                accepted.add(text);
            }
        });
        assertTrue(accepted.size() >= count / 10, "only " + accepted.size() + " of " + count + " texts were accepted");
    }

    /** The time limit ends the few mutants that are too hard. Most take milliseconds, so the floor does not rest on it. */
    @Test
    void theValidatorAndTheAnalysisTakeAnyText() {
        List<LoopReport> reports = new ArrayList<>();
        int count = 300 * SCALE;
        forTexts(count, this::mutant, text -> {
            assertPlain(LANGUAGE.check(text, budget()).diagnostics(), text);
            LoopReport report = LANGUAGE.analyze(text, Options.DEFAULT.withDegree(2), budget())
                    .first();
            assertPlain(report.diagnostics(), text);
            report.solvableLoop().ifPresent(solvable -> Samples.program(solvable.source()));
            for (QuickFix fix : LoopText.of(text).claimFixes(report)) {
                Samples.program(Edit.apply(fix.edits(), text));
            }
            reports.add(report);
        });
        long solved = reports.stream()
                .filter(report -> report.complete() && !report.closedForms().isEmpty())
                .count();
        assertTrue(solved >= count / 6, "only " + solved + " of " + count + " mutants were analysed to the end");
    }

    /** Every mutant is lowered in each reading. One in twenty of those that are read is also analysed and imported. */
    @Test
    void theReaderOfCTakesAnyText() {
        List<String> files = CSample.all().stream()
                .map(sample -> sample.text().replaceAll("([;{}]) ", "$1\n"))
                .toList();
        List<String> accepted = new ArrayList<>();
        int count = 1_500 * SCALE;
        forTexts(count, seed -> Mutator.ofC(seed).mutate(files), text -> {
            try {
                TranslationUnit unit = CReader.read(text, Long.SIZE);
                for (Reading reading : Reading.values()) {
                    assertPlain(
                            CLowering.of(unit, Optional.empty(), SignedIntegers.BOUNDED, reading, Budget.unlimited())
                                    .notes(),
                            text);
                }
            } catch (Refusal refusal) {
                assertPlain(List.of(refusal.diagnostic()), text);
                return;
            }
            accepted.add(text);
            if (accepted.size() % 20 == 0) {
                CFile file = new CFile("a.c", text, CSettings.DEFAULT);
                assertPlain(
                        file.analyze(Options.DEFAULT.withDegree(1).forPrograms(), budget())
                                .report()
                                .diagnostics(),
                        text);
                Parsed<String> loop = file.asLoop(Budget.unlimited());
                assertPlain(loop.diagnostics(), text);
                loop.value().filter(found -> found.contains("\nwhile ")).ifPresent(Samples::program);
            }
        });
        assertTrue(accepted.size() >= count / 10, "only " + accepted.size() + " of " + count + " files were accepted");
    }

    private static Budget budget() {
        return Budget.of(Duration.ofSeconds(5), () -> false, Progress.SILENT);
    }

    private static String useTheEditor(String text) {
        LoopText loop = LoopText.of(text);
        loop.highlights(Set.of("x"));
        loop.folds();
        loop.outline();
        for (int offset = text.length(); offset >= 0; offset -= 23) {
            loop.targetAt(offset);
            loop.completions(offset);
            loop.indentationAfter(offset, "\t");
            loop.realign(offset);
            loop.rename(offset, "fresh");
        }
        String formatted = Edit.apply(loop.format("    "), text);
        assertEquals(text.replaceAll("\\s", ""), formatted.replaceAll("\\s", ""));
        return formatted;
    }

    private static void assertPlain(List<Diagnostic> diagnostics, String text) {
        LineIndex index = LineIndex.of(text);
        for (Diagnostic diagnostic : diagnostics) {
            Span span = diagnostic.span();
            assertNotEquals(Diagnostic.INTERNAL, diagnostic.code(), diagnostic.message());
            assertFalse(PARSER_TALK.matcher(diagnostic.message()).find(), diagnostic.message());
            assertTrue(span.offset() >= 0 && span.length() >= 0 && span.end() <= text.length(), diagnostic.toString());
            assertEquals(index.line(span.offset()), span.line());
        }
    }

    private String mutant(int seed) {
        return new Mutator(seed).mutate(corpus);
    }

    private static void forTexts(int count, IntFunction<String> texts, Consumer<String> test) {
        for (int seed = 0; seed < count; seed++) {
            String text = texts.apply(seed);
            try {
                test.accept(text);
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("With seed " + seed + ":\n" + text, e);
            }
        }
    }
}
