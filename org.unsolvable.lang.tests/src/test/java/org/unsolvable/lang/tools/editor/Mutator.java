package org.unsolvable.lang.tools.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text as typing, pasting and deleting do. */
final class Mutator {
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "{",
            "}",
            ",",
            ":",
            ";",
            "=",
            "==",
            "/=",
            "<",
            "+",
            "-",
            "*",
            "**",
            "/",
            "!",
            "&&",
            "||",
            "#",
            ".",
            "²",
            "⁻",
            "⋆",
            "$",
            "\uD835",
            "𝑥",
            "\0",
            "\n",
            "\r",
            " ",
            "\nend\n",
            "\nelse:\n",
            "\nif *:\n",
            "\nelif x > 0:\n",
            "\nwhile x < 3:\n",
            "\ntypes\n",
            "\nfor i in range(",
            "\nfor k in range(3):\n",
            "\nbreak\n",
            "\ncontinue\n",
            "\nassert ",
            "\nassume ",
            "//",
            "%",
            " div ",
            " mod ",
            " in ",
            "Nat",
            "\ninvariant ",
            " and ",
            " or ",
            " not ",
            "true",
            "x",
            "y",
            "p",
            "0",
            "1",
            "2",
            "e",
            "1/2",
            "0.5",
            "99999999999",
            "1e400",
            "x(0)",
            "E(",
            "Sin(",
            "Finite(0, 1)",
            "Bernoulli(",
            "Normal(0, 1)",
            " {1/2} ");
    private static final List<String> OPERANDS = List.of(
            "x",
            "y",
            "z",
            "p",
            "0",
            "1",
            "2",
            "3",
            "(-1)",
            "(1/2)",
            "(x - y)",
            "(p - 1)",
            "x**2",
            "Cos(x)",
            "1 {p} 0",
            "Bernoulli(1/2)",
            "Uniform(x, 2)");
    private static final Pattern OPERAND = Pattern.compile("\\b([a-z]\\d*|\\d+)\\b");
    private static final Pattern OPERATOR = Pattern.compile("\\*\\*|[-+*/]|==|true");

    private final SplittableRandom random;

    Mutator(long seed) {
        random = new SplittableRandom(seed);
    }

    String mutate(List<String> corpus) {
        String text = pick(corpus).replaceAll("(?m)^#.*\n", "");
        // Half of the mutants are mostly well-formed, so that they reach the analysis.
        boolean gentle = random.nextBoolean();
        for (int steps = 1 + random.nextInt(3); steps > 0; steps--) {
            text = gentle ? alter(text, corpus) : damage(text);
        }
        return text;
    }

    /** A few pieces in a row, where a value, a condition, a claim, a type or a statement belongs. */
    String jumble() {
        StringBuilder pieces = new StringBuilder();
        for (int count = 1 + random.nextInt(6); count > 0; count--) {
            pieces.append(pick(random.nextInt(3) == 0 ? OPERANDS : PIECES)).append(random.nextBoolean() ? " " : "");
        }
        List<String> frames = List.of(
                "while *:\nx = @\nend",
                "while @:\nend",
                "while *:\ninvariant @\nend",
                "types\nx : @\nend\nwhile *:\nend",
                "types x : @ end\nwhile *:\nend",
                "while *:\n@\nend",
                "for i in range(@):\nend",
                "for @:\nend",
                "assert @",
                "@");
        return pick(frames).replace("@", pieces);
    }

    private String damage(String text) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(8));
        return switch (random.nextInt(5)) {
            case 0 -> text.substring(0, from) + text.substring(to);
            case 1 -> text.substring(0, to) + text.substring(from);
            case 2 -> text.substring(0, from) + pick(PIECES) + text.substring(to);
            default -> text.substring(0, from) + pick(PIECES) + text.substring(from);
        };
    }

    private String alter(String text, List<String> corpus) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        switch (random.nextInt(6)) {
            case 0 -> lines.remove(random.nextInt(lines.size()));
            case 1 ->
                lines.add(
                        random.nextInt(lines.size()), pick(pick(corpus).lines().toList()));
            case 2 -> {
                return replace(text, OPERATOR, List.of("+", "-", "*", "/", "**", "x == 1", "<"));
            }
            default -> {
                return replace(text, OPERAND, OPERANDS);
            }
        }
        return String.join("\n", lines) + "\n\n";
    }

    private String replace(String text, Pattern pattern, List<String> replacements) {
        List<MatchResult> matches = pattern.matcher(text).results().toList();
        if (matches.isEmpty()) {
            return text;
        }
        MatchResult match = pick(matches);
        return text.substring(0, match.start()) + pick(replacements) + text.substring(match.end());
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
