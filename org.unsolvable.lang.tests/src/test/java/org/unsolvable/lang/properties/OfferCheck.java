package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.tools.editor.LoopText;

/** Inserts claims that the editor offers, each by itself, and demands their proofs. */
final class OfferCheck {
    /** The one honest excuse. Such a loop counts against its family's floor. */
    private static final String OUT_OF_STEPS = "its proof takes too many steps";

    private OfferCheck() {}

    /** Whether there were offers, and those that were tried were proved. Each takes an analysis of its own. */
    static boolean proves(Sample sample, LoopReport report, int mostTried) {
        List<QuickFix> offers = new ArrayList<>(LoopText.of(sample.source()).claimFixes(report));
        Collections.shuffle(offers, new Random(sample.source().hashCode()));
        List<Boolean> proved = offers.stream()
                .limit(mostTried)
                .map(offer -> proves(sample, offer))
                .toList();
        return !proved.isEmpty() && !proved.contains(false);
    }

    private static boolean proves(Sample sample, QuickFix offer) {
        String source = Edit.apply(offer.edits(), sample.source());
        List<Claim> claims =
                Oracle.LANGUAGE.parse(source).value().map(Program::claims).orElse(List.of());
        assertEquals(sample.claims().size() + 1, claims.size(), () -> offer.title() + " gives\n" + source);
        Span place = claims.get(sample.claims().size()).span();
        // A draft holds only the claims that are decided, and the later steps cost far more than the proof.
        LoopReport after = Oracle.analyzeUntil(
                source, Oracle.options(sample), draft -> verdictAt(place, draft).isPresent());
        Verdict verdict =
                verdictAt(place, after).orElseThrow(() -> new AssertionError(offer.title() + after.diagnostics()));
        boolean proved = verdict.status() == Verdict.Status.PROVED;
        assertTrue(
                proved || verdict.explanation().contains(OUT_OF_STEPS),
                () -> offer.title() + " is not proved: " + verdict.explanation());
        return proved;
    }

    private static Optional<Verdict> verdictAt(Span place, LoopReport report) {
        return report.claims().stream()
                .filter(verdict -> verdict.span().equals(place))
                .findFirst();
    }
}
