package org.unsolvable.lang.properties;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.hipparchus.fraction.BigFraction;

/** A number or a condition of a random program: its text, and what it comes to. */
record Phrase<T>(String text, BiFunction<Map<String, BigFraction>, Choices, T> meaning) {
    T in(ProgramState state) {
        return meaning.apply(state.values(), state.choices);
    }

    <U, R> Phrase<R> join(String sign, Phrase<U> right, BiFunction<T, U, R> operation) {
        return new Phrase<>(
                text + sign + right.text,
                (values, choices) ->
                        operation.apply(meaning.apply(values, choices), right.meaning.apply(values, choices)));
    }

    Phrase<T> bracketed() {
        return new Phrase<>("(" + text + ")", meaning);
    }

    static Phrase<BigFraction> name(String name) {
        return new Phrase<>(name, (values, choices) -> Objects.requireNonNull(values.get(name), name));
    }

    static Phrase<BigFraction> number(int value) {
        return number(new BigFraction(value));
    }

    static Phrase<BigFraction> number(BigFraction value) {
        String text = value.isInteger()
                ? value.getNumerator().toString()
                : "(" + value.getNumerator() + "/" + value.getDenominator() + ")";
        return new Phrase<>(text, (values, choices) -> value);
    }

    static Phrase<BigFraction> sum(Phrase<BigFraction> left, Phrase<BigFraction> right) {
        return left.join(" + ", right, BigFraction::add);
    }

    static Phrase<Boolean> compare(Phrase<BigFraction> left, String relation, Phrase<BigFraction> right) {
        String signs = Map.of("==", "0", "!=", "-+", "<", "-", "<=", "-0", ">", "+", ">=", "0+")
                .get(relation);
        return left.join(
                " " + relation + " ",
                right,
                (a, b) -> signs.indexOf("-0+".charAt(a.subtract(b).signum() + 1)) >= 0);
    }

    static Phrase<Boolean> not(Phrase<Boolean> operand) {
        return new Phrase<>("!(" + operand.text + ")", (values, choices) -> !operand.meaning.apply(values, choices));
    }

    /** The right side counts only if the left one does not decide. */
    static Phrase<Boolean> connect(Phrase<Boolean> left, boolean and, Phrase<Boolean> right) {
        return new Phrase<>(
                "(" + left.text + (and ? " && " : " || ") + right.text + ")",
                (values, choices) ->
                        left.meaning.apply(values, choices) == and ? right.meaning.apply(values, choices) : !and);
    }
}
