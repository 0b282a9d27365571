package org.unsolvable.lang.output.wording;

import java.util.stream.Collectors;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.reason.InstanceReason;

/** The words for an {@link InstanceReason}. */
final class InstanceWording implements InstanceReason.Visitor<String> {
    @Override
    public String noInput(InstanceReason.NoInput mistake) {
        return "'" + mistake.name() + "' is no parameter or open start value; this program has "
                + (mistake.inputs().isEmpty() ? "none" : String.join(", ", mistake.inputs()));
    }

    @Override
    public String breaksType(InstanceReason.BreaksType mistake) {
        return written(mistake.value()) + " lies outside the type of " + mistake.typed();
    }

    @Override
    public String breaksAssumption(InstanceReason.BreaksAssumption mistake) {
        return "with " + mistake.values().stream().map(InstanceWording::written).collect(Collectors.joining(", "))
                + ", the assumption in line " + mistake.line() + " cannot hold";
    }

    @Override
    public String noDerivative(InstanceReason.NoDerivative warning) {
        return warning.parameter() + " has been given a value; leave it open for the derivative by it";
    }

    private static String written(Equation value) {
        return SourceNotation.of(value.left()) + " = " + SourceNotation.of(value.right());
    }
}
