package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Adds goals and claims to a loop in x and y. */
final class Questions {
    private static final List<String> GOALS = List.of(
            "E(x)",
            "E(y)",
            "E(x**2)",
            "E(x*b)",
            "E(x*y)",
            "E(b**3 + x)",
            "E(2*x - y + 1)",
            "c2(x)",
            "c2(x)",
            "c3(x)",
            "c2(y)",
            "c4(b)",
            "c2(x + b)",
            "Var(y)",
            "Cov(x, b)",
            "k3(x)",
            "k4(b)");

    private static final List<String> GUESSES = List.of(
            "x == x(0)",
            "y == y(0)",
            "b**2 == b",
            "b**3 == b",
            "b*(b - 1)*(b + 1)*(b - 2)*(b - 3) == 0",
            "b*x == x",
            "x*(x**2 - 1)*(x**2 - 4)*(x - 3) == 0",
            "(y - y(0))*(x - x(0))*b == 0",
            "E(x) == x(0)",
            "E(b**2) == E(b)",
            "E(x*b) == E(x)*E(b)",
            "E(x + y) == E(x) + E(y)",
            "E(x**2) == E(x)**2");

    private Questions() {}

    /** None, or some with a mean among them. Left to chance, means would be too rare for their floor. */
    static Sample withGoals(Sample sample, Dice dice) {
        if (dice.chance(35)) {
            return sample;
        }
        List<String> goals = new ArrayList<>(List.of(dice.among(GOALS), dice.among(GOALS)));
        if (goals.stream().noneMatch(goal -> goal.startsWith("E("))) {
            goals.add(dice.pick("E(x)", "E(y)"));
        }
        return sample.withGoals(List.copyOf(goals));
    }

    /** Claims of unknown truth; the run tells whether the verdicts are right. */
    static Sample withGuesses(Sample sample, Dice dice) {
        return sample.withClaims(Stream.generate(() -> Sample.Claim.open(dice.among(GUESSES)))
                .limit(3)
                .toList());
    }

    /** The planted invariant, and one that a counter spoils at a chosen iteration. */
    static Sample withPlantedClaims(Sample sample, int failure) {
        String invariant = sample.planted().get(0);
        String spoiler =
                IntStream.range(0, failure).mapToObj(i -> "*(i - " + i + ")").collect(Collectors.joining());
        return sample.plus("i = 0", "i = i + 1")
                .withClaims(List.of(
                        Sample.Claim.provable(invariant + " == 0"),
                        Sample.Claim.failing(invariant + " == 1" + spoiler, failure)));
    }

    /** What the analysis says of a loop, stated as claims, which it must not refute. */
    static Sample withOwnInvariants(Sample sample, LoopReport report) {
        return sample.withClaims(report.invariants().orElseThrow().basis().stream()
                .filter(Invariant::claimable)
                .limit(2)
                .map(invariant -> Sample.Claim.open(SourceNotation.ofClaim(invariant.polynomial()) + " == 0"))
                .toList());
    }
}
