package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unsolvable.lang.report.Conserved;
import org.unsolvable.lang.report.Course;
import org.unsolvable.lang.report.Dynamics;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Compares conserved functions, ranges and proved digits with one trial. */
record DynamicsCheck(Agreement agreement, Set<Evidence> evidence) {
    void run() {
        Dynamics dynamics = agreement.report().dynamics();
        int at = Oracle.options(agreement.sample()).at().orElseThrow();
        dynamics.conserved().forEach(this::conserved);
        dynamics.values()
                .forEach((subject, value) -> agreement.at(
                        at,
                        "the value of " + subject,
                        agreement.truth(subject),
                        n -> agreement.trial().value(value)));
        for (Course course : dynamics.courses()) {
            course.range()
                    .ifPresent(range -> IntStream.rangeClosed(0, agreement.last())
                            .forEach(n -> encloses(range, course.subject(), n)));
            course.valueAt().ifPresent(value -> encloses(value, course.subject(), at));
        }
    }

    private void conserved(Conserved found) {
        Function<Worlds, Terms> below = agreement.truth(found.denominator().orElse(Formula.of(1)));
        Predicate<Worlds> defined = worlds -> agreement.trial().cases(worlds).stream()
                .noneMatch(part -> below.apply(part).agrees(Terms.ZERO));
        int last = (int) IntStream.rangeClosed(0, agreement.last())
                        .takeWhile(n ->
                                agreement.trial().run().at(n, defined::test).orElse(false))
                        .count()
                - 1;
        found.value()
                .ifPresent(value -> Evidence.CONSERVED.note(
                        agreement.between(
                                0,
                                last,
                                SourceNotation.of(found.expression()),
                                agreement.truth(found.expression()),
                                n -> agreement.trial().value(value)),
                        evidence));
    }

    /** Only while the guard holds, as the oracle's run goes on without it. */
    private void encloses(RealNumber number, Formula subject, int n) {
        if (!agreement.report().dynamics().mayEnd()) {
            agreement
                    .trial()
                    .run()
                    .at(
                            n,
                            worlds -> agreement.trial().cases(worlds).stream()
                                    .map(agreement.truth(subject))
                                    .toList())
                    .stream()
                    .flatMap(List::stream)
                    .map(Terms::number)
                    .forEach(truth -> assertTrue(
                            isAtMost(number.low(), truth)
                                    && isAtMost(number.high().negate(), truth.negate()),
                            () -> subject + " is " + truth + " at iteration " + n + ", and not " + number));
        }
    }

    private boolean isAtMost(BigDecimal bound, Real truth) {
        Real end = agreement.trial().value(Formulas.decimal(bound)).number();
        return truth.agrees(end) || truth.minus(end).signum() > 0;
    }
}
