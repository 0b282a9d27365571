package org.unsolvable.lang.analysis.c;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.c.lowering.Translation;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.Grounds;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.CReason;
import org.unsolvable.lang.report.reason.Note;

/** Restates the report of a translation, so that all it says is true of the C file. */
record CReport(Translation translation, boolean overTheReals, List<Verdict> verdicts) {
    private static final Set<String> OF_CLAIMS = Set.of(Diagnostic.REFUTED_CLAIM, Diagnostic.UNKNOWN_CLAIM);

    Report of(Report report, Optional<String> stopped) {
        List<Verdict> assertions = verdicts.stream()
                .map(verdict -> new Verdict(
                        verdict.span(),
                        Claim.Kind.ASSERT,
                        verdict.status(),
                        verdict.iteration(),
                        verdict.state(),
                        verdict.explanation(),
                        inTermsOfC(verdict.grounds())))
                .toList();
        List<Diagnostic> notes = Stream.of(
                        translation.notes().stream(),
                        caveats().map(Wording::diagnostic),
                        assertions.stream().flatMap(verdict -> Wording.diagnostic(verdict).stream()),
                        kept(report.notes()).stream())
                .flatMap(some -> some)
                .toList();
        return new Report(
                report.names(),
                report.loops().stream().map(this::loop).toList(),
                assertions,
                unknownToC(report.assumptions()),
                notes,
                report.stopped().or(() -> stopped),
                report.proof(),
                report.termination().map(this::termination));
    }

    private static Grounds inTermsOfC(Grounds grounds) {
        return new Grounds(
                grounds.inputs(),
                grounds.run().stream()
                        .map(step -> new Grounds.RunStep(
                                step.line(), step.skipped(), step.event().inC(), step.state()))
                        .toList(),
                grounds.uses());
    }

    private Stream<Note> caveats() {
        Stream.Builder<Note> notes = Stream.builder();
        Span place = translation.place();
        if (translation.has(Translation.Feature.OVERFLOWS)) {
            notes.add(Note.info("c-no-overflow", CReason.OfFunction.NO_OVERFLOW_ASSUMED, place));
        }
        if (overTheReals) {
            notes.add(Note.warning("c-floating-point", CReason.OfFunction.RESULTS_OVER_THE_REALS, place));
        }
        if (verdicts.isEmpty()) {
            notes.add(Note.info("c-no-assertion", new CReason.NoAssertion(translation.function()), place));
        }
        return notes.build();
    }

    private List<Diagnostic> kept(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(one -> !OF_CLAIMS.contains(one.code()))
                .filter(one -> !(one.code().equals("unmet-assumption")
                        && translation.ownAssumptions().contains(one.span())))
                .toList();
    }

    /** Leaves out that a variable is whole, which its C type already says. */
    private static List<Assumption> unknownToC(List<Assumption> assumptions) {
        return assumptions.stream()
                .filter(one -> !(one instanceof Assumption.Whole whole
                        && (whole.value() instanceof Formula.Name || whole.value() instanceof Formula.StartValue)))
                .toList();
    }

    private LoopReport loop(LoopReport loop) {
        Optional<Invariants> invariants = loop.invariants().map(found -> hasTheSameRuns() ? found : found.inexact());
        return new LoopReport(
                loop.structure(),
                loop.degree(),
                loop.stop(),
                loop.approximation(),
                loop.symbols(),
                unknownToC(loop.assumptions()),
                loop.closedForms(),
                loop.goals(),
                invariants,
                loop.inequalities(),
                loop.synthesis(),
                List.of(),
                kept(loop.diagnostics()).stream()
                        .filter(one -> !one.code().equals(Diagnostic.MAY_NOT_END)
                                || loop.termination()
                                        .map(this::termination)
                                        .flatMap(Termination::hang)
                                        .isPresent())
                        .toList(),
                loop.presentation(),
                loop.termination().map(this::termination));
    }

    /** Whether each run of the program is one of the C file, to its end. */
    private boolean hasTheSameRuns() {
        return isFollowed()
                && !translation.has(Translation.Feature.OVERFLOWS)
                && assumptions(translation.lean()).equals(assumptions(translation.program()));
    }

    private static List<Statement.Assume> assumptions(Program program) {
        return Statement.all(program.statements(), Statement.Assume.class).toList();
    }

    private boolean isFollowed() {
        return !translation.has(Translation.Feature.ROUNDS)
                && !translation.has(Translation.Feature.GUESSES)
                && !mayEndEarly();
    }

    private boolean mayEndEarly() {
        return translation.has(Translation.Feature.ABORTS)
                || verdicts.stream().anyMatch(verdict -> verdict.status() != Verdict.Status.PROVED);
    }

    private Termination termination(Termination found) {
        if (found.verdict() == Termination.Ending.UNKNOWN) {
            return Termination.of(found.verdict(), found.why());
        } else if (translation.has(Translation.Feature.UNORDERED_LOOP)) {
            return unknown(CReason.OfFunction.LOOP_DEPENDS_ON_EVALUATION_ORDER);
        } else if (overTheReals) {
            return unknown(new CReason.TerminationOverTheReals(found.why()));
        } else if (found.verdict() == Termination.Ending.MAY_NOT_END && !hasTheSameRuns()) {
            return unknown(
                    isFollowed()
                            ? new CReason.NonterminationIfUnbounded(found.why())
                            : new CReason.NonterminationOfAbstraction(found.why()));
        }
        return isFollowed() ? found : boundedFromAbove(found);
    }

    /**
     * Each run of C is the beginning of one of the translation, whose count is that of the runs that are not blocked. So it
     * bounds C's, unless a run that ends early is blocked. That does no harm before the first loop, after no iteration.
     */
    private Termination boundedFromAbove(Termination found) {
        boolean isCovered = found.ends() && !(mayEndEarly() && translation.has(Translation.Feature.CUTS_RUNS_SHORT));
        return found.mostIterations()
                .filter(most -> isCovered)
                .map(most -> found.withAtMost(mayEndEarly() ? notBelowZero(most) : most))
                .orElseGet(found::verdictAlone);
    }

    private static Formula notBelowZero(Formula count) {
        boolean isSo = count instanceof Formula.Whole
                || count instanceof Formula.Bivariate call
                        && call.kind() == Formula.Bivariate.Kind.MAX
                        && List.of(call.first(), call.second()).contains(Formula.of(0));
        return isSo ? count : new Formula.Bivariate(Formula.Bivariate.Kind.MAX, count, Formula.of(0));
    }

    private static Termination unknown(CReason reason) {
        return Termination.of(Termination.Ending.UNKNOWN, Wording.of(reason));
    }
}
