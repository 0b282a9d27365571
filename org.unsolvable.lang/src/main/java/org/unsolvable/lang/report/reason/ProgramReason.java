package org.unsolvable.lang.report.reason;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.unsolvable.lang.program.Need;
import org.unsolvable.lang.program.budget.SolverFailure;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Assumption;

/** What is wrong with a whole program, or how one of its claims was decided. */
public sealed interface ProgramReason extends Reason {
    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R plain(Plain plain);

        R proof(Proof proof);

        R refutation(Refutation refutation);

        R stuck(Stuck stuck);

        R mayFault(MayFault mayFault);

        R falseType(FalseType falseType);

        R faultsLeftAside(FaultsLeftAside faultsLeftAside);

        R faultInStart(FaultInStart faultInStart);

        R loopAssumptions(LoopAssumptions loopAssumptions);

        R halted(Halted halted);

        R mayNotEnd(MayNotEnd endless);

        R ifReached(IfReached proof);

        R exceeded(Exceeded exceeded);

        R bug(Bug bug);

        R rejected(Rejected rejected);

        R notAnalysed(NotAnalysed notAnalysed);

        R stepFailed(StepFailed stepFailed);

        R noSolver(NoSolver noSolver);
    }

    <R> R accept(Visitor<R> visitor);

    /** A real run, with the values that matter where it fails. */
    record Counterexample(List<Verdict.Binding> inputs, OptionalInt iteration, List<Verdict.Binding> state) {}

    /** Those that need no data. */
    enum Plain implements ProgramReason {
        NO_RUN_GETS_HERE,
        UNMET_ASSUMPTION,
        UNREACHED_LOOP,
        UNCONFIRMED_TYPE,
        HAS_ERROR,
        DEGREE_OUT_OF_RANGE,
        MEANS_NOT_KNOWN,
        NOT_CHECKED,
        UNDER_WAY,
        WAYS_OUT_LEFT_ASIDE,
        INNER_LOOPS_MUST_END,
        CONTRADICTION,
        REJECTED;

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.plain(this);
        }
    }

    /** It holds in the runs that do not fault in these lines. */
    record Proof(Method method, List<Integer> faults) implements ProgramReason {
        /** The last step of the proof. */
        public enum Method {
            STATEMENTS,
            INDUCTION,
            INVARIANTS,
            CLOSED_FORMS,
            POTENTIAL
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.proof(this);
        }
    }

    record Refutation(Counterexample run) implements ProgramReason {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.refutation(this);
        }
    }

    /** No invariant that was found rules out this state at the location. */
    record Stuck(Origin from, int line, List<Verdict.Binding> state) implements ProgramReason {
        /** The kind of that location. */
        public enum Origin {
            START,
            LOOP,
            STATEMENT
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.stuck(this);
        }
    }

    /** An operation is not proved to have what it needs. It is {@code whole} for {@code div} and {@code mod}. */
    record MayFault(Need need, boolean whole, Optional<Counterexample> run, Consequence consequence)
            implements ProgramReason {
        /** What that means for the results. */
        public enum Consequence {
            CLAIM_HAS_NO_VALUE,
            NO_RUN_ENDS,
            RESULTS_OF_THE_OTHERS,
            MEANS_HOLD_UNTIL_THEN
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.mayFault(this);
        }
    }

    record FalseType(Counterexample run) implements ProgramReason {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.falseType(this);
        }
    }

    /** A verdict of the closed forms does not count, as a run may fault in these lines. */
    record FaultsLeftAside(List<Integer> lines) implements ProgramReason {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.faultsLeftAside(this);
        }
    }

    /** Some runs fault in these lines, before the loop. */
    record FaultInStart(List<Integer> lines) implements ProgramReason {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.faultInStart(this);
        }
    }

    /** The closed forms assume more than a counterexample of the program does. */
    record LoopAssumptions(List<Assumption> assumptions) implements ProgramReason {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.loopAssumptions(this);
        }
    }

    /** A step did not run to its end. */
    record Halted(Reason cause) implements ProgramReason {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.halted(this);
        }
    }

    /** A budget or a limit of size ended a step. */
    record Exceeded(Stopped limit) implements ProgramReason {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.exceeded(this);
        }
    }

    /** One of our own checks has failed. */
    record Bug(RuntimeException failure) implements ProgramReason {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.bug(this);
        }
    }

    /** {@code obstacle} is what kept Z3 from being loaded. */
    record NoSolver(SolverFailure obstacle, boolean withConsequence) implements ProgramReason {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.noSolver(this);
        }
    }

    record StepFailed(Activity step, Reason cause) implements ProgramReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.stepFailed(this);
        }
    }

    /** Not even the structure is known, of one loop or of the program. */
    record NotAnalysed(boolean ofLoop, Reason cause) implements ProgramReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.notAnalysed(this);
        }
    }

    record MayNotEnd(Reason witness) implements ProgramReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.mayNotEnd(this);
        }
    }

    /** The proof of a claim that stands after a loop which may not end. */
    record IfReached(Reason proof) implements ProgramReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ifReached(this);
        }
    }

    /** The checker has found a state in which a condition of the witness fails. */
    record Rejected(Witness witness) implements ProgramReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.rejected(this);
        }
    }
}
