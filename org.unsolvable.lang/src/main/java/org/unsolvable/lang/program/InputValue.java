package org.unsolvable.lang.program;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The exact number that a user gives to a parameter or an open start, in lowest terms. */
public record InputValue(BigInteger numerator, BigInteger denominator) {
    private static final String NUMBER = "(?:\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})(?:[eE][-+]?\\d{1,2})?";
    private static final Pattern VALUE = Pattern.compile("([-+]?" + NUMBER + ")(?:/(" + NUMBER + "))?");

    /** Reads a decimal or a fraction, as typed into a field. */
    public static Optional<InputValue> read(String text) {
        Matcher match = VALUE.matcher(text.replace('−', '-').replace(" ", ""));
        if (!match.matches()) {
            return Optional.empty();
        }
        BigDecimal above = new BigDecimal(match.group(1));
        BigDecimal below = match.group(2) == null ? BigDecimal.ONE : new BigDecimal(match.group(2));
        if (below.signum() == 0) {
            return Optional.empty();
        }
        int scale = Math.max(above.scale(), below.scale());
        BigInteger numerator = above.setScale(scale).unscaledValue();
        BigInteger denominator = below.setScale(scale).unscaledValue();
        BigInteger common = numerator.gcd(denominator);
        return Optional.of(new InputValue(numerator.divide(common), denominator.divide(common)));
    }

    /** Of texts that can each be {@link #read}, in their order. */
    public static Map<String, InputValue> all(Map<String, String> texts) {
        Map<String, InputValue> values = new LinkedHashMap<>();
        texts.forEach((name, text) -> values.put(name, read(text).orElseThrow()));
        return values;
    }

    public BigDecimal rounded(MathContext digits) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), digits);
    }

    /** As a program would have it. */
    public Expression written(Span span) {
        Expression size = new Expression.Literal(new BigDecimal(numerator.abs()), span);
        if (!denominator.equals(BigInteger.ONE)) {
            Expression divisor = new Expression.Literal(new BigDecimal(denominator), span);
            size = new Expression.Product(List.of(size, new Expression.Reciprocal(divisor, span)), span);
        }
        return numerator.signum() < 0 ? new Expression.Negation(size, span) : size;
    }
}
