package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.output.text.Answers;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.Json;
import org.unsolvable.lang.output.text.Markdown;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.Witness;

/** What is said of loops without an exponential polynomial: conserved functions, ratios, fixed points, and the course of the run. */
class MapsTest {
    private static Report analyze(String source, Options options) {
        Report report = Loops.LANGUAGE.analyze(Answers.text(source), options, Budget.unlimited());
        assertEquals(
                Optional.empty(),
                report.whyIncomplete(),
                () -> report.diagnostics().toString());
        return report;
    }

    /** The lines under a heading, joined by bars. */
    private static String section(String source, Options options, String heading) {
        return Findings.of(analyze(source, options).inContext(0), options.at()).sections().stream()
                .filter(section -> section.heading().startsWith(heading))
                .flatMap(section -> section.entries().stream())
                .map(entry -> entry.text() + (entry.remark().isEmpty() ? "" : " (" + entry.remark() + ")"))
                .collect(Collectors.joining(" | "));
    }

    private static String section(String source, String heading) {
        return section(source, Options.DEFAULT, heading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            while true:; x, y = x*(x - y**2), y*(x - y**2); end @ x/y = x₀/y₀ (as long as y ≠ 0)
            x, y = 1, 2; while true:; x, y = y, (y + 2)/x; end @ (y + 1)(x + 1)(x + y + 2)/(xy) = 15 (as long as xy ≠ 0)
            x, y = 3, 0; while true:; x, y = x*(x + y), y*(x + y); end @ y/x = 0 (as long as x ≠ 0)
            while true:; if *:; x, y = x*y, y*y; else:; x, y = x*cos(y), y*cos(y); end; end @ x/y = x₀/y₀ (as long as y ≠ 0)
            while true:; if x > 1000:; x = x + 1; end; x, y = x*y, y*y; end @ ''
            while true:; t = 1/x; x = x + y; x, y = x/x*(x - y)**2, y/t; end @ x/y = x₀/y₀ (as long as y ≠ 0)
            while true:; x, y = 1 - a*x**2 + y, b*x; end @ ''
            """)
    void conservedFunctionsAreFactoredAndHaveTheirValue(String source, String expected) {
        assertEquals(expected, section(source, "Conserved"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            while true:; x, y, z = y, z, (a + y + z)/x; end @ 2 @ true
            while true:; x, y = y, (y + 1)/x; end @ 2 @ true
            while true:; x, y = 2*x, 4*y; end @ 1 @ true
            while true:; x = r*x*(1 - x); end @ 0 @ true
            while true:; x, y = y, abs(y) - x; end @ 0 @ false
            """)
    void theyAreIndependentAndChecked(String source, int count, boolean complete) {
        LoopReport report = analyze(source, Options.DEFAULT.forPrograms()).first();
        assertEquals(count, report.dynamics().conserved().size());
        assertEquals(
                complete,
                report.dynamics().search().orElseThrow().whyIncomplete().isEmpty());
        report.dynamics()
                .conserved()
                .forEach(found -> assertTrue(Witness.of(found.expression(), report.witnesses())
                        .orElseThrow()
                        .isConfirmed()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            x = 1; while true:; x = x/(1 + x); end @ x = 1/(n + 1)
            a, b, r = 1, 2, 0; while true:; a, b = a + 1, 2*b; r = a/b; end @ a = n + 1 | b = 2ⁿ⁺¹ | r = (n + 1)/2ⁿ⁺¹ (from iteration 1)
            x = 1; while true:; x = r*x/(1 + x); end @ x = rⁿ(r − 1)/(rⁿ + r − 2) (if r ≠ 1)
            x, k = 1, 0; while true:; x = x/(1 + k*x); k = k + 1; end @ k = n | x = 2/(n² − n + 2)
            x, y = 1, 2; while true:; x, y = (x + y)*(x - 3), y*(x - 3); end @ x/y = n + 1/2
            """)
    void ratiosHaveClosedFormsThatTheCheckerConfirms(String source, String expected) {
        assertEquals(expected, section(source, "Closed forms"));
        List<Witness> witnesses = analyze(source, Options.DEFAULT).first().witnesses();
        assertTrue(
                witnesses.stream()
                        .anyMatch(witness -> witness.subject().kind() == Witness.Kind.RATIO && witness.isConfirmed()),
                witnesses::toString);
    }

    @Test
    void aPeriodicRatioIsATable() {
        assertEquals(
                "x = 2, −1, 1/2 for n mod 3 = 0, 1, 2",
                section("x = 2; while true:; x = 1/(1 - x); end", "Closed forms"));
    }

    @Test
    void aRatioThatTheCheckerCannotConfirmStands() {
        assertEquals(
                "1/2",
                goal("x, y = 1, 1; while true:; x, y = (x + y)*(x + 1), 2*(x + y)*(x + 1); end", "x/y")
                        .get("closedForm")
                        .getAsString());
    }

    @Test
    void aGoalHasNoValueAtItsPole() {
        Options options = Options.DEFAULT
                .withAt(1)
                .withGoals(List.of(Loops.LANGUAGE.parseGoal("1/x").value().orElseThrow()));
        assertEquals(
                "1/x could not be evaluated there | x = 0",
                section("x = 1; while true:; x = (x - 1)/(x + 3); end", options, "Values"));
    }

    @Test
    void theSolvableLoopFollowsARatio() {
        assertEquals(
                "u, v, x = 1, 1, 1\nwhile true:\n    u, v, x = u + v, u, (u + v)/u\nend\n",
                Answers.of("x = 1; while true:; x = 1 + 1/x; end")
                        .first()
                        .solvableLoop()
                        .orElseThrow()
                        .source());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            x = 1; while true:; x = (x + 3/x)/2; end @ x → √3 (≈ 1.73205)
            x = -1; while true:; x = (x + 3/x)/2; end @ x → −√3 (≈ −1.73205)
            x = 1; while true:; x = 1/(1 + x**2); end @ x → about 0.682327803828 (a root of x³ + x − 1)
            x = 1; while true:; x = exp(-x); end @ x → about 0.56714329041
            x = 1; while true:; x = sin(x); end @ x → 0
            q = 5; while true:; q = max(0, q - 1); end @ q → 0
            a, b = 1, 2; while true:; a, b = (a + b)/2, sqrt(a*b); end @ a → about 1.45679103105 | b → about 1.45679103105
            x = 11/16 + 1/10**9; while true:; x = 3.2*x*(1 - x); end @ x settles into a cycle of 2: 0.799455, 0.513045 (so it has no limit)
            x = 9; while true:; x = abs(x - 5); end @ x settles into a cycle of 2: 1, 4 (so it has no limit)
            a, b = 1, 3; while true:; a, b = (a + b)/2, 2*a*b/(a + b); end @ a → √3 (≈ 1.73205) | b → √3 (≈ 1.73205)
            x = 1; while true:; x = x + 1/x; end @ x → ∞
            x = 1.001; while true:; x = 2.5*x*(1 - x); end @ x → −∞
            x = 3; while true:; x = 1 - x**3; end @ '|x| → ∞'
            x, y = 0, 0; while true:; x, y = x**2 - y**2 + 0.5, 2*x*y + 0.5; end @ x² + y² → ∞
            x = 0.3; while true:; x = 3.9*x*(1 - x); end @ ''
            x = 5/3; while true:; x = 1/(x - 1); end @ ''
            x = 1; while x > 1/1000:; x = x**2/(1 + x); end @ ''
            x, k = 1, 0; while true:; k = k + 1; x = cos(x); if k == 100000:; x = 7; end; end @ ''
            """)
    void theRunIsFollowedFromItsOwnStart(String source, String expected) {
        assertEquals(expected, section(source, "In the long run"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            x = 0.1; while true:; x = 2.8*x*(1 - x); end @ x = 0 (unstable) | x = 9/14 (stable)
            while true:; x = r*x*(1 - x); end @ x = 0 (stable if −1 < r < 1) | x = (r − 1)/r (stable if 1 < r < 3)
            while true:; x = (x + a/x)/2; end @ x = √a (if a > 0; stable) | x = −√a (if a > 0; stable)
            assume a < 0; while true:; x = (x + a/x)/2; end @ ''
            while true:; x = x**2 + a**2 + 1; end @ ''
            assume a > 3; while true:; x = a*x*(1 - x); end @ x = 0 (unstable) | x = (a − 1)/a (unstable)
            while true:; x, y = y, a*y*(1 - x); end @ x = 0, y = 0 (stable if −1 < a < 1) | x = (a − 1)/a, y = (a − 1)/a (stable if 1 < a < 2)
            while true:; x = x - x**2; end @ x = 0 (its stability is not decided)
            z = 0; while true:; z = 1 - z; x = x**2 - z; end @ ''
            while true:; x = x**2 + 1; end @ ''
            """)
    void fixedPointsHaveTheirStability(String source, String expected) {
        assertEquals(expected, section(source, "Fixed points"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            x = 0.3; while true:; x = 3.8*x*(1 - x); end @ 1 @ x = 399/500
            x = 0.3; while true:; x = 3.8*x*(1 - x); end @ 300 @ x ≈ 0.928888542228 (proved digits)
            x = 1; while true:; x = exp(-x); end @ 2000000000 @ x ≈ 0.56714329041 (proved digits)
            x = 1; while true:; x = x**2 + c; end @ 2 @ x = c² + 3c + 1
            x = 1; while true:; x = x/(1 + x); end @ 1000000 @ x = 1/1000001 (≈ 9.99999e−7)
            x = 1; while true:; x = (x**2 - 1)/(x - 1); end @ 60 @ x could not be evaluated there | Some values are missing, since the run faults after 0 iterations
            x, k = 1, 0; while true:; k = k + 1; x = x/2 + 1/x; assume k < 5000; end @ 6000 @ k = 6000 | x ≈ 1.41421356237 (proved digits; if the run gets so far)
            x = 3; while true:; x = x**2; while x > 9:; x = x - 7; end; end @ 2 @ Some values are missing, since a loop that holds another, or stands in a branch, is not followed step by step
            x = 1/9; while true:; x = x/(1 - x); end @ 20 @ x could not be evaluated there | Some values are missing, since the run faults after 8 iterations
            """)
    void anIterationHasItsValue(String source, int iteration, String expected) {
        assertEquals(expected, section(source, Options.DEFAULT.withAt(iteration), "Values"));
    }

    @Test
    void boxesProveAClaimInChaosAndTheRunRefutesOne() {
        LoopReport report = Answers.of(
                        "x, y = 0.1, 0.1; while true:; invariant abs(x) < 1.4; invariant x < 1.3; x, y = 1 - 1.7*abs(x) + y, x/2; end")
                .first();
        assertEquals(
                List.of(Verdict.Status.PROVED, Verdict.Status.REFUTED),
                report.claims().stream().map(Verdict::status).toList());
        assertTrue(report.dynamics().cover().isPresent());
    }

    @Test
    void aGoalHasItsCourseInTheJson() {
        JsonObject limit = goal("x = 1; while true:; x = sqrt(6 + x); end", "x**2");
        assertEquals("9", limit.get("limit").getAsString());
        assertEquals("converges", limit.get("tendency").getAsString());
        JsonObject digits = goal("x = 1; while true:; x = exp(-x); end", "x");
        assertTrue(digits.has("limitBounds") && !digits.has("limit"));
        JsonObject cycle = goal("x = 9; while true:; x = abs(x - 5); end", "x");
        assertEquals(
                "{\"lower\":\"5/2\",\"upper\":\"5/2\"}",
                cycle.get("longRunBounds").toString());
        assertEquals(
                "3 - n",
                goal("x, y = 1, 3; while true:; x, y = x*(1 + x*x), (y - x)*(1 + x*x); end", "y/x")
                        .get("closedForm")
                        .getAsString());
        assertFalse(cycle.has("limit") || cycle.has("limitBounds"));
        assertEquals(
                "(1/(n + 1))**2",
                goal("x = 1; while true:; x = x/(1 + x); end", "x**2")
                        .get("closedForm")
                        .getAsString());
    }

    private static JsonObject goal(String source, String goal) {
        Options options = Options.DEFAULT
                .forPrograms()
                .withGoals(List.of(Loops.LANGUAGE.parseGoal(goal).value().orElseThrow()));
        String json =
                Json.of(new SourceText("a.loop", Answers.text(source)), analyze(source, options), OptionalInt.empty());
        return JsonParser.parseString(json)
                .getAsJsonObject()
                .getAsJsonArray("goals")
                .get(0)
                .getAsJsonObject();
    }

    @Test
    void theHoverOfAVariableSaysWhereItGoesAndWhy() {
        String hover = Markdown.of(Hover.ofVariable(
                        Answers.of("x = 1; while true:; x = (x + 3/x)/2; end").first(), "x")
                .orElseThrow());
        assertTrue(hover.contains("x → √3") && hover.contains("contracts") && !hover.contains("No closed form"), hover);
    }
}
