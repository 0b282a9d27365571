package org.unsolvable.lang.output.wording;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.RunEvent;
import org.unsolvable.lang.report.Stop;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.reason.CReason;
import org.unsolvable.lang.report.reason.DriftReason;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.FigureReason;
import org.unsolvable.lang.report.reason.InstanceReason;
import org.unsolvable.lang.report.reason.Note;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.report.reason.OrbitReason;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.report.reason.RecurrenceReason;
import org.unsolvable.lang.report.reason.TerminationReason;
import org.unsolvable.lang.result.ClaimDecision;

/** The way from a typed reason to its words. */
public final class Wording {
    private Wording() {}

    /** A clause, or a phrase where the reason is a method. */
    public static String of(Reason reason) {
        if (reason instanceof CReason c) {
            return CWording.of(c);
        } else if (reason instanceof TerminationReason termination) {
            return TerminationWording.of(termination);
        } else if (reason instanceof ExitReason exit) {
            return ExitWording.of(exit);
        } else if (reason instanceof RecurrenceReason recurrence) {
            return RecurrenceWording.of(recurrence);
        } else if (reason instanceof ProgramReason program) {
            return ProgramWording.of(program);
        } else if (reason instanceof FigureReason figure) {
            return figure.accept(new FigureWording());
        } else if (reason instanceof InstanceReason instance) {
            return instance.accept(new InstanceWording());
        } else if (reason instanceof OrbitReason orbit) {
            return orbit.accept(new OrbitWording());
        } else if (reason instanceof ObservationReason observation) {
            return ObservationWording.of(observation);
        } else if (reason instanceof DriftReason drift) {
            return DriftWording.of(drift);
        }
        throw new IllegalArgumentException("no words for " + reason);
    }

    public static Diagnostic diagnostic(Note note) {
        return new Diagnostic(note.severity(), note.code(), of(note.reason()), note.span());
    }

    public static Verdict verdict(Span span, Claim.Kind kind, ClaimDecision decision) {
        return new Verdict(
                span,
                kind,
                decision.status(),
                decision.iteration(),
                decision.state(),
                of(decision.reason()),
                decision.grounds());
    }

    /** A proved claim needs no message. */
    public static Optional<Diagnostic> diagnostic(Verdict verdict) {
        return switch (verdict.status()) {
            case PROVED -> Optional.empty();
            case REFUTED ->
                Optional.of(Diagnostic.error(
                        Diagnostic.REFUTED_CLAIM, "this claim is refuted: " + verdict.explanation(), verdict.span()));
            case UNKNOWN ->
                Optional.of(Diagnostic.warning(
                        Diagnostic.UNKNOWN_CLAIM,
                        "this claim is neither proved nor refuted: " + verdict.explanation(),
                        verdict.span()));
        };
    }

    /** It completes "line 4: …". */
    public static String of(RunEvent event) {
        String value = SourceNotation.of(event.value());
        boolean holds = !event.value().equals(Formula.of(0));
        return switch (event.kind()) {
            case ITERATION -> "iteration " + value;
            case STAR -> "the star is " + holds;
            case TEST_OF_INPUT -> "the test of an input is " + holds;
            case FREE_VALUE -> "the free value is " + value;
            case DRAW -> "the draw gives " + value;
            case CHOICE -> "chance gives " + value;
            case OPTION -> "chance gives option " + value;
        };
    }

    public static Stop stop(Reason reason) {
        return new Stop(of(reason), reason == ProgramReason.Plain.UNDER_WAY);
    }

    /** The report of a file with an error. */
    public static Report failed(int degree, List<Diagnostic> diagnostics) {
        return Report.of(
                LoopReport.without(Structure.failed(diagnostics), degree, stop(ProgramReason.Plain.HAS_ERROR)));
    }
}
