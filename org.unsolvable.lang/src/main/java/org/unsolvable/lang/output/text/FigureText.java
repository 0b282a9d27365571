package org.unsolvable.lang.output.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.wording.FaultLines;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.SampleEstimate;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** The words for one number. Each line says whether it is exact, proved or estimated. */
record FigureText(
        GoalFigure figure,
        PeopleNotation notation,
        Decimals decimals,
        String subject,
        String when,
        String whenInHeadline) {
    private static final int LONGEST_IN_HEADLINE = 60;
    private static final int LONGEST_FRACTION = 16;

    /** With {@code guarded} it stands beside closed forms that leave the guard aside. */
    static FigureText of(
            GoalFigure figure, PeopleNotation notation, Decimals decimals, boolean guarded, ExitText program) {
        boolean atEnd = figure.horizon().equals(Horizon.END);
        String horizon =
                switch (figure.horizon().kind()) {
                    case ITERATION ->
                        "at iteration " + figure.horizon().iteration() + (guarded ? ", with the guard" : "");
                    case LONG_RUN ->
                        figure.proved().filter(GoalFigure.Proved::converges).isPresent()
                                ? "in the limit"
                                : "on average in the long run";
                    case END -> "at the end";
                };
        String when = horizon
                + (atEnd ? "" : FaultLines.apartFrom(program.termination().faults()))
                + (program.observations().isPresent()
                        ? ", " + (atEnd ? ObservationText.GIVEN : ObservationText.SO_FAR)
                        : "");
        // A headline ends by saying that all the observations are given.
        return new FigureText(figure, notation, decimals, notation.text(figure.goal()), when, atEnd ? horizon : when);
    }

    /** Its name says which observations it is about. */
    static FigureText ofObservations(GoalFigure figure, ExitText exit, boolean guarded) {
        String subject = figure.horizon().equals(Horizon.END)
                ? ObservationText.PROBABILITY
                : ObservationText.upTo(String.valueOf(figure.horizon().iteration()));
        return new FigureText(
                figure,
                exit.notation(),
                exit.decimals(),
                subject,
                guarded && !figure.horizon().equals(Horizon.END) ? "with the guard" : "",
                "");
    }

    private List<String> variables() {
        return List.copyOf(Formulas.names(figure.goal()));
    }

    List<Entry> entries() {
        return Stream.of(
                        figure.proved().map(this::entry).stream(),
                        figure.estimate().stream().flatMap(this::entries),
                        figure.whyNone().stream()
                                .map(why -> about(subject() + ": no number " + when() + ", since " + why, Remark.NONE)))
                .flatMap(some -> some)
                .toList();
    }

    private Entry about(String text, Remark aside) {
        return new Entry(text, aside, Optional.empty(), variables());
    }

    private Remark conditions(GoalFigure.Proved proved) {
        return new AssumptionEntries(proved.conditions(), notation).inOneLine().after("if ");
    }

    private Entry entry(GoalFigure.Proved proved) {
        Function<String, Remark> aside =
                trust -> Remark.joined("; ", List.of(Remark.of(trust), conditions(proved), Remark.of(when())));
        return proved.exact()
                .map(exact -> exactly(exact, aside))
                .or(() -> digits(proved)
                        .map(digits -> about(subject() + " ≈ " + digits, aside.apply(Trust.PROVED.word() + " digits"))))
                .orElseGet(() -> about(between(proved.bounds()), aside.apply(Trust.PROVED.word())));
    }

    /** A long one is shown by its digits, and copied whole. */
    private Entry exactly(Formula value, Function<String, Remark> aside) {
        if (Formulas.parts(value).contains(new Formula.Infinity())) {
            return about(subject() + " → " + notation.text(value), aside.apply(Trust.PROVED.word()));
        }
        Entry full = decimals.entry(
                Equation.of(figure.goal(), value), notation, aside.apply(Trust.EXACT.word()), variables());
        return decimals.beside(value)
                .filter(any -> notation.text(value).length() > LONGEST_FRACTION)
                .map(digits -> full.inFull()
                        .findFirst()
                        .orElseThrow()
                        .abridged(subject() + " ≈ " + digits, aside.apply(Trust.EXACT.word() + ", and rounded here")))
                .orElse(full);
    }

    private static Optional<String> digits(GoalFigure.Proved proved) {
        return proved.digits().flatMap(number -> Decimals.proved(number.low(), number.high()));
    }

    private String between(Bounds bounds) {
        Function<Formula, String> end = value -> Decimals.plain(value).orElseGet(() -> notation.text(value));
        return bounds.upper()
                .map(high -> bounds.lower().map(low -> end.apply(low) + " ≤ ").orElse("") + subject() + " ≤ "
                        + end.apply(high))
                .orElseGet(() -> subject() + " ≥ " + end.apply(bounds.lower().orElseThrow()));
    }

    private String roughly(SampleEstimate estimate) {
        BigDecimal reach =
                estimate.upper().subtract(estimate.value()).max(estimate.value().subtract(estimate.lower()));
        String value = Decimals.written(estimate.value());
        return subject() + " ≈ " + value
                + (reach.signum() == 0
                        ? ""
                        : " ± "
                                + (value.contains("e")
                                        ? Decimals.written(reach)
                                        : reach.stripTrailingZeros().toPlainString()));
    }

    private Stream<Entry> entries(SampleEstimate estimate) {
        return Stream.concat(
                Stream.of(about(
                        roughly(estimate),
                        Remark.of(String.format(
                                        Locale.ROOT,
                                        "%s, 99%%, from %,d runs",
                                        Trust.ESTIMATED.word(),
                                        estimate.runs()))
                                .then(Remark.of(when).after("; ")))),
                estimate.warnings().stream()
                        .map(warning -> about("beware: " + warning, Remark.NONE).asDetail()));
    }

    Optional<Entry> method() {
        return figure.proved()
                .map(proved -> about(
                        subject() + " " + when() + ": by " + String.join(", and by ", proved.methods()), Remark.NONE));
    }

    /** In a few words that stand by themselves. */
    Optional<String> headline() {
        return figure.estimate()
                .map(estimate -> roughly(estimate) + " " + whenInHeadline()
                        + (estimate.warnings().isEmpty() ? " (estimated)" : " (a doubtful estimate)"))
                .or(() -> figure.proved().map(proved -> {
                    String text = entry(proved).text();
                    return (text.length() <= LONGEST_IN_HEADLINE
                                    ? text
                                    : subject() + (proved.exact().isPresent() ? " has a formula" : " has bounds"))
                            + " " + whenInHeadline()
                            + conditions(proved).after(" ").text()
                            + (proved.exact().isPresent() ? "" : " (proved)");
                }));
    }
}
