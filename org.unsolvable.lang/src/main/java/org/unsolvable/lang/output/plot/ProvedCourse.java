package org.unsolvable.lang.output.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.output.text.CourseText;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.output.text.PeopleNotation;
import org.unsolvable.lang.report.Course;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.Tendency;
import org.unsolvable.lang.report.formula.Formula;

/** What is proved of a quantity without a closed form, as marks in its plot and as sentences below it. */
record ProvedCourse(LoopReport report, Formula subject) {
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

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        inequality().ifPresent(bounds -> sentences.add("Proved: " + bounds + " in every iteration."));
        tendency().ifPresent(sentences::add);
        return sentences;
    }

    private Optional<CourseText> text() {
        return course().map(found -> new CourseText(report, PeopleNotation.of(report), found));
    }

    /** As in "−1 ≤ x ≤ 2.5". */
    Optional<String> inequality() {
        return bounds().flatMap(drawn -> text()).flatMap(CourseText::range).map(Outline.Entry::text);
    }

    /** As a sentence. */
    Optional<String> tendency() {
        return text().flatMap(CourseText::briefTendency).map(words -> "Proved: " + words + ".");
    }
}
