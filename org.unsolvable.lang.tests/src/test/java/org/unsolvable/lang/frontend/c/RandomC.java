package org.unsolvable.lang.frontend.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Writes a random C program of the subset, whose loops end. Its function {@code run} takes the inputs a, b and c, and leaves
 * its results in the globals. Every name at the top has the program's number, so that one file can hold many.
 */
final class RandomC {
    static final int GLOBALS = 4;
    static final List<String> INPUTS = List.of("a", "b", "c");

    private static final List<String> TYPES = List.of(
            "int",
            "int",
            "int",
            "unsigned",
            "unsigned",
            "long",
            "long long",
            "unsigned long",
            "short",
            "unsigned short",
            "signed char",
            "unsigned char",
            "_Bool");
    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "2",
            "3",
            "5",
            "7",
            "10",
            "100",
            "-1",
            "-3",
            "255",
            "1u",
            "3U",
            "2L",
            "0x7fff",
            "0xffffffff",
            "4294967296",
            "'a'",
            "017",
            "STEP",
            "UINT_MAX",
            "SHRT_MIN",
            "sizeof(long)");

    final List<String> inputTypes = new ArrayList<>();

    private final SplittableRandom random;
    private final int number;
    private final List<String> functions = new ArrayList<>();
    private List<String> variables = new ArrayList<>();
    private int names;

    /** The variable that the present statement may still change in passing; no other part of it is using it. */
    private Optional<String> spare = Optional.empty();

    RandomC(int number) {
        this.number = number;
        random = new SplittableRandom(number);
    }

    String global(int index) {
        return "g" + index + "_" + number;
    }

    String entry() {
        return "run_" + number;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private String pick(String options) {
        return pick(List.of(options.split(" ")));
    }

    String text() {
        StringBuilder text = new StringBuilder("#define STEP 4\n#define LARGER(x, y) ((x) > (y) ? (x) : (y))\n");
        List<String> globals =
                IntStream.range(0, GLOBALS).mapToObj(this::global).toList();
        globals.forEach(
                global -> text.append(pick(TYPES)).append(' ').append(global).append(";\n"));
        for (int i = random.nextInt(3); i > 0; i--) {
            String name = "f" + i + "_" + number;
            variables = new ArrayList<>(List.of("a", "b"));
            text.append("%s %s(%s a, %s b) {\n%sreturn %s;\n}\n"
                    .formatted(pick(TYPES), name, pick(TYPES), pick(TYPES), statements(2, false, true), expression(1)));
            functions.add(name);
        }
        INPUTS.forEach(input -> inputTypes.add(pick(TYPES)));
        variables = new ArrayList<>(INPUTS);
        text.append("void %s(%s a, %s b, %s c) {\n"
                .formatted(entry(), inputTypes.get(0), inputTypes.get(1), inputTypes.get(2)));
        globals.forEach(
                global -> text.append(global).append(" = ").append(atom()).append(";\n"));
        variables.addAll(globals);
        text.append(statements(3, false, false)).append(statements(2, false, false));
        return text.append(global(0))
                .append(" = ")
                .append(expression(2))
                .append(";\n}\n")
                .toString();
    }

    private String statements(int depth, boolean inLoop, boolean givesValue) {
        List<String> outer = variables;
        variables = new ArrayList<>(outer);
        StringBuilder text = new StringBuilder("{\n");
        if (random.nextInt(3) == 0) {
            // It may hide a variable of an outer block.
            String name = pick("a b x end");
            variables.removeIf(name::equals);
            text.append(pick(TYPES))
                    .append(' ')
                    .append(name)
                    .append(" = ")
                    .append(expression(2))
                    .append(";\n");
            variables.add(name);
        }
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            text.append(statement(depth, inLoop, givesValue)).append('\n');
        }
        variables = outer;
        return text + "}\n";
    }

    private String statement(int depth, boolean inLoop, boolean givesValue) {
        return switch (random.nextInt(depth == 0 ? 7 : 12)) {
            case 0, 1, 2 -> assignment("= = += -= *=");
            case 3 -> pick(variables) + pick("++; --; /=3; %=5; >>=1; <<=1; &=7;");
            case 4 -> "if (" + condition() + ") " + (inLoop ? pick("break; continue;") : assignment("="));
            case 5 ->
                random.nextBoolean()
                        ? assignment("=")
                        : "if (" + condition() + ") return " + (givesValue ? expression(1) : "") + ";";
            case 6 ->
                givesValue || random.nextInt(3) > 0
                        ? assignment("=")
                        : random.nextBoolean()
                                ? "assert(" + condition() + " || " + condition() + ");"
                                : "if (" + condition() + " && " + condition() + ") reach_error();";
            case 7, 8 ->
                "if (" + withSideEffect(this::condition) + ") " + statements(depth - 1, inLoop, givesValue)
                        + (random.nextBoolean() ? "else " + statements(depth - 1, inLoop, givesValue) : "");
            default -> loop(depth, givesValue);
        };
    }

    private String loop(int depth, boolean givesValue) {
        String counter = "k" + names++;
        String start = pick(List.of("int", "unsigned", "char")) + " " + counter + " = 0;";
        String more = random.nextBoolean() ? "" : " && " + condition();
        String body = statements(depth - 1, true, givesValue);
        return switch (random.nextInt(4)) {
            case 0 -> "for (%s %s < 3%s; %2$s++, %s += %2$s) %s".formatted(start, counter, more, pick(variables), body);
            case 1 -> "{ %s while (%s++ < 3%s) %s }".formatted(start, counter, more, body);
            case 2 -> "{ %s do %s while (++%s < 3%s); }".formatted(start, body, counter, more);
            default ->
                "{ %s while (1) { if (!(%s < 4%s)) break; %2$s += 1; %s } }".formatted(start, counter, more, body);
        };
    }

    private String assignment(String signs) {
        String target = pick(variables);
        String value = withSideEffect(() -> expression(3));
        return value.contains(target + "++") || value.contains("--" + target) || value.contains("(" + target + " += ")
                ? value + ";"
                : target + " " + pick(signs) + " " + value + ";";
    }

    private String withSideEffect(Supplier<String> writer) {
        List<String> all = variables;
        if (all.size() > 2 && random.nextInt(3) == 0) {
            String changed = pick(all);
            spare = Optional.of(changed);
            variables = all.stream().filter(name -> !name.equals(changed)).toList();
        }
        String text = writer.get();
        spare = Optional.empty();
        variables = all;
        return text;
    }

    private String condition() {
        return switch (random.nextInt(7)) {
            case 0 -> "(" + condition() + " " + pick("&& ||") + " " + condition() + ")";
            case 1 -> "!" + expression(1);
            case 2 -> "(" + atom() + " % " + pick("2 3 -3") + " " + pick("== != <") + " " + pick("0 1 -1") + ")";
            default ->
                "(" + expression(random.nextInt(2)) + " " + pick("< <= > >= == !=") + " "
                        + expression(random.nextInt(2)) + ")";
        };
    }

    private String atom() {
        return random.nextInt(4) == 0 ? "(" + pick(NUMBERS) + ")" : pick(variables);
    }

    /** For an operand that is written twice. */
    private String pure(int depth) {
        Optional<String> kept = spare;
        spare = Optional.empty();
        String text = expression(depth);
        spare = kept;
        return text;
    }

    private String expression(int depth) {
        if (spare.isPresent() && random.nextInt(3) == 0) {
            String changed = spare.get();
            spare = Optional.empty();
            return "(" + pick(List.of(changed + "++", "--" + changed, changed + " += " + atom())) + ")";
        } else if (depth == 0) {
            return atom();
        }
        return "("
                + switch (random.nextInt(14)) {
                    case 0, 1, 2, 3 -> expression(depth - 1) + " " + pick("+ - + - *") + " " + expression(depth - 1);
                    case 4 -> expression(depth - 1) + " " + pick("/ %") + " " + pick("2 3 -2 10 4u");
                    case 5 ->
                        expression(depth - 1) + " " + pick("/ %") + " (%1$s ? %1$s : 3)".formatted(pure(depth - 1));
                    case 6 -> "(" + pick(TYPES) + ") " + expression(depth - 1);
                    case 7 -> condition() + " ? " + expression(depth - 1) + " : " + expression(depth - 1);
                    case 8 -> condition();
                    case 9 -> pick("- ~ +") + expression(depth - 1);
                    case 10 -> expression(depth - 1) + pick(">>1 >>3 <<1 &1 &255");
                    case 11 ->
                        functions.isEmpty()
                                ? atom()
                                : pick(functions) + "(" + expression(depth - 1) + ", " + atom() + ")";
                    case 12 -> "LARGER(" + pure(depth - 1) + ", " + atom() + ")";
                    default -> atom();
                }
                + ")";
    }
}
