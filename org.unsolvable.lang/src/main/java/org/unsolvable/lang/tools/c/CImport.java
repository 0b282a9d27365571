package org.unsolvable.lang.tools.c;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unsolvable.lang.frontend.c.lowering.ClaimRewriting;
import org.unsolvable.lang.frontend.c.lowering.Reading;
import org.unsolvable.lang.frontend.c.lowering.Translation;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.output.text.ProgramText;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.report.Options;

/**
 * Writes a C function as a .loop file that refutes no assertion which holds in C. The plain program has more runs than the
 * function, so it will do only for the assertions that it proves, and for those that a true run breaks.
 */
final class CImport {
    private static final Duration MOST_TIME = Duration.ofSeconds(20);
    private static final String LEFT_OUT =
            "this assertion is left out: it may rest on what a .loop file can't follow, so analyse the C file";

    private CImport() {}

    static Parsed<String> of(String fileName, Function<Reading, Translation> lowering, Budget budget) {
        Translation plain = lowering.apply(Reading.OVER_THE_REALS);
        List<String> heading = new ArrayList<>(List.of(
                "The function " + plain.function() + " of " + fileName.replaceFirst("(?s).*[/\\\\]", "") + "."));
        Set<Span> unsettled = new CAnalysis(
                        lowering, Options.DEFAULT, Budget.of(MOST_TIME, budget::isCancelled, Progress.SILENT))
                .unsettled(plain);
        budget.check();
        Optional<Translation> exact = Optional.of(Reading.TRUE_RUNS)
                .filter(any -> !unsettled.isEmpty() && plain.unordered().isEmpty())
                .map(lowering)
                .filter(certain ->
                        !certain.has(Translation.Feature.GUESSES) && !certain.has(Translation.Feature.ROUNDS));
        if (exact.isPresent()) {
            heading.add("An assume stops each run that overflows, has undefined behaviour or fails an assertion.");
            return text(heading, exact.get().program(), plain.notes());
        }
        if (plain.has(Translation.Feature.OVERFLOWS)) {
            heading.add("Signed integers have no bounds here: it is the C program as long as none overflows.");
        }
        if (plain.has(Translation.Feature.ROUNDS)) {
            heading.add("Floating point is exact here: what holds for this program may fail in C by rounding.");
        }
        List<Span> omitted =
                unsettled.stream().sorted(Comparator.comparingInt(Span::offset)).toList();
        Program rest = ClaimRewriting.without(plain.program(), unsettled);
        if (!omitted.isEmpty() && rest.loops().isEmpty() && rest.claims().isEmpty()) {
            throw Refusal.unknown("nothing is left to import, as " + LEFT_OUT, omitted.get(0));
        }
        List<Diagnostic> notes = new ArrayList<>(plain.notes());
        omitted.forEach(span -> notes.add(Diagnostic.warning("c-left-out", LEFT_OUT, span)));
        return text(heading, rest, notes);
    }

    private static Parsed<String> text(List<String> heading, Program program, List<Diagnostic> notes) {
        List<String> lines = new ArrayList<>(heading);
        notes.forEach(note -> lines.add("Line " + note.span().line() + " of the C file: " + note.message() + "."));
        String comments = lines.stream()
                .distinct()
                .map(line -> "# " + PlainText.printable(line) + "\n")
                .collect(Collectors.joining());
        return Parsed.of(
                Optional.of(comments + ProgramText.of(program)),
                notes.stream().map(note -> new Mistake(note, List.of())).toList());
    }
}
