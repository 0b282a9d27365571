package org.unsolvable.lang.output.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unsolvable.lang.report.Growth;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** Says in a few characters how a closed form behaves for large n. */
record GrowthText(PeopleNotation notation, Decimals decimals, String counter) {
    private static final int LONGEST_EXACT = 30;
    private static final int MOST_PARTS = 4;

    Optional<String> of(Growth growth) {
        Optional<Formula> exact =
                growth.exact().filter(formula -> notation.text(formula).length() <= LONGEST_EXACT);
        if (growth.isLimit()) {
            Optional<String> decimal = decimals.beside(growth.exact().orElseThrow());
            return exact.map(limit -> notation.text(limit)
                            + decimal.map(digits -> " ≈ " + digits).orElse(""))
                    .or(() -> decimal.map(digits -> "about " + digits))
                    .map(limit -> "tends to " + limit);
        }
        boolean plain = exact.filter(formula -> Formulas.parts(formula).stream()
                        .noneMatch(part -> part instanceof Formula.Call
                                || part instanceof Formula.SquareRoot
                                || part instanceof Formula.Whole whole
                                        && whole.value().bitLength() > 12))
                .isPresent();
        List<Formula> size = new ArrayList<>(List.of(Formulas.power(new Formula.Name(counter), growth.power())));
        if (growth.rate() != 1) {
            String rate = Decimals.of(BigDecimal.valueOf(growth.rate()));
            size.add(new Formula.Power(
                    new Formula.Name(growth.rate() < 0 || rate.contains("e") ? "(" + rate + ")" : rate),
                    new Formula.Name(counter)));
        }
        String order = size.stream()
                .filter(factor -> !factor.equals(Formula.of(1)))
                .map(notation::text)
                .collect(Collectors.joining("·"));
        if (plain || !growth.coefficient().isEmpty() && growth.coefficient().size() <= MOST_PARTS) {
            return Optional.of(
                    "about " + (plain ? notation.text(exact.orElseThrow()) : coefficient(growth) + "·" + order)
                            + " for large " + counter);
        }
        return Optional.of(order.isEmpty() ? "stays bounded" : "at most of the order of " + order);
    }

    private String coefficient(Growth growth) {
        String sum = growth.coefficient().stream()
                .map(part -> Decimals.of(part.weight())
                        + (part.symbols().equals(Formula.of(1)) ? "" : "·" + notation.factor(part.symbols())))
                .collect(Collectors.joining(" + "))
                .replace("+ −", "− ");
        return growth.coefficient().size() > 1 ? "(" + sum + ")" : sum;
    }
}
