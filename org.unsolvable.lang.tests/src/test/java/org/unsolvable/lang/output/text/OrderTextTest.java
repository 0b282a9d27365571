package org.unsolvable.lang.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.report.AfterLoop;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.order.FormulaText;

/** How a count of iterations, or a bound on it, is shown with its order. */
class OrderTextTest {
    private static final String SORTING = "N*(log(N)/log(2) + 1)";
    private static final Report PLAIN = Answers.of("i = 0; while i < N:; i = i + 1; end");
    private static final Report RANDOM = Answers.of("i = 0; while i < N:; i = i + 1 {1/2} i; end");

    private static Report with(Report report, Optional<String> exact, Optional<String> lower, Optional<String> upper) {
        Optional<Termination> time = Optional.of(new Termination(
                Termination.Ending.SURELY,
                "it falls",
                exact.map(FormulaText::read),
                upper.map(high -> new Bounds(lower.map(FormulaText::read), Optional.of(FormulaText.read(high)))),
                Optional.empty(),
                AfterLoop.NONE,
                List.of(),
                false,
                Optional.empty(),
                List.of()));
        LoopReport loop = report.first();
        return new Report(
                report.names(),
                List.of(new LoopReport(
                        loop.structure(),
                        loop.degree(),
                        loop.stop(),
                        loop.approximation(),
                        loop.symbols(),
                        List.of(),
                        List.of(),
                        List.of(),
                        Optional.empty(),
                        List.of(),
                        Optional.empty(),
                        List.of(),
                        List.of(),
                        loop.presentation(),
                        time)),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                time);
    }

    private static Report atMost(Report report, String upper) {
        return with(report, Optional.empty(), Optional.empty(), Optional.of(upper));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            N*(N + 1)/2 ~   ~                        ~ N(N + 1)/2
            Max(N, 0)**3/6 + Max(N, 0)**2/2 + Max(N, 0)/3 + Max(M, 0) ~ ~ ~ O(N³ + M)
                        ~   ~ N*(log(N)/log(2) + 1)  ~ O(N log N)
                        ~ 0 ~ log(N)**2 + M          ~ O(log² N + M)
                        ~   ~ Max(N - M + 1, 0)      ~ O(N − M)
                        ~ N ~ N + 1                  ~ N to N + 1
                        ~   ~ 12                     ~ at most 12
                        ~   ~ factorial(N)           ~ at most N!
            """)
    void theHeadlineGivesTheOrderUnlessSomethingShortSaysMore(String exact, String lower, String upper, String said) {
        Report report = with(PLAIN, Optional.ofNullable(exact), Optional.ofNullable(lower), Optional.ofNullable(upper));
        assertEquals("ends after " + said + " iterations", Headline.of(report));
    }

    @Test
    void aMeanIsCalledOne() {
        assertEquals("ends after O(N) iterations on average", Headline.of(atMost(RANDOM, "2*Max(N, 0)")));
    }

    @Test
    void thePageTheHoverAndTheJsonHaveTheOrderBesideTheBound() {
        Report report = atMost(PLAIN, SORTING);
        String line = "iterations ≤ N(log₂ N + 1), which is O(N log N)\n";
        SampleReports.assertHolds(line, PlainText.of(report));
        SampleReports.assertHolds(line, PlainText.of(Hover.ofLoop(report.inContext(0))));
        SampleReports.assertHolds("iterations ≤ 12\n", PlainText.of(atMost(PLAIN, "12")));
        JsonObject json = JsonParser.parseString(Json.of(new SourceText("a.loop", ""), report, OptionalInt.empty()))
                .getAsJsonObject();
        for (JsonObject owner :
                List.of(json, json.getAsJsonArray("loops").get(0).getAsJsonObject())) {
            assertEquals(
                    "O(N*log(N))",
                    owner.getAsJsonObject("termination").get("order").getAsString());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            log(N)/log(10)           ~ log₁₀ N             ~ \\log_{10}\\left(N\\right)
            2*N*log(N)/log(2) + 1    ~ 2N·log₂ N + 1       ~ 2 N \\log_{2}\\left(N\\right) + 1
            (log(N)/log(2))*N        ~ log₂(N)·N           ~ \\log_{2}\\left(N\\right) N
            log(N + 1)/(3*log(2))    ~ log₂(N + 1)/3       ~ \\frac{\\log_{2}\\left(N + 1\\right)}{3}
            1/(log(N)/log(2))        ~ 1/log₂(N)           ~ \\frac{1}{\\log_{2}\\left(N\\right)}
            log(N)/log(3/2)          ~ log(N)/log(3/2)     ~ \\frac{\\log\\left(N\\right)}{\\log\\left(\\frac{3}{2}\\right)}
            """)
    void aWholeBaseOfALogarithmIsAnIndex(String source, String people, String latex) {
        Formula formula = FormulaText.read(source);
        assertEquals(people, new PeopleNotation(List.of("N")).text(formula));
        Equation equation = Equation.of(Formula.of(0), formula);
        SampleReports.assertHolds(
                "= " + latex + "\n",
                Export.LATEX.of(List.of(new Outline.Entry("", "", Optional.of(equation), List.of()))));
    }
}
