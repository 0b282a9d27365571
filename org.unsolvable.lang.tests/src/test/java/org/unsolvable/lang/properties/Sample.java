package org.unsolvable.lang.properties;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.report.Verdict;

/**
 * A loop to try, and what is known of it by construction.
 *
 * @param planted polynomials that the reported ideal must hold
 * @param solved goals that must have a closed form
 */
record Sample(
        String start,
        String guard,
        List<Claim> claims,
        String body,
        int degree,
        List<String> goals,
        List<String> solved,
        List<String> planted) {
    /** An equation, with the verdict that it must get if there is one. */
    record Claim(String equation, Optional<Verdict.Status> status, OptionalInt firstFailure) {
        static Claim open(String equation) {
            return new Claim(equation, Optional.empty(), OptionalInt.empty());
        }

        static Claim provable(String equation) {
            return new Claim(equation, Optional.of(Verdict.Status.PROVED), OptionalInt.empty());
        }

        static Claim failing(String equation, int iteration) {
            return new Claim(equation, Optional.of(Verdict.Status.REFUTED), OptionalInt.of(iteration));
        }
    }

    static Sample of(String start, String body) {
        return new Sample(start, "true", List.of(), body, 2, List.of(), List.of(), List.of());
    }

    Sample withGuard(String value) {
        return new Sample(start, value, claims, body, degree, goals, solved, planted);
    }

    Sample withClaims(List<Claim> value) {
        return new Sample(start, guard, value, body, degree, goals, solved, planted);
    }

    Sample withDegree(int value) {
        return new Sample(start, guard, claims, body, value, goals, solved, planted);
    }

    Sample withGoals(List<String> value) {
        return new Sample(start, guard, claims, body, degree, value, solved, planted);
    }

    Sample withSolved(List<String> value) {
        return new Sample(start, guard, claims, body, degree, value, value, planted);
    }

    Sample withPlanted(List<String> value) {
        return new Sample(start, guard, claims, body, degree, goals, solved, value);
    }

    /** Adds statements to the end of the start and to the end of the body. */
    Sample plus(String moreStart, String moreBody) {
        return new Sample(
                start + "\n" + moreStart, guard, claims, body + "\n" + moreBody, degree, goals, solved, planted);
    }

    boolean hasCalls() {
        return Stream.of("sin(", "cos(", "exp(").anyMatch(source()::contains);
    }

    String source() {
        String stated = claims.stream()
                .map(claim -> "invariant " + claim.equation() + "\n")
                .collect(Collectors.joining());
        String text =
                "# degree: " + degree + "\n" + start + "\nwhile " + guard + ":\n" + (stated + body).indent(4) + "end";
        return text.lines().filter(line -> !line.isBlank()).collect(Collectors.joining("\n", "", "\n"));
    }

    @Override
    public String toString() {
        return "\n" + source() + "# goals: " + goals + "\n";
    }
}
