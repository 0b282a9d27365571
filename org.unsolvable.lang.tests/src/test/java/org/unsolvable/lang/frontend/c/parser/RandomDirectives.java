package org.unsolvable.lang.frontend.c.parser;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes input for a preprocessor, mostly valid: macros that use each other, their uses, and nested conditions. */
final class RandomDirectives {
    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "2",
            "7",
            "(-1)",
            "0u",
            "3U",
            "2L",
            "017",
            "'a'",
            "'\\377'",
            "0xFFFFFFFF",
            "4294967296",
            "0xFFFFFFFFFFFFFFFF",
            "K",
            "other",
            "INT_MIN",
            "UINT_MAX",
            "UINT64_C(1)",
            "defined A",
            "defined(F)",
            "(__LINE__ % 3)");

    private final SplittableRandom random;

    RandomDirectives(int seed) {
        random = new SplittableRandom(seed);
    }

    private String pick(String options) {
        String[] all = options.split(" ");
        return all[random.nextInt(all.length)];
    }

    private String several(int most, String between, Supplier<String> part) {
        return Stream.generate(part).limit(random.nextInt(most + 1)).collect(Collectors.joining(between));
    }

    /** It first undoes what an earlier text has left, so that one file can hold many. */
    String text(String file) {
        StringBuilder text = new StringBuilder("#line 1 \"" + file + "\"\n");
        Stream.of("A", "B", "F", "G", "V", "K").forEach(name -> text.append(definition(name)));
        text.append(several(8, "", () -> lines(2)));
        if (random.nextInt(3) == 0) {
            // After a splice gcc numbers the lines otherwise, so it comes last.
            String last = tokens(2, "a") + " ;\n";
            text.append(new StringBuilder(last).insert(random.nextInt(last.length()), "\\\n"));
        }
        return text.toString();
    }

    private String definition(String name) {
        String rest =
                switch (name) {
                    case "F" -> "(x) " + body("x");
                    case "G" -> "(x, y) " + body("x y");
                    case "V" ->
                        pick("(x,...)[x,##__VA_ARGS__] (...)(__VA_ARGS__) (x,rest...)F((rest))x (x,...)#__VA_ARGS__");
                    case "K" -> " " + pick("5 -3 1u (2+K)");
                    default -> " " + tokens(1, "a");
                };
        return "#undef " + name + "\n#define " + name + rest + "\n";
    }

    private String body(String parameters) {
        return several(3, " ", () -> switch (random.nextInt(6)) {
            case 0 -> "#" + pick(parameters);
            case 1 -> "p ## " + pick(parameters);
            default -> tokens(1, parameters);
        });
    }

    private String tokens(int depth, String names) {
        return several(3, pick("_ _/**/_").replace('_', ' '), () -> switch (depth == 0 ? 0 : random.nextInt(7)) {
            case 0, 1, 2 -> pick(names + " " + names + " A B K 1");
            case 3 -> "F(" + argument(depth, names) + ")";
            case 4 -> "G (" + argument(depth, names) + "," + argument(depth, names) + ")";
            case 5 -> "V(" + several(3, ", ", () -> argument(depth, names)) + ")";
            default -> pick("+ \"A,(\" ',' ++");
        });
    }

    private String argument(int depth, String names) {
        return random.nextInt(6) == 0 ? "" : pick("a A B 2") + " " + tokens(depth - 1, names);
    }

    private String lines(int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 6)) {
            case 0 -> random.nextInt(4) == 0 ? "#undef " + pick("A B F") + "\n" : definition(pick("A B F G V K"));
            case 1 -> "F\n(" + argument(1, "a") + ") F ; G(a F, b)(c) ; // A\n";
            case 2, 3 -> tokens(2, "a b") + " ;\n";
            default ->
                "#" + test("if") + lines(depth - 1)
                        + several(2, "", () -> " # " + test("elif") + lines(depth - 1))
                        + several(1, "", () -> "#else\n" + lines(depth - 1)) + "#endif\n";
        };
    }

    private String test(String word) {
        return word
                + (word.equals("if") && random.nextInt(4) == 0
                        ? pick("def ndef") + " " + pick("A B F other")
                        : " " + number(3))
                + "\n";
    }

    private String number(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(8)) {
            case 0 -> NUMBERS.get(random.nextInt(NUMBERS.size()));
            case 1 -> pick("- ~ !") + " " + number(depth - 1);
            case 2 -> "(" + number(depth - 1) + " ? " + number(depth - 1) + " : " + number(depth - 1) + ")";
            case 3 -> "(" + number(depth - 1) + pick("/3 %5 /2u >>1 >>33 *1u<<40 &&0&&1/0") + ")";
            default ->
                "(" + number(depth - 1) + " " + pick("+ - * < <= > == != & | ^ && ||") + " " + number(depth - 1) + ")";
        };
    }
}
