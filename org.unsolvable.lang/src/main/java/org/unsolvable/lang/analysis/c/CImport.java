package org.unsolvable.lang.analysis.c;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.unsolvable.lang.frontend.c.lowering.Reading;
import org.unsolvable.lang.frontend.c.lowering.StatementRewriting;
import org.unsolvable.lang.frontend.c.lowering.Translation;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.reason.CReason;
import org.unsolvable.lang.report.reason.Note;

/**
 * A C function as a program that refutes no assertion which holds in C. The plain translation has more runs than the
 * function, so it will do only for the assertions that it proves, and for those that a true run breaks.
 */
public record CImport(String function, Program program, List<Difference> differences, List<Diagnostic> notes) {
    private static final Duration MOST_TIME = Duration.ofSeconds(20);

    /** How the runs of the program differ from those of the function. */
    public enum Difference {
        STOPS_AT_FAULTS,
        UNBOUNDED_INTEGERS,
        EXACT_FLOATING_POINT
    }

    /** Throws {@link Refusal} if no loop and no assertion would be left. */
    public static CImport of(Function<Reading, Translation> lowering, Budget budget) {
        Translation plain = lowering.apply(Reading.OVER_THE_REALS);
        Set<Span> unsettled = new CAnalysis(
                        lowering,
                        Options.DEFAULT.withFigures(Options.Figures.NONE),
                        Budget.of(MOST_TIME, budget::isCancelled, Progress.SILENT))
                .unsettled(plain);
        budget.check();
        Optional<Translation> exact = Optional.of(Reading.TRUE_RUNS)
                .filter(any -> !unsettled.isEmpty() && plain.unordered().isEmpty())
                .map(lowering)
                .filter(certain ->
                        !certain.has(Translation.Feature.GUESSES) && !certain.has(Translation.Feature.ROUNDS));
        if (exact.isPresent()) {
            return new CImport(
                    plain.function(), exact.get().program(), List.of(Difference.STOPS_AT_FAULTS), plain.notes());
        }
        List<Difference> differences = new ArrayList<>();
        if (plain.has(Translation.Feature.OVERFLOWS)) {
            differences.add(Difference.UNBOUNDED_INTEGERS);
        }
        if (plain.has(Translation.Feature.ROUNDS)) {
            differences.add(Difference.EXACT_FLOATING_POINT);
        }
        List<Span> omitted =
                unsettled.stream().sorted(Comparator.comparingInt(Span::offset)).toList();
        Program rest = StatementRewriting.withoutClaims(plain.program(), unsettled);
        if (!omitted.isEmpty() && rest.loops().isEmpty() && rest.claims().isEmpty()) {
            throw Refusal.unknown(Wording.of(CReason.OfFunction.NOTHING_TO_IMPORT), omitted.get(0));
        }
        List<Diagnostic> notes = new ArrayList<>(plain.notes());
        omitted.forEach(span ->
                notes.add(Wording.diagnostic(Note.warning("c-left-out", CReason.OfFunction.ASSERTION_LEFT_OUT, span))));
        return new CImport(plain.function(), rest, List.copyOf(differences), List.copyOf(notes));
    }
}
