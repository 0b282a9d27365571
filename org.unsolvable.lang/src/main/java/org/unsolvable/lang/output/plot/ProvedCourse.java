package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unsolvable.lang.output.text.PeopleNotation;
import org.unsolvable.lang.report.Course;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.Tendency;
import org.unsolvable.lang.report.formula.Formula;

/** What is proved of a quantity without a closed form, as marks in its plot and as sentences below it. */
record ProvedCourse(LoopReport report, Formula subject) {
    private static final int DIGITS = 6;
    private static final int LONGEST_NAMED_CYCLE = 4;
    private static final int LONGEST_EXACT = 40;

    private Optional<Course> course() {
        return report.dynamics().course(subject);
    }

    private Optional<RealNumber> bounds() {
        return course().flatMap(Course::range)
                .filter(range -> Axis.isDrawn(range.low().doubleValue())
                        && Axis.isDrawn(range.high().doubleValue()));
    }

    Optional<Plot.Range> range() {
        return bounds().map(range ->
                new Plot.Range(range.low().doubleValue(), range.high().doubleValue()));
    }

    /** The limit, or the values of a cycle. */
    List<Double> limits() {
        return course().flatMap(Course::tendency).stream()
                .flatMap(tendency -> tendency
                        .accept(new Tendency.Visitor<List<RealNumber>>() {
                            @Override
                            public List<RealNumber> converges(Tendency.Converges converges) {
                                return List.of(converges.limit());
                            }

                            @Override
                            public List<RealNumber> cycles(Tendency.Cycles cycles) {
                                return cycles.values();
                            }

                            @Override
                            public List<RealNumber> diverges(Tendency.Diverges diverges) {
                                return List.of();
                            }
                        })
                        .stream())
                .map(ProvedCourse::middle)
                .filter(Axis::isDrawn)
                .toList();
    }

    static double middle(RealNumber number) {
        return number.low().doubleValue() / 2 + number.high().doubleValue() / 2;
    }

    /** As in "−1 ≤ x ≤ 2.5". */
    Optional<String> inequality() {
        return bounds().map(range -> rounded(range.low(), RoundingMode.FLOOR) + " ≤ " + name() + " ≤ "
                + rounded(range.high(), RoundingMode.CEILING));
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        inequality().ifPresent(bounds -> sentences.add("Proved: " + bounds + " in every iteration."));
        tendency().ifPresent(sentences::add);
        return sentences;
    }

    /** As a sentence. */
    Optional<String> tendency() {
        return course().flatMap(Course::tendency)
                .map(tendency -> "Proved: " + name() + " " + words(tendency)
                        + (report.dynamics().mayEnd() ? ", if the loop goes on for ever." : "."));
    }

    private String name() {
        return PeopleNotation.of(report).text(course().orElseThrow().subject());
    }

    private String words(Tendency tendency) {
        return tendency.accept(new Tendency.Visitor<String>() {
            @Override
            public String converges(Tendency.Converges converges) {
                return "tends to " + words(converges.limit());
            }

            @Override
            public String cycles(Tendency.Cycles cycles) {
                List<RealNumber> values = cycles.values();
                return "tends to a cycle of " + values.size() + " values"
                        + (values.size() > LONGEST_NAMED_CYCLE
                                ? ""
                                : values.stream()
                                        .map(value -> words(value))
                                        .collect(Collectors.joining(", ", " (", ")")));
            }

            @Override
            public String diverges(Tendency.Diverges diverges) {
                if (diverges.sign() == 0) {
                    return "grows in size beyond all bounds";
                }
                return diverges.sign() > 0 ? "tends to ∞" : "tends to −∞";
            }
        });
    }

    private String words(RealNumber number) {
        String near = rounded(number.low(), RoundingMode.HALF_EVEN);
        return number.exact()
                .map(PeopleNotation.of(report)::text)
                .filter(text -> text.length() <= LONGEST_EXACT)
                .orElseGet(() -> near.equals(rounded(number.high(), RoundingMode.HALF_EVEN))
                        ? "about " + near
                        : "a number between " + rounded(number.low(), RoundingMode.FLOOR) + " and "
                                + rounded(number.high(), RoundingMode.CEILING));
    }

    private static String rounded(BigDecimal number, RoundingMode direction) {
        return Axis.label(number.round(new MathContext(DIGITS, direction)));
    }
}
