package org.unsolvable.lang.analysis.c;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.frontend.c.lowering.Reading;
import org.unsolvable.lang.frontend.c.lowering.StatementRewriting;
import org.unsolvable.lang.frontend.c.lowering.Translation;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.reason.CReason;

/**
 * Finds verdicts that hold for C. The program that is analysed has more runs than the C file, and reals for floating
 * point. So a refutation must be found again among the true runs, and a proof over the reals again without them.
 */
public final class CAnalysis {
    private static final double FIRST_SHARE = 0.9;
    private static final double SHARE_OF_EMPTINESS = 0.5;
    private static final double SHARE_OF_IMPORT = 0.7;
    private static final double SHARE_OVER_THE_REALS = 0.5;

    private final Function<Reading, Translation> lowering;
    private final Options options;
    private final Budget budget;
    private Optional<String> stopped = Optional.empty();

    public CAnalysis(Function<Reading, Translation> lowering, Options options, Budget budget) {
        this.lowering = lowering;
        this.options = options;
        this.budget = budget;
    }

    public CResult run(Reading reading) {
        Translation first = lowering.apply(reading);
        boolean overTheReals = reading == Reading.OVER_THE_REALS && first.has(Translation.Feature.ROUNDS);
        Report report = ProgramAnalysis.analyze(
                first.lean(), options, budget.withShareOfTime(overTheReals ? SHARE_OVER_THE_REALS : FIRST_SHARE));
        if (report.hasErrors()) {
            return new CResult(Optional.empty(), report);
        }
        Map<Span, Verdict> verdicts = verdicts(first, report);
        if (overTheReals && !verdicts.isEmpty()) {
            Translation safe = lowering.apply(Reading.ALL_RUNS);
            Map<Span, Verdict> unrounded = claimsOnly(safe, safe.lean(), budget.withShareOfTime(SHARE_OVER_THE_REALS));
            verdicts.replaceAll((span, real) -> withoutRounding(real, Optional.ofNullable(unrounded.get(span))));
        }
        if (mayDivideByZero(first, report)
                && !placesOf(Verdict.Status.PROVED, verdicts).isEmpty()) {
            Program contradicted = StatementRewriting.contradicted(first.lean());
            placesOf(Verdict.Status.PROVED, claimsOnly(first, contradicted, budget.withShareOfTime(SHARE_OF_EMPTINESS)))
                    .forEach(span ->
                            verdicts.put(span, unknown(span, CReason.OfAssertion.UNREACHABLE_PERHAPS_BY_ZERO_DIVISOR)));
        }
        if (!placesOf(Verdict.Status.REFUTED, verdicts).isEmpty()) {
            Translation certain = lowering.apply(Reading.TRUE_RUNS);
            Map<Span, Verdict> confirmed = claimsOnly(certain, certain.program(), budget);
            verdicts.replaceAll((span, verdict) -> verdict.status() == Verdict.Status.PROVED
                    ? verdict
                    : amongTrueRuns(verdict, Optional.ofNullable(confirmed.get(span)), certain, overTheReals));
        }
        first.unordered()
                .forEach(span -> verdicts.put(span, unknown(span, CReason.OfAssertion.DEPENDS_ON_EVALUATION_ORDER)));
        return new CResult(
                Optional.of(first),
                new CReport(first, overTheReals, List.copyOf(verdicts.values())).of(report, stopped));
    }

    /** The assertions that the translation's own program might refute although no run of C breaks them. */
    Set<Span> unsettled(Translation plain) {
        Set<Span> open =
                plain.program().claims().stream().map(Claim::span).collect(Collectors.toCollection(HashSet::new));
        if (!open.isEmpty()) {
            open.removeAll(placesOf(
                    Verdict.Status.PROVED, claimsOnly(plain, plain.lean(), budget.withShareOfTime(SHARE_OF_IMPORT))));
        }
        if (!open.isEmpty()) {
            Translation certain = lowering.apply(Reading.TRUE_RUNS);
            open.removeAll(placesOf(Verdict.Status.REFUTED, claimsOnly(certain, certain.program(), budget)));
        }
        open.addAll(plain.unordered());
        return open;
    }

