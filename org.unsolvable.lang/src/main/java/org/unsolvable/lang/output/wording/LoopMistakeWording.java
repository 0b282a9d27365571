package org.unsolvable.lang.output.wording;

import java.util.List;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.reason.LoopMistake;

/** The words for a {@link LoopMistake}. */
final class LoopMistakeWording implements LoopMistake.Visitor<String> {
    @Override
    public String plain(LoopMistake.Plain plain) {
        return switch (plain) {
            case WHOLE_DIVISION -> "div and mod give no polynomial, so they can't stand here";
            case DIVISION_BY_ZERO -> "this divides by zero";
            case NEGATIVE_POWER_OF_ZERO -> "this divides by zero, once the exponent is negative";
            case FRACTIONAL_COUNTER_EXPONENT ->
                "an exponent must be a whole number, and this one is not in every iteration";
            case LARGE_POWER -> "this power has more than 30,000 digits";
            case LARGE_EXPONENT -> "an exponent may be at most 10,000";
            case LARGE_COUNTER_EXPONENT -> "an exponent may start at 10,000, and move by as much, at most";
            case TYPE_OF_NO_NUMBERS -> "a type lists rational numbers, and no names or calls";
            case BAD_RANGE -> "a range runs from a whole number up to another";
            case LARGE_TYPE -> "a type may have at most 256 values";
            case RANDOM_ASSUMPTION ->
                "this assumes something that depends on a draw, which would change all probabilities: write 'observe' to condition on it";
        };
    }

    @Override
    public String tooLargeToExpand(LoopMistake.TooLargeToExpand mistake) {
        return "this is too large to multiply out: " + StopWording.of(mistake.limit());
    }

    @Override
    public String fractionalExponent(LoopMistake.FractionalExponent mistake) {
        return "an exponent must be a whole number, and this one is " + SourceNotation.of(mistake.exponent())
                + (mistake.exponent().equals(new Formula.Quotient(Formula.of(1), Formula.of(2)))
                        ? "; write sqrt(…)"
                        : "");
    }

    @Override
    public String zeroDivisorAt(LoopMistake.ZeroDivisorAt mistake) {
        return "this divides by zero in iteration " + mistake.iteration();
    }

    @Override
    public String unknownName(LoopMistake.UnknownName mistake) {
        return mistake.name() + " is neither a variable nor a parameter of the loop"
                + mistake.startOf()
                        .map(stem -> "; a claim writes the start value of " + stem + " as " + stem + "(0)")
                        .orElse("");
    }

    @Override
    public String noStartValue(LoopMistake.NoStartValue mistake) {
        return mistake.name() + " is not a variable, so it has no start value";
    }

    @Override
    public String typeOfUnassigned(LoopMistake.TypeOfUnassigned mistake) {
        return mistake.name() + " is never assigned, and only a variable has a finite type";
    }

    @Override
    public String falseType(LoopMistake.FalseType mistake) {
        return "this type is false: " + mistake.variable() + " can be " + SourceNotation.of(mistake.value())
                + " at iteration " + mistake.iteration();
    }

    @Override
    public String badArgument(LoopMistake.BadArgument mistake) {
        return Wording.of(mistake.rule())
                + mistake.value()
                        .map(value -> ", and this one is " + SourceNotation.of(value))
                        .orElse("");
    }

    @Override
    public String opposedArguments(LoopMistake.OpposedArguments mistake) {
        List<String> names = mistake.distribution().argumentNames();
        return names.get(0) + " and " + names.get(1) + " of "
                + mistake.distribution().spelling() + " can't both be positive here";
    }

    @Override
    public String probabilitySum(LoopMistake.ProbabilitySum mistake) {
        return "the probabilities sum to " + (mistake.exact() ? "" : "at least ") + SourceNotation.of(mistake.sum())
                + (mistake.hasRest() ? ", which is more than 1" : ", not to 1");
    }

    @Override
    public String startBeforeLoop(LoopMistake.StartBeforeLoop mistake) {
        return mistake.name()
                + "(0) is the value at which a loop was entered, and no loop is sure to have been entered here";
    }
}
