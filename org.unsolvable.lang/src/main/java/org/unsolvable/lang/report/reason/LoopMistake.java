package org.unsolvable.lang.report.reason;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.formula.Formula;

/** Why a loop, a claim or a goal is refused. */
public sealed interface LoopMistake extends RecurrenceReason {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R plain(Plain plain);

        R tooLargeToExpand(TooLargeToExpand mistake);

        R fractionalExponent(FractionalExponent mistake);

        R zeroDivisorAt(ZeroDivisorAt mistake);

        R unknownName(UnknownName mistake);

        R noStartValue(NoStartValue mistake);

        R startBeforeLoop(StartBeforeLoop mistake);

        R typeOfUnassigned(TypeOfUnassigned mistake);

        R falseType(FalseType mistake);

        R badArgument(BadArgument mistake);

        R opposedArguments(OpposedArguments mistake);

        R probabilitySum(ProbabilitySum mistake);
    }

    /** The members without data. */
    enum Plain implements LoopMistake {
        WHOLE_DIVISION,
        DIVISION_BY_ZERO,

        NEGATIVE_POWER_OF_ZERO,

        FRACTIONAL_COUNTER_EXPONENT,

        LARGE_POWER,
        LARGE_EXPONENT,
        LARGE_COUNTER_EXPONENT,
        TYPE_OF_NO_NUMBERS,
        BAD_RANGE,
        LARGE_TYPE,
        RANDOM_ASSUMPTION;

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.plain(this);
        }
    }

    record TooLargeToExpand(Stopped limit) implements LoopMistake {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tooLargeToExpand(this);
        }
    }

    record FractionalExponent(Formula exponent) implements LoopMistake {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fractionalExponent(this);
        }
    }

    record ZeroDivisorAt(BigInteger iteration) implements LoopMistake {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.zeroDivisorAt(this);
        }
    }

    /** {@code startOf} is the variable whose start value may be meant. */
    record UnknownName(String name, Optional<String> startOf) implements LoopMistake {
        public static UnknownName of(String name, Predicate<String> isVariable) {
            return new UnknownName(
                    name, Optional.of(name.replaceFirst("_?0$", "")).filter(isVariable));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unknownName(this);
        }
    }

    record NoStartValue(String name) implements LoopMistake {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.noStartValue(this);
        }
    }

    record StartBeforeLoop(String name) implements LoopMistake {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.startBeforeLoop(this);
        }
    }

    record TypeOfUnassigned(String name) implements LoopMistake {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.typeOfUnassigned(this);
        }
    }

    record FalseType(String variable, Formula value, int iteration) implements LoopMistake {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.falseType(this);
        }
    }

    /** {@code value} is present if one number is to blame. */
    record BadArgument(LoopRule rule, Optional<Formula> value) implements LoopMistake {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.badArgument(this);
        }
    }

    /** The first two arguments must be positive, and their sum is not. */
    record OpposedArguments(DistributionName distribution) implements LoopMistake {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.opposedArguments(this);
        }
    }

    /** Unless {@code exact}, the sum is that of the numbers among them. {@code hasRest} says that the last is left out. */
    record ProbabilitySum(Formula sum, boolean exact, boolean hasRest) implements LoopMistake {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.probabilitySum(this);
        }
    }
}
