package org.unsolvable.lang.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.report.AfterLoop;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;

/** Ways to make a report wrong, which {@link FateCheck} must notice. */
enum FateDamage {
    CLAIMS_PROVED(report -> claims(report, Verdict.Status.PROVED)),
    CLAIMS_REFUTED(report -> claims(report, Verdict.Status.REFUTED)),
    SAID_TO_END(report -> ending(report, end -> saying(end, Termination.Ending.ALMOST_SURELY))),
    SAID_TO_END_SURELY(report -> ending(report, end -> end.ends() ? saying(end, Termination.Ending.SURELY) : end)),
    SAID_NOT_TO_END(report -> ending(report, end -> saying(end, Termination.Ending.MAY_NOT_END))),
    FAULTS_UNTOLD(report -> ending(report, end -> Termination.of(end.verdict(), end.why()))),
    ITERATIONS_OFF(report -> ending(
            report,
            end -> new Termination(
                    end.verdict(),
                    end.why(),
                    end.expectedIterations().map(FateDamage::off),
                    end.expectedIterationsBounds(),
                    end.probability(),
                    end.after(),
                    end.faults(),
                    end.isEndless(),
                    Optional.empty(),
                    List.of()))),
    PROBABILITY_OFF(report -> ending(
            report,
            end -> new Termination(
                    end.verdict(),
                    end.why(),
                    end.expectedIterations(),
                    end.expectedIterationsBounds(),
                    end.probability().map(FateDamage::off),
                    end.after(),
                    end.faults(),
                    end.isEndless(),
                    Optional.empty(),
                    List.of()))),
    VALUES_OFF(report -> ending(
            report,
            end -> withValues(
                    end,
                    end.after().values().stream()
                            .map(value -> new ExitValue(
                                    value.subject(),
                                    value.value().map(FateDamage::off),
                                    value.bounds(),
                                    value.how(),
                                    value.assumptions()))
                            .toList())));

    private final UnaryOperator<Report> change;

    FateDamage(UnaryOperator<Report> change) {
        this.change = change;
    }

    boolean isNoticed(EnumeratedProgram program, Report report) {
        try {
            FateCheck.check(program, change.apply(report));
            return false;
        } catch (AssertionError noticed) {
            return true;
        }
    }

    private static Report claims(Report report, Verdict.Status status) {
        return new Report(
                report.names(),
                report.loops(),
                report.assertions().stream()
                        .map(old -> new Verdict(
                                old.span(),
                                old.kind(),
                                status,
                                old.iteration(),
                                old.state(),
                                old.explanation(),
                                old.grounds()))
                        .toList(),
                report.assumptions(),
                report.notes(),
                report.stopped(),
                report.proof(),
                report.termination());
    }

    private static Report ending(Report report, UnaryOperator<Termination> change) {
        return new Report(
                report.names(),
                report.loops(),
                report.assertions(),
                report.assumptions(),
                report.notes(),
                report.stopped(),
                report.proof(),
                Optional.of(change.apply(report.termination().orElseThrow())));
    }

    /** By a thousandth. Infinity stays. */
    private static Formula off(Formula value) {
        return value instanceof Formula.Infinity
                ? value
                : new Formula.Sum(List.of(value, new Formula.Quotient(Formula.of(1), Formula.of(1000))));
    }

    private static Termination saying(Termination end, Termination.Ending verdict) {
        return new Termination(
                verdict,
                "",
                end.expectedIterations(),
                end.expectedIterationsBounds(),
                end.probability(),
                end.after(),
                end.faults(),
                false,
                Optional.empty(),
                List.of());
    }

    private static Termination withValues(Termination end, List<ExitValue> values) {
        AfterLoop after = new AfterLoop(
                end.after().method(),
                end.after().assumptions(),
                values,
                List.of(),
                end.after().asked(),
                List.of(),
                end.after().count());
        return new Termination(
                end.verdict(),
                end.why(),
                end.expectedIterations(),
                end.expectedIterationsBounds(),
                end.probability(),
                after,
                end.faults(),
                end.isEndless(),
                Optional.empty(),
                List.of());
    }
}
