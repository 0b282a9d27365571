package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.output.generator.GenerationOutcome;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Headline;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.Json;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;

/** A goal without a closed form gets a number, which says how far it can be trusted. */
class FiguresTest {
    private static final String QUEUE = "q = 0 | q = max(0, q + Bernoulli(0.3) - Bernoulli(0.5))";
    private static final String PENDULUM =
            "a, v = 0.5, 0 | v = v - (9.81*sin(a) + 0.5*v)/10 + Normal(0, 0.01); a = a + v/10";
    private static final String EPIDEMIC = """
            S, I, R, days = 39, 1, 0, 0
            while I > 0:
                caught = Binomial(S, 0.3*I/40)
                cured = Binomial(I, 0.1)
                S, I, R = S - caught, I + caught - cured, R + cured
                days = days + 1
            end
            """;

    private static Options asking(String... goals) {
        return Options.DEFAULT
                .withDegree(1)
                .withGoals(Stream.of(goals)
                        .map(goal -> Loops.LANGUAGE.parseGoal(goal).value().orElseThrow())
                        .toList());
    }

    private static Report analyze(String text, Options options) {
        Report report =
                Loops.LANGUAGE.analyze(text.contains(" | ") ? Loops.brief(text) : text, options, Budget.unlimited());
        assertEquals(Optional.empty(), report.whyIncomplete());
        assertFalse(report.hasErrors(), report.diagnostics()::toString);
        return report;
    }

    private static JsonObject json(String text, Options options) {
        return JsonParser.parseString(
                        Json.of(new SourceText("test.loop", text), analyze(text, options.forPrograms()), options.at()))
                .getAsJsonObject();
    }

    private static JsonObject goal(String text, Options options) {
        return json(text, options).getAsJsonArray("goals").get(0).getAsJsonObject();
    }

    private static double number(JsonObject owner, String field) {
        String[] parts = owner.get(field).getAsString().split("/");
        return Double.parseDouble(parts[0]) / (parts.length == 1 ? 1 : Double.parseDouble(parts[1]));
    }

    /** The truth is rounded to seven digits. */
    private static void assertEncloses(JsonObject owner, String field, double truth, double width) {
        JsonObject bounds = owner.getAsJsonObject(field);
        double play = 1e-6 * Math.abs(truth);
        assertTrue(
                bounds != null
                        && number(bounds, "lower") - play <= truth
                        && truth <= number(bounds, "upper") + play
                        && number(bounds, "upper") - number(bounds, "lower") <= width,
                owner::toString);
    }

