package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.report.Course;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.Tendency;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formulas;

/** The words for the course of one quantity. */
public record CourseText(LoopReport report, PeopleNotation notation, Course course) {
    static final int LONGEST_EXACT = 40;
    static final int LONGEST_IN_HEADLINE = 72;
    static final String GOES_ON = "if the loop goes on";

    private String subject() {
        return notation.text(course.subject());
    }

    private Entry about(String text, Remark aside) {
        return new Entry(text, aside, Optional.empty(), List.copyOf(Formulas.names(course.subject())));
    }

    Optional<Entry> tendency() {
        return course.tendency()
                .map(tendency -> tendency.accept(new Tendency.Visitor<Entry>() {
                    @Override
                    public Entry converges(Tendency.Converges found) {
                        RealNumber limit = found.limit();
                        return about(subject() + " → " + brief(limit), aside(limit));
                    }

                    @Override
                    public Entry cycles(Tendency.Cycles found) {
                        return about(
                                subject() + " settles into a cycle of "
                                        + found.values().size() + ": "
                                        + found.values().stream()
                                                .map(CourseText.this::rounded)
                                                .collect(Collectors.joining(", ")),
                                Remark.of("so it has no limit"));
                    }

                    @Override
                    public Entry diverges(Tendency.Diverges found) {
                        return about(
                                found.sign() == 0
                                        ? "|" + subject() + "| → ∞"
                                        : subject() + " → " + (found.sign() < 0 ? "−∞" : "∞"),
                                Remark.NONE);
                    }
                }));
    }

    private Optional<String> shortExact(RealNumber number) {
        return number.exact().map(notation::text).filter(text -> text.length() <= LONGEST_EXACT);
    }

    private String brief(RealNumber number) {
        return shortExact(number)
                .orElseGet(() -> Decimals.proved(number.low(), number.high())
                        .map(digits -> "about " + digits)
                        .orElse("a number " + between(number)));
    }

    private String rounded(RealNumber number) {
        return shortExact(number)
                .or(() -> Optional.of(Decimals.of(number.low())).filter(Decimals.of(number.high())::equals))
                .orElseGet(() -> "a number " + between(number));
    }

    private static String between(RealNumber number) {
        return "between " + Decimals.written(number.low()) + " and " + Decimals.written(number.high());
    }

    /** The digits of a formula, or the equation of digits. */
    private Remark aside(RealNumber number) {
        if (shortExact(number).isPresent()) {
            return Remark.of(new Decimals(report.symbols())
                    .beside(number.exact().orElseThrow())
                    .map(digits -> "≈ " + digits)
                    .orElse(""));
        }
        return number.polynomial()
                .map(polynomial -> Remark.of(polynomial, notation).after("a root of "))
                .orElse(Remark.NONE);
    }

    Entry value(RealNumber value) {
        Remark reached = Remark.of(report.dynamics().mayEnd() ? "if the run gets so far" : "");
        return value.exact()
                .map(exact -> new Decimals(report.symbols())
                        .entry(
                                Equation.of(course.subject(), exact),
                                notation,
                                reached,
                                List.copyOf(Formulas.names(course.subject()))))
                .or(() -> Decimals.proved(value.low(), value.high())
                        .map(digits -> about(
                                subject() + " ≈ " + digits,
                                Remark.joined("; ", List.of(Remark.of("proved digits"), reached)))))
                .orElseGet(() -> about(subject() + " is " + between(value), reached));
    }

    /** Its tendency, or else its range. */
    Optional<String> headline() {
        return briefTendency().or(() -> course.range().map(range -> subject() + " stays " + between(range)));
    }

    /** In a few words that stand by themselves. */
    public Optional<String> briefTendency() {
        return tendency()
                .map(entry -> course.tendency().orElseThrow() instanceof Tendency.Cycles cycle
                                && entry.text().length() > LONGEST_IN_HEADLINE
                        ? subject() + " settles into a cycle of "
                                + cycle.values().size()
                        : entry.text())
                .map(text -> text + (report.dynamics().mayEnd() ? " " + GOES_ON : ""));
    }

    Optional<Entry> proof() {
        return course.tendency().map(any -> about(subject() + ": " + course.why(), Remark.NONE));
    }

    /** As in "−1 ≤ x ≤ 2.5". */
    public Optional<Entry> range() {
        return course.range()
                .map(range -> about(
                        Decimals.written(range.low()) + " ≤ " + subject() + " ≤ " + Decimals.written(range.high()),
                        Remark.NONE));
    }
}
