package org.unsolvable.lang.output.wording;

import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.reason.MomentObstacle;

/** The words for a {@link MomentObstacle}. */
final class MomentObstacleWording implements MomentObstacle.Visitor<String> {
    @Override
    public String plain(MomentObstacle.Plain plain) {
        return switch (plain) {
            case DERIVATIVE -> "a derivative is not computed here";
            case TAIL_BOUND -> "a tail bound is not computed here";
            case VARIABLE_THRESHOLD -> "the threshold on the right holds a variable; move that to the left";
            case THRESHOLD_OVER_COUNTER -> "the threshold of a lower bound may not divide by the counter";
            case THRESHOLD_NOT_POSITIVE -> "Markov's inequality needs a threshold above 0; add a number to both sides";
            case MEAN_NOT_ABOVE_THRESHOLD ->
                "the bound by the second moment needs a mean above the threshold, which this one does not stay";
            case NESTED_EXPECTATION -> "it holds an expected value of its own";
            case UNDECIDED_CONDITION -> "the condition holds a symbol, or its variables have too many values together";
            case CALL_ON_VARIABLE -> "it holds a call on a value that changes, and only polynomials are checked";
            case DIVISION_BY_VARIABLE -> "it divides by a value that changes";
            case CHANGING_POWER ->
                "it holds a power that is no polynomial; give that a variable of its own in the loop";
            case POWERS_OF_HEAVY_TAIL -> "it rests on ever higher powers of a value with a heavy tail";
        };
    }

    @Override
    public String ofName(MomentObstacle.OfName obstacle) {
        String name = obstacle.name();
        return switch (obstacle.flaw()) {
            case ASSIGNED -> name + " is assigned, and a derivative is taken by a parameter";
            case NO_PARAMETER -> name + " is not a parameter of the loop";
            case TIED_BY_PROBABILITIES ->
                name + " can't change alone, since some probabilities must add up to 1; leave the last of them out";
            case MULTIPLIES_FREE_INPUT -> name + " multiplies a free choice, or a call or draw that is not analysed";
            case MANY_VALUES ->
                name + " is not known to have few values; for a bound, write P(x >= a) <= ? or P(x > a) >= ?";
            case START_NOT_FIXED -> "the start value of " + name + " is not one fixed value";
        };
    }

    @Override
    public String notWellBehaved(MomentObstacle.NotWellBehaved obstacle) {
        return Wording.of(obstacle.cause())
                + (obstacle.searched().isPresent()
                        ? ", and " + SourceNotation.of(obstacle.moment()) + " is not well-behaved up to degree "
                                + obstacle.searched().getAsInt()
                        : "");
    }

    @Override
    public String unclosedDerivative(MomentObstacle.UnclosedDerivative obstacle) {
        return notWellBehaved(obstacle.moment()) + "; nor do the recurrences of its derivative by "
                + obstacle.parameter() + " close";
    }

    @Override
    public String restsOnMoment(MomentObstacle.RestsOnMoment obstacle) {
        return "it rests on another moment: " + notWellBehaved(obstacle.other());
    }

    @Override
    public String boundLacksMoment(MomentObstacle.BoundLacksMoment obstacle) {
        return "no bound is known without "
                + (obstacle.order().isPresent()
                        ? "a moment of order " + obstacle.order().getAsInt()
                        : "the first two moments")
                + ", and " + Wording.of(obstacle.cause());
    }

    @Override
    public String mayNotExist(MomentObstacle.MayNotExist obstacle) {
        return obstacle.moment().map(SourceNotation::of).orElse("it")
                + (obstacle.proved() ? " does not exist: " : " is not known to exist: ")
                + obstacle.cause().accept(this);
    }

    @Override
    public String unknownTail(MomentObstacle.UnknownTail obstacle) {
        return "it rests on "
                + obstacle.call().map(span -> "the call in line " + span.line()).orElse("a draw")
                + ", whose tail may be too heavy";
    }

    @Override
    public String infiniteMean(MomentObstacle.InfiniteMean obstacle) {
        return "it rests on " + SourceNotation.of(obstacle.mean())
                + (obstacle.proved() ? ", which is infinite" : ", which may be infinite");
    }
}