    private static List<String> lines(Outline outline) {
        return outline.sections().stream()
                .flatMap(section -> section.entries().stream())
                .map(entry -> entry.text() + " (" + entry.remark() + ")")
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    x = 1 | x = x*x + Normal(0, 1)                       @ 2 @ E(x)      @ 2
                    x = 1 | x = x*x + Normal(0, 1)                       @ 2 @ Var(x)    @ 7
                    x = 1 | x = p*x*x + Bernoulli(1/2)                   @ 1 @ E(x)      @ p + 1/2
                    q = 0 | q = max(0, q + Bernoulli(1/2) - Bernoulli(1/2)) @ 2 @ E(q)   @ 7/16
                    q = 0 | q = max(0, q + Bernoulli(1/2) - Bernoulli(1/2)) @ 0 @ P(q == 0) @ 1
                    x = 2 | x = (x*x + Bernoulli(1/2)) mod 7; observe x != 4 @ 2 @ E(x)  @ 5
                    """)
    void aSmallIterationIsUnrolled(String loop, int at, String goal, String value) {
        JsonObject found = goal(loop, asking(goal).withAt(at));
        assertEquals(value, found.get("value").getAsString());
        assertFalse(found.has("estimate"));
    }

    @Test
    void aQueueHasItsLimitsAndTheirCondition() {
        assertEquals("3/4", goal(QUEUE, asking("E(q)")).get("limit").getAsString());
        JsonObject variance = goal(QUEUE.replace("0.3", "p").replace("0.5", "s"), asking("Var(q)"));
        assertEquals("[\"p < s\"]", variance.get("limitConditions").toString());
        assertEquals("21/16", goal(QUEUE, asking("Var(q)")).get("limit").getAsString());
    }

    @Test
    void anOverloadedQueueHasNoStationaryValue() {
        assertEquals(
                "oo",
                goal(QUEUE.replace("0.3", "0.6"), asking("E(q)")).get("limit").getAsString());
        JsonObject variance = goal(QUEUE.replace("0.3", "0.6"), asking("Var(q)"));
        assertFalse(variance.has("limit") || variance.has("longRunBounds"), variance::toString);
    }

    @Test
    void aTruncatedChainIsCloserThanDriftAlone() {
        assertEncloses(
                goal("q = 0 | q = max(0, q + Poisson(1.2) - Binomial(3, 0.5))", asking("E(q)")),
                "limitBounds",
                2.5471495,
                0.001);
    }

    @Test
    void cellsBoundAMapWithNoiseAtAnyIterationAndInTheLongRun() {
        JsonObject found =
                goal("x = 0.2 | x = Uniform(2, 3)*x*(1 - x)", asking("E(x)").withAt(1_000_000));
        assertEncloses(found, "valueBounds", 0.58957, 0.02);
        assertEncloses(found, "longRunBounds", 0.58957, 0.02);
        assertFalse(found.has("limit") || found.has("limitBounds"));
    }

    @Test
    void aRareEscapeLeavesNothingToSayOfTheLongRun() {
        JsonObject found = goal("x = 10 | x = x + x*(1 - x/100)/2 + x*Normal(0, 1)/10", asking("E(x)"));
        assertFalse(found.has("limit") || found.has("limitBounds") || found.has("longRunBounds"), found::toString);
        assertTrue(found.getAsJsonObject("atIteration").has("estimate"));
    }

    @Test
    void aPeriodicMeanHasAnAverageAndNoLimit() {
        String loop = "x = 0 | x = (x + 1 + 2*Bernoulli(1/3)) mod 4";
        JsonObject mean = goal(loop, asking("E(x)"));
        assertEncloses(mean, "longRunBounds", 1.5, 1e-6);
        assertFalse(mean.has("limit") || mean.has("limitBounds"));
        // The variance is 1 at all late iterations, where that of the average distribution is 5/4.
        assertEncloses(goal(loop, asking("Var(x)")), "longRunBounds", 1, 10);
    }

    @Test
    void eachClassThatAChainMayEndInCountsByItsChance() {
        assertEncloses(goal("k = 3 | k = min(30, Binomial(30, k/30))", asking("Var(k)")), "longRunBounds", 81, 1e-5);
    }

    @Test
    void aChainWithLongFractionsIsSolvedInFloatingPoint() {
        assertEncloses(goal(EPIDEMIC, asking("E(R)").withAfterLoop(true)), "afterLoopBounds", 25.886083, 1e-5);
        assertEncloses(goal(EPIDEMIC, asking("E(days)").withAfterLoop(true)), "afterLoopBounds", 45.930602, 1e-5);
    }

    /** Without goals the work is less, so most runs are lost. */
    @Test
    void aMeanStaysWithinTheRangeOfItsVariable() {
        List<String> lines = lines(Findings.of(
                analyze(
                                "people = 120\n" + EPIDEMIC.replace("39", "119").replace("40", "people"),
                                Options.DEFAULT.withDegree(1))
                        .first(),
                OptionalInt.empty()));
        assertTrue(lines.contains("E(I) = 0 (exact; at the end)"), lines::toString);
        assertTrue(lines.contains("1 ≤ E(R) ≤ 120 (proved; at the end)"), lines::toString);
    }

    @Test
    void noMeanIsGivenWhereNoRunMayEnd() {
        String text =
                "x, k = 0.5, 1\nwhile k > 0:\nx = sin(x + Uniform(0, 1))\nif x*x + cos(x) < 0.9:\nk = 0\nend\nend\n";
        JsonObject goal = goal(text, asking("E(k)").withAfterLoop(true));
        assertFalse(goal.has("afterLoop") || goal.has("afterLoopBounds"), goal::toString);
    }

    @Test
    void provedBoundsDecideAClaimAndAnEstimateDoesNot() {
        String text = "x = Normal(0, 1)\ny = Uniform(0, 1)\nobserve x*x < y\n"
                + "assert E(y) >= 0.55\nassert E(y) >= 0.65\nassert E(y) >= 0.5922\n";
        assertEquals(
                List.of(Verdict.Status.PROVED, Verdict.Status.REFUTED, Verdict.Status.UNKNOWN),
                Loops.LANGUAGE.analyze(text, Options.DEFAULT.forPrograms(), Budget.unlimited()).claims().stream()
                        .map(Verdict::status)
                        .toList());
    }

    @Test
    void aSumOfUniformNumbersPassesOneAfterEStepsOnAverage() {
        String text = "x, t = 0, 0\nwhile true:\nx = x + Uniform(0, 1)\nt = t + 1\nif x > 1:\nbreak\nend\nend\n";
        assertEncloses(goal(text, asking("E(t)").withAfterLoop(true)), "afterLoopBounds", Math.E, 0.05);
    }

    @Test
    void boundsHoldHoweverTheStarsGoAndNoRunStandsForThem() {
        JsonObject found = goal(
                "x = 0 | if *:; x = (x*x + Bernoulli(1/2)) mod 3; else:; x = 0; end",
                asking("E(x)").withAt(1));
        assertEncloses(found, "valueBounds", 0.25, 0.6);
        assertTrue(number(found.getAsJsonObject("valueBounds"), "upper") >= 0.5 && !found.has("estimate"));
    }

    @Test
    void aContinuousObservationGetsBoundsAndItsProbability() {
        JsonObject answer =
                json("x = Normal(0, 1)\nobserve x*x < 1\n", asking("P(x > 1/2)").withAfterLoop(true));
        assertEncloses(answer.getAsJsonObject("observations"), "probabilityBounds", 0.6826895, 0.001);
        assertEncloses(answer.getAsJsonArray("goals").get(0).getAsJsonObject(), "afterLoopBounds", 0.2195468, 0.002);
    }

    @Test
    void aTailIsBoundedByAMomentThatOnlyDriftGives() {
        JsonObject found = goal(QUEUE.replace("0.3", "p").replace("0.5", "s"), asking("P(q >= 10) <= ?"));
        assertEquals(
                "p*(1 - s)*(p + s - 2*p*s)/(100*(s - p)**2)",
                found.getAsJsonObject("longRunBounds").get("upper").getAsString());
    }

    @Test
    void anEstimateIsCalledOneWhereverItStands() {
        Options options = asking("E(a)").withAt(30);
        JsonObject found = goal(PENDULUM, options);
        assertEncloses(found, "estimate", -0.2306, 0.005);
        assertFalse(found.has("value"));
        LoopReport report = analyze(PENDULUM, options).inContext(0);
        assertTrue(Headline.of(report).contains("(estimated)"));
        for (Outline shown : List.of(
                Findings.of(report, options.at()), Hover.ofVariable(report, "a").orElseThrow())) {
            assertEquals(
                    List.of(true),
                    lines(shown).stream()
                            .filter(line -> line.startsWith("E(a) ≈ −0.23"))
                            .map(line -> line.contains("estimated, 99%"))
                            .toList());
        }
    }

    @Test
    void noEstimateEntersAGeneratedFile(@TempDir Path folder) throws IOException {
        String text = "# goals: E(a)\n" + Loops.brief(PENDULUM + "; t = t + 1");
        GenerationOutcome outcome = Loops.LANGUAGE
                .generator()
                .generate(
                        Files.writeString(folder.resolve("swing.loop"), text),
                        text,
                        Options.DEFAULT,
                        Budget.unlimited());
        assertEquals(List.of(), outcome.report().orElseThrow().figures().toList());
        assertTrue(analyze(text, Options.DEFAULT)
                .figures()
                .anyMatch(figure -> figure.estimate().isPresent()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    x = 1 | x = x*exp(Normal(0, 1)) + sin(x)                     @ a few runs carry it
                    x = 1 | x = x*x*Exponential(1) + sin(x)/100                  @ grew too large
                    x = Uniform(0, 1) | x = 2*x mod 1                            @ rounding errors grow
                    x = 0 | x = max(x, Gamma(1/1000, 1))                         @ too small to follow
                    x = 1/2 | x = x*x*sin(Uniform(0, 1))                         @ too small to follow
                    x = 0 | x = x + 10**12 {1/10**9} sin(x + Normal(0, 1))*x     @ no run took it
                    x, k = 0, 0 | while k*k < 1:; k = Normal(0, 0.04); end; k = 0; x = sin(x + Normal(0, 1)) @ too few runs
                    """)
    void anEstimateSaysWhyItMayBeOff(String loop, String warning) {
        assertTrue(goal(loop, asking("E(x)").withAt(60)).toString().contains(warning));
    }

