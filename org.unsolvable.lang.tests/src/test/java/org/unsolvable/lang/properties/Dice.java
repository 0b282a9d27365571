package org.unsolvable.lang.properties;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random pieces of source text. */
record Dice(Random random) {
    /** Both bounds are included. */
    int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    <T> T among(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    String pick(String... options) {
        return among(List.of(options));
    }

    int pick(int... options) {
        return options[random.nextInt(options.length)];
    }

    /** Never zero. */
    String coefficient() {
        return pick("1", "1", "1", "2", "2", "3", "(-1)", "(-1)", "(-2)", "(1/2)");
    }

    String number() {
        return String.valueOf(between(-2, 3));
    }

    String probability() {
        return pick("1/2", "1/2", "1/3", "0.25", "3/4", "p");
    }

    String relation() {
        return pick("==", "!=", "<", "<=", ">", ">=");
    }

    /** With so many terms, each of at most this degree. */
    String polynomial(List<String> names, int degree, int terms) {
        return joined(
                terms,
                " + ",
                () -> coefficient() + joined(names.isEmpty() ? 0 : between(1, degree), "", () -> "*" + among(names)));
    }

    String affine(List<String> names) {
        return polynomial(names, 1, between(1, 2)) + (chance(40) ? " + " + coefficient() : "");
    }

    /** Each variable starts at a number, at a parameter or at its own symbol. */
    String start(List<String> variables, int percentSymbolic) {
        return variables.stream()
                .map(v -> chance(percentSymbolic) ? pick("", "", v + " = a") : v + " = " + number())
                .collect(Collectors.joining("\n"));
    }

    static String joined(int count, String separator, Supplier<String> part) {
        return Stream.generate(part).limit(count).collect(Collectors.joining(separator));
    }

    static String branch(String condition, String then, String otherwise) {
        return "if " + condition + ":\n" + then.indent(4) + (otherwise.isEmpty() ? "" : "else:\n" + otherwise.indent(4))
                + "end";
    }
}
