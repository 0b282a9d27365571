package org.unsolvable.lang.tools.c;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.frontend.c.lowering.Reading;
import org.unsolvable.lang.frontend.c.lowering.Translation;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;

/**
 * Finds verdicts that hold for C. The program that is analysed has more runs than the C file, and reals for floating
 * point. So a refutation must be found again among the true runs, and a proof over the reals again without them.
 */
final class CAnalysis {
    private static final double FIRST_SHARE = 0.9;
    private static final double SHARE_OVER_THE_REALS = 0.5;

    private final Function<Reading, Translation> lowering;
    private final Options options;
    private final Budget budget;
    private Optional<String> stopped = Optional.empty();

    CAnalysis(Function<Reading, Translation> lowering, Options options, Budget budget) {
        this.lowering = lowering;
        this.options = options;
        this.budget = budget;
    }

    CResult run(Reading reading) {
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
        if (verdicts.values().stream().anyMatch(verdict -> verdict.status() == Verdict.Status.REFUTED)) {
            Translation certain = lowering.apply(Reading.TRUE_RUNS);
            Map<Span, Verdict> confirmed = claimsOnly(certain, certain.program(), budget);
            verdicts.replaceAll((span, verdict) -> verdict.status() == Verdict.Status.PROVED
                    ? verdict
                    : amongTrueRuns(verdict, Optional.ofNullable(confirmed.get(span)), certain, overTheReals));
        }
        return new CResult(
                Optional.of(first),
                new CReport(first, overTheReals, List.copyOf(verdicts.values())).of(report, stopped));
    }

    private Map<Span, Verdict> claimsOnly(Translation translation, Program program, Budget share) {
        Report report = ProgramAnalysis.analyze(
                program, Options.DEFAULT.withDegree(1).withClosedFormsOnly(true).forPrograms(), share);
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
                                ? Verdict.unknown(span, "it has not been checked")
                                : Verdict.proved(span, "no run gets here")));
        return verdicts;
    }

    private static Verdict withoutRounding(Verdict real, Optional<Verdict> unrounded) {
        return unrounded
                .filter(verdict -> verdict.status() == Verdict.Status.PROVED)
                .orElseGet(() -> real.status() == Verdict.Status.PROVED
                        ? Verdict.unknown(
                                real.span(), "it holds over the reals, but it rests on floating point, which rounds")
                        : real);
    }

    private static Verdict amongTrueRuns(
            Verdict first, Optional<Verdict> found, Translation certain, boolean overTheReals) {
        Verdict.Status status = found.map(Verdict::status).orElse(Verdict.Status.UNKNOWN);
        boolean guesses = certain.has(Translation.Feature.GUESSES);
        if (status == Verdict.Status.REFUTED) {
            return found.orElseThrow();
        } else if (status == Verdict.Status.PROVED && !guesses) {
            return Verdict.proved(
                    first.span(), "it holds in every run that has no overflow and passes the assertions before it");
        } else if (first.status() == Verdict.Status.UNKNOWN) {
            return first;
        }
        String doubt = overTheReals
                ? "rest on taking floating point for real arithmetic"
                : guesses ? "rest on a value that is not followed" : "overflow, or fail an earlier assertion";
        return Verdict.unknown(
                first.span(),
                "a run of C that breaks it was not found; in one that may " + doubt + ", " + first.explanation());
    }
}
