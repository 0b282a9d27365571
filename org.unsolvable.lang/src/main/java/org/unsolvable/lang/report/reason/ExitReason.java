package org.unsolvable.lang.report.reason;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.report.formula.Formula;

/** How a value at the end was found, or what stood in the way. */
public sealed interface ExitReason extends Reason
        permits ExitMethod,
                ExitObstacle,
                MeanComparison,
                ExitReason.FiniteChain,
                ExitReason.Stopping,
                ExitReason.WithOvershoot,
                ExitReason.InfiniteTime,
                ExitReason.BoundedTime,
                ExitReason.ByCases,
                ExitReason.Acyclic,
                ExitReason.Absorbing,
                ExitReason.Trapped,
                ExitReason.FiniteTime,
                ExitReason.StoppingUnproved,
                ExitReason.TooMany,
                ExitReason.UnusableName,
                ExitReason.NoMoments,
                ExitReason.ProbabilityOutOfRange,
                ExitReason.SumNotOne,
                ExitReason.UnknownMean {
    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R method(ExitMethod method);

        R obstacle(ExitObstacle obstacle);

        R meanComparison(MeanComparison reason);

        R finiteChain(FiniteChain reason);

        R stopping(Stopping reason);

        R withOvershoot(WithOvershoot reason);

        R infiniteTime(InfiniteTime reason);

        R byCases(ByCases reason);

        R acyclic(Acyclic reason);

        R absorbing(Absorbing reason);

        R trapped(Trapped reason);

        R finiteTime(FiniteTime reason);

        R boundedTime(BoundedTime reason);

        R stoppingUnproved(StoppingUnproved reason);

        R tooMany(TooMany reason);

        R unusableName(UnusableName reason);

        R noMoments(NoMoments reason);

        R probabilityOutOfRange(ProbabilityOutOfRange reason);

        R sumNotOne(SumNotOne reason);

        R unknownMean(UnknownMean reason);
    }

    <R> R accept(Visitor<R> visitor);

    /** {@code polynomial} is the martingale itself, if it is one and the program has one loop. */
    record MartingaleForm(boolean exponential, Optional<Formula> polynomial) {}

    /** The linear system of a finite Markov chain was solved. */
    record FiniteChain(int states) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.finiteChain(this);
        }
    }

    /** The optional stopping theorem applies. */
    record Stopping(MartingaleForm martingale, StoppingCondition condition) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.stopping(this);
        }
    }

    /** The method gives only bounds, as the last step may pass the guard's boundary. */
    record WithOvershoot(Reason method) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.withOvershoot(this);
        }
    }

    /** The distance is a submartingale that starts above 0, and is at most 0 at every exit. */
    record InfiniteTime(Formula distance) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.infiniteTime(this);
        }
    }

    /** One method for each case of the inputs. */
    record ByCases(List<Reason> methods) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.byCases(this);
        }
    }

    /** The chain has no cycle, so every run ends. */
    record Acyclic(int states) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.acyclic(this);
        }
    }

    /** Each state of the chain can reach the end, or a fault. */
    record Absorbing(int states, boolean mayFault) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.absorbing(this);
        }
    }

    /** So many reachable states of the chain can't reach the end. */
    record Trapped(int trapped, int states) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.trapped(this);
        }
    }

    /** The method gave a finite bound on the expected time. */
    record FiniteTime(Reason method) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.finiteTime(this);
        }
    }

    /** A martingale fits the goal, but no {@link StoppingCondition} is proved of it. */
    record StoppingUnproved(MartingaleForm martingale) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.stoppingUnproved(this);
        }
    }

    /** The program is past a limit of the method. */
    record TooMany(Items items, int limit) implements ExitReason {
        /** What is counted. */
        public enum Items {
            STATES,
            SYMBOLIC_STATES,
            OUTCOMES,
            CASES
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tooMany(this);
        }
    }

    /** A name can't stand where a goal or a claim has it. */
    record UnusableName(Misuse misuse, String name) implements ExitReason {
        /** What is wrong with it. */
        public enum Misuse {
            UNKNOWN,
            FOR_COUNTER,
            OUTSIDE_MEAN,
            NO_PARAMETER,
            NOT_RATIONAL_IN_IT
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unusableName(this);
        }
    }

    /** The moments of a draw are not available. */
    record NoMoments(DistributionName distribution) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.noMoments(this);
        }
    }

    /** A choice in this line has a negative probability. */
    record ProbabilityOutOfRange(int line) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.probabilityOutOfRange(this);
        }
    }

    /** The probabilities of a choice in this line do not add up to 1 as polynomials. */
    record SumNotOne(int line) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sumNotOne(this);
        }
    }

    /** A claim is open, as a mean in it was not found. */
    record UnknownMean(Reason cause) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unknownMean(this);
        }
    }

    /** A potential bounds the iterations of all loops: in every run, or {@code inMean}. */
    record BoundedTime(Formula bound, boolean inMean) implements ExitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.boundedTime(this);
        }
    }
}
