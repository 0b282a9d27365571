package org.unsolvable.lang.formula;

import java.math.BigInteger;
import java.util.List;

/** A formula to show. A notation adds the brackets that precedence needs, and rearranges nothing. */
public sealed interface Formula {
    /** Never negative. */
    record Whole(BigInteger value) implements Formula {}

    /** A variable, a parameter, the counter, a named constant or the bound name of a root sum. */
    record Name(String name) implements Formula {}

    /** The start value of a variable: the symbol in results, {@code variable(0)} in a claim. */
    record StartValue(String symbol, String variable) implements Formula {}

    /** Two or more terms; a negation among them is a subtraction. */
    record Sum(List<Formula> terms) implements Formula {}

    record Negation(Formula operand) implements Formula {}

    /** Two or more factors. */
    record Product(List<Formula> factors) implements Formula {}

    record Quotient(Formula numerator, Formula denominator) implements Formula {}

    record Power(Formula base, Formula exponent) implements Formula {}

    record SquareRoot(Formula operand) implements Formula {}

    /** {@code I}. A loop that has a name I gets the square root of −1 in its place. */
    record ImaginaryUnit() implements Formula {}

    /** The sum of {@code summand} over the roots of {@code polynomial}, both in the name {@code root}. */
    record RootSum(String root, Formula polynomial, Formula summand) implements Formula {}

    /** {@code E(…)}. */
    record Expectation(Formula operand) implements Formula {}

    /** {@code c2(…)}. */
    record CentralMoment(int order, Formula operand) implements Formula {}

    static Formula of(long value) {
        Formula size = new Whole(BigInteger.valueOf(value).abs());
        return value < 0 ? new Negation(size) : size;
    }
}
