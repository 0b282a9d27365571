package org.unsolvable.lang.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.numeric.FormulaValues;
import org.unsolvable.lang.report.order.FormulaText;

/** What a suite asks of its tasks. */
enum SuiteQuestion {
    /** True if every assertion holds, and false if one fails. */
    CLAIMS("true|false|open"),
    /** True if every run ends, and false if one does not. */
    ENDS("true|false|open"),
    /** The k of the best known bound O(nᵏ) on the iterations. */
    DEGREE("\\d{1,3}|none");

    /** What a logarithm adds to a degree. */
    private static final double LOGARITHM = 1e-3;

    /** The answer for a bound whose order is not known. */
    private static final String NO_ORDER = "bounded";

    /** What an answer is worth. */
    enum Score {
        RIGHT,
        WEAKER,
        MISSED,
        REFUSED,
        WRONG
    }

    private final String verdicts;

    SuiteQuestion(String verdicts) {
        this.verdicts = verdicts;
    }

    boolean allows(String verdict) {
        return verdict.matches(verdicts);
    }

    String allowed() {
        return this == DEGREE ? "a whole number or none" : "true, false or open";
    }

    /** Empty if the JSON does not answer it. */
    Optional<String> answer(JsonObject json) {
        return switch (this) {
            case CLAIMS -> {
                Set<String> statuses = json.getAsJsonArray("claims").asList().stream()
                        .map(claim -> claim.getAsJsonObject().get("status").getAsString())
                        .collect(Collectors.toSet());
                yield statuses.contains("refuted")
                        ? Optional.of("false")
                        : Optional.of("true").filter(all -> statuses.equals(Set.of("proved")));
            }
            case ENDS -> ofTermination(json, "verdict").map(Map.of("surely", "true", "may-not-end", "false")::get);
            case DEGREE ->
                ofTermination(json, "order").or(() -> hasBound(json) ? Optional.of(NO_ORDER) : Optional.empty());
        };
    }

    private static Optional<String> ofTermination(JsonObject json, String field) {
        return Optional.ofNullable(json.getAsJsonObject("termination"))
                .map(found -> found.get(field))
                .map(JsonElement::getAsString);
    }

    private static boolean hasBound(JsonObject json) {
        return ofTermination(json, "expectedIterations")
                .or(() -> Optional.ofNullable(json.getAsJsonObject("termination"))
                        .map(found -> found.getAsJsonObject("expectedIterationsBounds"))
                        .map(bounds -> bounds.get("upper"))
                        .map(JsonElement::getAsString))
                .filter(bound -> !bound.equals("oo"))
                .isPresent();
    }

    /** Nothing here checks that a bound is true, so none is wrong. */
    Score score(String answer, String verdict) {
        if (this != DEGREE) {
            return verdict.equals(answer) || verdict.equals("open") ? Score.RIGHT : Score.WRONG;
        }
        boolean isAsGood = verdict.equals("none")
                || !answer.equals(NO_ORDER)
                        && degree(FormulaText.read(answer.substring(1))) < Integer.parseInt(verdict) + LOGARITHM / 2;
        return isAsGood ? Score.RIGHT : Score.WEAKER;
    }

    /** Of an order, where each input may be as large as n, and a divisor may stay small. */
    private static double degree(Formula order) {
        if (Formulas.names(order).isEmpty()) {
            return 0;
        } else if (Formulas.name(order).isPresent()) {
            return 1;
        } else if (order instanceof Formula.Sum sum) {
            return sum.terms().stream().mapToDouble(SuiteQuestion::degree).max().orElseThrow();
        } else if (order instanceof Formula.Product product) {
            return product.factors().stream().mapToDouble(SuiteQuestion::degree).sum();
        } else if (order instanceof Formula.Negation negation) {
            return degree(negation.operand());
        } else if (order instanceof Formula.Quotient quotient) {
            return degree(quotient.numerator());
        } else if (order instanceof Formula.SquareRoot root) {
            return degree(root.operand()) / 2;
        } else if (order instanceof Formula.Power power) {
            return FormulaValues.unlessZero(power.exponent(), name -> Optional.empty(), Budget.unlimited())
                    .map(exponent -> exponent.doubleValue() * degree(power.base()))
                    .orElse(Double.POSITIVE_INFINITY);
        } else if (order instanceof Formula.Bivariate call && call.kind() == Formula.Bivariate.Kind.MIN) {
            return Math.min(degree(call.first()), degree(call.second()));
        } else if (order instanceof Formula.Call call && call.function() == NamedFunction.ABS) {
            return degree(call.argument());
        } else if (order instanceof Formula.Call call && call.function() == NamedFunction.LOG) {
            boolean isExponential = Formulas.parts(call).stream()
                    .anyMatch(part -> part instanceof Formula.Power power
                            && !Formulas.names(power.exponent()).isEmpty());
            return isExponential ? 1 : LOGARITHM;
        }
        throw new IllegalArgumentException("an order does not hold " + order);
    }
}