    private static Set<Span> placesOf(Verdict.Status status, Map<Span, Verdict> verdicts) {
        return verdicts.keySet().stream()
                .filter(span -> verdicts.get(span).status() == status)
                .collect(Collectors.toSet());
    }

    private static boolean mayDivideByZero(Translation translation, Report report) {
        return Stream.concat(translation.notes().stream(), report.diagnostics().stream())
                .anyMatch(note -> note.code().equals(Diagnostic.ZERO_DIVISOR));
    }

    private Map<Span, Verdict> claimsOnly(Translation translation, Program program, Budget share) {
        Report report = ProgramAnalysis.analyze(
                program,
                Options.DEFAULT
                        .withDegree(1)
                        .withClosedFormsOnly(true)
                        .withFigures(Options.Figures.NONE)
                        .forPrograms(),
                share);
        stopped = stopped.or(report::stopped);
        return report.hasErrors() ? Map.of() : verdicts(translation, report);
    }

    /** One for each assertion: the worst, where its function is inlined several times. */
    private static Map<Span, Verdict> verdicts(Translation translation, Report report) {
        List<Verdict.Status> rising = List.of(Verdict.Status.PROVED, Verdict.Status.UNKNOWN, Verdict.Status.REFUTED);
        Map<Span, Verdict> verdicts =
                new TreeMap<>(Comparator.comparingInt(Span::offset).thenComparingInt(Span::length));
        report.claims()
                .forEach(verdict -> verdicts.merge(
                        verdict.span(),
                        verdict,
                        (one, other) -> rising.indexOf(one.status()) < rising.indexOf(other.status()) ? other : one));
        Set<Span> kept =
                translation.program().claims().stream().map(Claim::span).collect(Collectors.toSet());
        translation
                .assertions()
                .forEach(span -> verdicts.putIfAbsent(
                        span,
                        kept.contains(span)
                                ? unknown(span, CReason.OfAssertion.NOT_CHECKED)
                                : proved(span, CReason.OfAssertion.UNREACHABLE)));
        return verdicts;
    }

    private static Verdict withoutRounding(Verdict real, Optional<Verdict> unrounded) {
        return unrounded
                .filter(verdict -> verdict.status() == Verdict.Status.PROVED)
                .orElseGet(() -> real.status() == Verdict.Status.PROVED
                        ? unknown(real.span(), CReason.OfAssertion.HOLDS_ONLY_OVER_THE_REALS)
                        : real);
    }

    private static Verdict amongTrueRuns(
            Verdict first, Optional<Verdict> found, Translation certain, boolean overTheReals) {
        Verdict.Status status = found.map(Verdict::status).orElse(Verdict.Status.UNKNOWN);
        boolean guesses = certain.has(Translation.Feature.GUESSES);
        boolean undefined = certain.has(Translation.Feature.UNDEFINED);
        if (status == Verdict.Status.REFUTED) {
            return found.orElseThrow();
        } else if (status == Verdict.Status.PROVED && !guesses && !undefined) {
            return proved(first.span(), CReason.OfAssertion.HOLDS_IN_TRUE_RUNS);
        } else if (first.status() == Verdict.Status.UNKNOWN) {
            return first;
        }
        CReason.Spurious cause = overTheReals
                ? CReason.Spurious.FLOATING_POINT
                : guesses
                        ? CReason.Spurious.UNTRACKED_VALUE
                        : undefined ? CReason.Spurious.UNDEFINED_BEHAVIOUR : CReason.Spurious.OVERFLOW;
        return unknown(first.span(), new CReason.UnconfirmedCounterexample(cause, first.explanation()));
    }

    private static Verdict proved(Span span, CReason reason) {
        return Verdict.proved(span, Wording.of(reason));
    }

    private static Verdict unknown(Span span, CReason reason) {
        return Verdict.unknown(span, Wording.of(reason));
    }
}
