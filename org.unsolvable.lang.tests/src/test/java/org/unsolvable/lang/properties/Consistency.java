package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

/** What no answer may say of itself, and no two answers of one program. It needs no run. */
final class Consistency {
    private Consistency() {}

    static void ofItself(Report report) {
        assertEquals(
                List.of(),
                report.diagnostics().stream()
                        .filter(note -> note.code().equals(Diagnostic.INTERNAL))
                        .toList());
        report.claims().stream()
                .filter(verdict -> verdict.status() == Verdict.Status.REFUTED)
                .forEach(verdict -> assertAllowed(Inputs.of(verdict), report));
        report.termination().ifPresent(whole -> {
            ofTermination(whole, report);
            for (LoopReport loop : report.loops()) {
                Termination own = loop.termination().orElseThrow();
                ofTermination(own, report);
                assertFalse(
                        whole.ends() && own.verdict() == Termination.Ending.MAY_NOT_END,
                        "the program ends, and one of its loops may not");
            }
            if (report.diagnostics().stream().anyMatch(note -> note.message().contains("no run gets to the end"))) {
                assertTrue(
                        whole.after().values().stream().noneMatch(ExitValue::isKnown),
                        "a value at an end that no run gets to");
                assertEquals(Optional.empty(), whole.expectedIterations().or(whole::probability));
            }
        });
    }

    private static void ofTermination(Termination found, Report report) {
        boolean infinite = found.expectedIterations()
                .filter(Formula.Infinity.class::isInstance)
                .isPresent();
        assertFalse(
                found.verdict() == Termination.Ending.FINITE_MEAN && infinite, "the mean time is finite and infinite");
        assertFalse(found.why().contains("time limit") && report.complete(), "it is complete, and met the time limit");
        if (found.ends()) {
            assertEquals(Formula.of(1), found.probability().orElse(Formula.of(1)), "it ends, with another probability");
        } else if (found.verdict() == Termination.Ending.MAY_NOT_END) {
            Inputs witness = Inputs.of(found);
            assertAllowed(witness, report);
            if (witness.meet(found.after().assumptions()) && found.faults().isEmpty()) {
                assertNotEquals(
                        Optional.of(BigFraction.ONE),
                        found.probability()
                                .filter(Consistency::isRational)
                                .flatMap(chance -> TooLarge.unless(() -> witness.fraction(chance))),
                        "it may not end, and ends with probability 1");
            }
        }
    }

    private static boolean isRational(Formula formula) {
        return Formulas.parts(formula).stream().noneMatch(Formula.SquareRoot.class::isInstance);
    }

    private static void assertAllowed(Inputs witness, Report report) {
        assertEquals(
                Optional.empty(),
                witness.broken(report.assumptions()),
                () -> "the witness " + witness + " is forbidden");
    }

    /** Gives how many results both have. The second may have further claims at its end. */
    static int between(Report one, Report other, List<Inputs> inputs) {
        int compared = 0;
        for (int i = 0; i < one.claims().size(); i++) {
            List<Verdict.Status> both =
                    List.of(one.claims().get(i).status(), other.claims().get(i).status());
            if (!both.contains(Verdict.Status.UNKNOWN)) {
                assertEquals(
                        both.get(0),
                        both.get(1),
                        "the claim in line " + one.claims().get(i).span().line());
                compared++;
            }
        }
        Termination first = one.termination().orElseThrow();
        Termination second = other.termination().orElseThrow();
        if (first.verdict() != Termination.Ending.UNKNOWN && second.verdict() != Termination.Ending.UNKNOWN) {
            assertEquals(first.ends(), second.ends(), "whether it ends");
            compared++;
        }
        List<Inputs> allowed = inputs.stream()
                .filter(some -> some.meet(one.assumptions()) && some.meet(other.assumptions()))
                .toList();
        compared += agree(time(first), time(second), allowed);
        for (ExitValue value : first.after().values()) {
            compared += second.after().values().stream()
                    .filter(same -> same.subject().equals(value.subject()))
                    .mapToInt(same -> agree(value, same, allowed))
                    .sum();
        }
        return compared;
    }

    private static ExitValue time(Termination found) {
        return new ExitValue(
                new Formula.Name("iterations"),
                found.expectedIterations(),
                Optional.empty(),
                "",
                found.after().assumptions());
    }

    private static int agree(ExitValue one, ExitValue other, List<Inputs> inputs) {
        List<Inputs> allowed = inputs.stream()
                .filter(some -> some.meet(one.assumptions()) && some.meet(other.assumptions()))
                .toList();
        if (one.value().isEmpty() || other.value().isEmpty() || allowed.isEmpty()) {
            return 0;
        } else if (!one.value().equals(other.value())) {
            allowed.forEach(some -> assertEquals(
                    some.fraction(one.value().get()),
                    some.fraction(other.value().get()),
                    () -> SourceNotation.of(one.subject()) + " for " + some));
        }
        return 1;
    }
}
