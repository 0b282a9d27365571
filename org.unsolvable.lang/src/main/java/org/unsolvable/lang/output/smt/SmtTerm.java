package org.unsolvable.lang.output.smt;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A term of SMT-LIB, as text. */
record SmtTerm(String text) {
    static final SmtTerm ZERO = of(BigInteger.ZERO);
    static final SmtTerm ONE = of(BigInteger.ONE);
    static final SmtTerm TRUE = new SmtTerm("true");
    static final SmtTerm FALSE = new SmtTerm("false");

    private static final int MOST_FACTORS = 8;

    static SmtTerm of(BigInteger natural) {
        return new SmtTerm(natural.toString());
    }

    static SmtTerm of(BigDecimal number) {
        return new SmtTerm(number.toPlainString());
    }

    /** The tag follows a dot, which no name of a loop holds, so a symbol is never one of SMT-LIB's own. */
    static SmtTerm symbol(String name, String tag) {
        String symbol = name + "." + tag;
        return new SmtTerm(symbol.chars().allMatch(c -> c < 128) ? symbol : "|" + symbol + "|");
    }

    static SmtTerm apply(String operator, SmtTerm... operands) {
        return new SmtTerm(
                Stream.of(operands).map(SmtTerm::text).collect(Collectors.joining(" ", "(" + operator + " ", ")")));
    }

    /** For an associative operator, which takes no fewer than two operands. */
    static SmtTerm fold(String operator, List<SmtTerm> operands) {
        return operands.size() == 1 ? operands.get(0) : apply(operator, operands.toArray(SmtTerm[]::new));
    }

    /** The logic has no powers, so a high one is built by squaring. */
    SmtTerm power(int exponent) {
        if (exponent < 0) {
            return apply("/", ONE, power(-exponent));
        } else if (exponent <= 1) {
            return exponent == 0 ? ONE : this;
        } else if (exponent <= MOST_FACTORS && !text.startsWith("(")) {
            return fold("*", Collections.nCopies(exponent, this));
        }
        SmtTerm base = new SmtTerm("base");
        SmtTerm result = exponent <= MOST_FACTORS
                ? base.power(exponent)
                : apply("*", base, base).power(exponent / 2);
        if (exponent > MOST_FACTORS && exponent % 2 == 1) {
            result = apply("*", base, result);
        }
        return new SmtTerm("(let ((base " + text + ")) " + result.text + ")");
    }
}
