package org.unsolvable.lang.smt;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A term of SMT-LIB, as text. */
record Term(String text) {
    static final Term ZERO = of(BigInteger.ZERO);
    static final Term ONE = of(BigInteger.ONE);
    static final Term TRUE = new Term("true");
    static final Term FALSE = new Term("false");

    private static final int MOST_FACTORS = 8;

    static Term of(BigInteger natural) {
        return new Term(natural.toString());
    }

    static Term of(BigDecimal number) {
        return new Term(number.toPlainString());
    }

    /** The tag follows a dot, which no name of a loop holds, so a symbol is never one of SMT-LIB's own. */
    static Term symbol(String name, String tag) {
        String symbol = name + "." + tag;
        return new Term(symbol.chars().allMatch(c -> c < 128) ? symbol : "|" + symbol + "|");
    }

    static Term apply(String operator, Term... operands) {
        return new Term(
                Stream.of(operands).map(Term::text).collect(Collectors.joining(" ", "(" + operator + " ", ")")));
    }

    /** For an associative operator, which takes no fewer than two operands. */
    static Term fold(String operator, List<Term> operands) {
        return operands.size() == 1 ? operands.get(0) : apply(operator, operands.toArray(Term[]::new));
    }

    /** The logic has no powers, so a high one is built by squaring. */
    Term power(int exponent) {
        if (exponent < 0) {
            return apply("/", ONE, power(-exponent));
        } else if (exponent <= 1) {
            return exponent == 0 ? ONE : this;
        } else if (exponent <= MOST_FACTORS && !text.startsWith("(")) {
            return fold("*", Collections.nCopies(exponent, this));
        }
        Term base = new Term("base");
        Term result = exponent <= MOST_FACTORS
                ? base.power(exponent)
                : apply("*", base, base).power(exponent / 2);
        if (exponent > MOST_FACTORS && exponent % 2 == 1) {
            result = apply("*", base, result);
        }
        return new Term("(let ((base " + text + ")) " + result.text + ")");
    }
}
