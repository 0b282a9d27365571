package org.unsolvable.lang.frontend.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.ast.Items;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.ForLoop;

/** Checks the arguments of {@code range}, as far as the text shows. The analysis sees to the rest. */
final class RangeValidator extends SubjectValidator {
    private static final String CODE = "for-range";
    private static final int MOST_ARGUMENTS = 3;

    @Check
    void arguments(ForLoop loop) {
        List<Expr> arguments = loop.getArguments();
        if (arguments.size() > MOST_ARGUMENTS) {
            reportError(
                    "argument-count",
                    "range takes a start, a stop and a step at most, but has " + arguments.size() + " arguments",
                    arguments.get(MOST_ARGUMENTS));
            return;
        }
        for (int i = 0; i < arguments.size(); i++) {
            Optional<BigDecimal> number = Items.number(arguments.get(i));
            if (number.isPresent() && !Items.isWhole(number.get())) {
                reportError(CODE, "range counts in whole numbers", arguments.get(i));
            } else if (i == 2 && number.isPresent() && number.get().signum() == 0) {
                reportError(CODE, "the step of a range can't be 0", arguments.get(i));
            }
        }
    }
}
