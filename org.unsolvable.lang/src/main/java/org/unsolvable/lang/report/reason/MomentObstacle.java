package org.unsolvable.lang.report.reason;

import java.util.Optional;
import java.util.OptionalInt;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.formula.Formula;

/** Why a moment, or a goal that is made of moments, has no closed form or bound. */
public sealed interface MomentObstacle extends RecurrenceReason {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R plain(Plain plain);

        R ofName(OfName obstacle);

        R notWellBehaved(NotWellBehaved obstacle);

        R unclosedDerivative(UnclosedDerivative obstacle);

        R restsOnMoment(RestsOnMoment obstacle);

        R boundLacksMoment(BoundLacksMoment obstacle);

        R mayNotExist(MayNotExist obstacle);

        R unknownTail(UnknownTail obstacle);

        R infiniteMean(InfiniteMean obstacle);
    }

    /** The members without data. */
    enum Plain implements MomentObstacle {
        DERIVATIVE,
        TAIL_BOUND,
        VARIABLE_THRESHOLD,
        THRESHOLD_OVER_COUNTER,
        THRESHOLD_NOT_POSITIVE,
        MEAN_NOT_ABOVE_THRESHOLD,
        NESTED_EXPECTATION,
        UNDECIDED_CONDITION,
        CALL_ON_VARIABLE,
        DIVISION_BY_VARIABLE,
        CHANGING_POWER,
        POWERS_OF_HEAVY_TAIL;

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.plain(this);
        }
    }

    /** What is wrong with a variable or a parameter that the goal names. */
    enum Flaw {
        ASSIGNED,
        NO_PARAMETER,
        TIED_BY_PROBABILITIES,
        MULTIPLIES_FREE_INPUT,
        MANY_VALUES,
        START_NOT_FIXED
    }

    record OfName(String name, Flaw flaw) implements MomentObstacle {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ofName(this);
        }
    }

    /**
     * The moment holds a variable that has no closed form, for this cause.
     *
     * @param searched present if the search up to this degree shows that the moment is not well-behaved
     */
    record NotWellBehaved(Formula moment, LoopRemark cause, OptionalInt searched) implements MomentObstacle {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.notWellBehaved(this);
        }
    }

    record UnclosedDerivative(NotWellBehaved moment, String parameter) implements MomentObstacle {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unclosedDerivative(this);
        }
    }

    record RestsOnMoment(NotWellBehaved other) implements MomentObstacle {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.restsOnMoment(this);
        }
    }

    /** An upper bound lacks the moment of this order, and a lower bound one of the first two. */
    record BoundLacksMoment(OptionalInt order, Reason cause) implements MomentObstacle {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.boundLacksMoment(this);
        }
    }

    /** It is proved not to exist, or else not known to. {@code moment} is empty for the goal itself. */
    record MayNotExist(Optional<Formula> moment, boolean proved, MomentObstacle cause) implements MomentObstacle {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.mayNotExist(this);
        }
    }

    /** Of the call at this place, or else of a draw. */
    record UnknownTail(Optional<Span> call) implements MomentObstacle {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unknownTail(this);
        }
    }

    record InfiniteMean(Formula mean, boolean proved) implements MomentObstacle {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.infiniteMean(this);
        }
    }
}
