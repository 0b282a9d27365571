package org.unsolvable.lang.tools.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    private static final List<String> OPERATORS = List.of("+", "-", "*", "/", "**", "x == 1", "<");
    private static final Vocabulary OF_C =
            new Vocabulary(words("""
                    ( ) { } [ ] , ; : ? = ++ * & . -> ... # ## " ' \\ /* // % $ \0 \r \uD835 ¶ ¶#if_ ¶#else¶ ¶#endif¶ ¶#define_ ¶#line_
                    ¶#include_ defined_ int_ void_ double_ struct_ enum_ typedef_ static_ extern_ register_ const_ sizeof_ return_
                    break; while(x) __attribute__(( __asm__( __typeof__( _Static_assert( _Pragma( 0x 1e400 99999999999999999999"""), words("""
                    x n f main 0 1 (-1) 31 64 0u 0.5 1e30 INT_MIN ULLONG_MAX 'a' "%d" x++ (x=1) &x *x a[x] f() f(x) (void)0
                    (char)x (double)x sizeof(x) (x?x:f()) ({x;}) unknown() abort() assert(x) scanf("%2d",&x)"""), words("+ - * / % << >> & | && || < == = += <<= ,"));

    private final SplittableRandom random;
    private final Vocabulary vocabulary;

    private record Vocabulary(List<String> pieces, List<String> operands, List<String> operators) {}

    Mutator(long seed) {
        this(seed, new Vocabulary(PIECES, OPERANDS, OPERATORS));
    }

    private Mutator(long seed, Vocabulary vocabulary) {
        random = new SplittableRandom(seed);
        this.vocabulary = vocabulary;
    }

    static Mutator ofC(long seed) {
        return new Mutator(seed, OF_C);
    }

    /** A ¶ is a line break, and a _ at the end is a blank. */
    private static List<String> words(String text) {
        return Stream.of(text.split("[ \n]"))
                .map(word -> word.replace('¶', '\n').replaceAll("(?<=[a-z)])_$", " "))
                .toList();
    }

    String mutate(List<String> corpus) {
        String text = vocabulary == OF_C ? pick(corpus) : pick(corpus).replaceAll("(?m)^#.*\n", "");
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
            case 2 -> text.substring(0, from) + pick(vocabulary.pieces()) + text.substring(to);
            default -> text.substring(0, from) + pick(vocabulary.pieces()) + text.substring(from);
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
                return replace(text, OPERATOR, vocabulary.operators());
            }
            default -> {
                return replace(text, OPERAND, vocabulary.operands());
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