    @Test
    void anEstimateSaysWhereRoundingDecidesItsComparison() {
        assertTrue(goal(
                        "x = 1/2 | x = x + x*(1 - x)*Uniform(0, 1)",
                        asking("P(x < 1)").withAt(100))
                .toString()
                .contains("too close to tell apart"));
    }

    @Test
    void anUrnTooLargeToCountIsNoError() {
        String loop = "x = 0 | x = min(x + Hypergeometric(4*10**18, 2*10**18, 10), 9)";
        assertFalse(goal(loop, asking("E(x)").withAt(1)).has("value"));
    }

    @Test
    void tenTenthsAreOneInAnEstimateToo() {
        String text = "t, x = 0, 0\nwhile t < 1:\nt = t + 0.1\nx = x + 1 + sin(x)*Gamma(0.5, 0.0001)\nend\n";
        assertEquals(
                10, number(goal(text, asking("E(x)").withAfterLoop(true)).getAsJsonObject("estimate"), "value"), 0.01);
    }

    @Test
    void anOpenParameterIsNamed() {
        assertTrue(goal("x = 1 | x = exp(g*x) + Normal(0, 1)", asking("E(x)").withAt(9))
                .get("whyNoNumber")
                .getAsString()
                .startsWith("g has no value"));
    }

    @Test
    void anEditorHearsOfAnEstimateBeforeAnythingIsProved() {
        List<GoalFigure> heard = new ArrayList<>();
        Report whole = ProgramAnalysis.analyze(
                Loops.LANGUAGE.parse(Loops.example("noisy-population")),
                Options.DEFAULT,
                Budget.unlimited(),
                draft -> draft.figures().forEach(heard::add));
        assertTrue(heard.get(0).estimate().isPresent() && heard.get(0).proved().isEmpty());
        assertTrue(whole.figures().noneMatch(figure -> figure.estimate().isPresent()));
    }
}
