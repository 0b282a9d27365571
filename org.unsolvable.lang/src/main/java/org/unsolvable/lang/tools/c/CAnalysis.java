package org.unsolvable.lang.tools.c;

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
import org.unsolvable.lang.frontend.c.lowering.ClaimRewriting;
import org.unsolvable.lang.frontend.c.lowering.Reading;
import org.unsolvable.lang.frontend.c.lowering.Translation;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Diagnostic;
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
    private static final double SHARE_OF_EMPTINESS = 0.5;
    private static final double SHARE_OF_IMPORT = 0.7;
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
        if (mayDivideByZero(first, report)
                && !placesOf(Verdict.Status.PROVED, verdicts).isEmpty()) {
            Program contradicted = ClaimRewriting.contradicted(first.lean());
            placesOf(Verdict.Status.PROVED, claimsOnly(first, contradicted, budget.withShareOfTime(SHARE_OF_EMPTINESS)))
                    .forEach(span -> verdicts.put(
                            span,
                            Verdict.unknown(span, "no run gets here, perhaps only because it divides by zero first")));
        }
        if (!placesOf(Verdict.Status.REFUTED, verdicts).isEmpty()) {
            Translation certain = lowering.apply(Reading.TRUE_RUNS);
            Map<Span, Verdict> confirmed = claimsOnly(certain, certain.program(), budget);
            verdicts.replaceAll((span, verdict) -> verdict.status() == Verdict.Status.PROVED
                    ? verdict
                    : amongTrueRuns(verdict, Optional.ofNullable(confirmed.get(span)), certain, overTheReals));
        }
        first.unordered()
                .forEach(span -> verdicts.put(
                        span,
                        Verdict.unknown(
                                span, "another operand may stop the run, and C does not say which comes first")));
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
        boolean undefined = certain.has(Translation.Feature.UNDEFINED);
        if (status == Verdict.Status.REFUTED) {
            return found.orElseThrow();
        } else if (status == Verdict.Status.PROVED && !guesses && !undefined) {
            return Verdict.proved(
                    first.span(), "it holds in every run that has no overflow and passes the assertions before it");
        } else if (first.status() == Verdict.Status.UNKNOWN) {
            return first;
        }
        String doubt = overTheReals
                ? "rest on taking floating point for real arithmetic"
                : guesses
                        ? "rest on a value that is not followed"
                        : undefined
                                ? "have undefined behaviour, or fail an earlier assertion"
                                : "overflow, or fail an earlier assertion";
        return Verdict.unknown(
                first.span(),
                "a run of C that breaks it was not found; in one that may " + doubt + ", " + first.explanation());
    }
}
