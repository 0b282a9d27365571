package org.unsolvable.lang.output.wording;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.reason.ProgramReason;

/** The words for a {@link ProgramReason}. */
final class ProgramWording implements ProgramReason.Visitor<String> {
    private static final int MOST_VALUES = 8;

    private ProgramWording() {}

    static String of(ProgramReason reason) {
        return reason.accept(new ProgramWording());
    }

    @Override
    public String plain(ProgramReason.Plain plain) {
        return switch (plain) {
            case NO_RUN_GETS_HERE -> "no run gets here";
            case UNMET_ASSUMPTION -> "no run gets past this assumption, so all that is said of what follows is empty";
            case UNREACHED_LOOP -> "no run reaches this loop";
            case UNCONFIRMED_TYPE -> "this value is not known to keep the declared type, so that is not relied on";
            case HAS_ERROR -> "the file has an error";
            case DEGREE_OUT_OF_RANGE -> "the degree must lie between 0 and " + Limits.DEGREE;
            case MEANS_NOT_KNOWN -> "the expected values at this place are not known";
            case CONTRADICTION -> "there was an internal error (two results contradict each other)";
            case REJECTED -> "there was an internal error (the checker rejected a result)";
            case UNDER_WAY -> "the search has not finished";
            case NOT_CHECKED -> "it has not been checked yet";
            case WAYS_OUT_LEFT_ASIDE ->
                "the ways out of this loop are left aside: every expected value in n is that of the loop without its guard and without break";
            case INNER_LOOPS_MUST_END -> "expected values in n take for granted that the inner loops end";
        };
    }

    @Override
    public String proof(ProgramReason.Proof proof) {
        return switch (proof.method()) {
                    case STATEMENTS -> "it follows from the statements before it";
                    case INDUCTION -> "it holds on entry, and each iteration keeps it";
                    case INVARIANTS -> "it follows from the invariants";
                    case CLOSED_FORMS -> "it follows from the values at the end";
                    case POTENTIAL -> "a potential bounds the difference of its sides";
                }
                + FaultLines.apartFrom(proof.faults());
    }

    @Override
    public String refutation(ProgramReason.Refutation refutation) {
        return "it fails" + circumstances(refutation.run());
    }

    /** As in " for N = 2 at iteration 3, where x = 1". */
    private static String circumstances(ProgramReason.Counterexample run) {
        return listed(" for ", run.inputs())
                + (run.iteration().isPresent()
                        ? " at iteration " + run.iteration().getAsInt()
                        : "")
                + listed(", where ", run.state());
    }

    private static String listed(String opening, List<Verdict.Binding> values) {
        return values.isEmpty()
                ? ""
                : values.stream()
                        .limit(MOST_VALUES)
                        .map(value -> SourceNotation.of(value.name()) + " = " + SourceNotation.of(value.value()))
                        .collect(Collectors.joining(", ", opening, values.size() > MOST_VALUES ? ", …" : ""));
    }

    @Override
    public String stuck(ProgramReason.Stuck stuck) {
        return "the proof stuck on the way from "
                + switch (stuck.from()) {
                    case START -> "the start";
                    case LOOP -> "the loop in line " + stuck.line();
                    case STATEMENT -> "line " + stuck.line();
                }
                + listed(", where nothing that was found rules out ", stuck.state());
    }

    @Override
    public String mayFault(ProgramReason.MayFault fault) {
        Optional<String> run = fault.run().map(ProgramWording::circumstances);
        String what = fault.whole()
                ? run.map(where -> "this divisor can be zero, as it is" + (where.isEmpty() ? " in some run" : where))
                        .orElse("this divisor may be zero")
                : NeedWording.rule(fault.need())
                        + run.map(where -> ", and a run breaks that" + where).orElse(", and that is not proved here");
        String others = "; a run that faults stops there, and the results are those of the others";
        return what
                + switch (fault.consequence()) {
                    case CLAIM_HAS_NO_VALUE ->
                        "; the claim has no value there, and its verdict is about the other states";
                    case NO_RUN_ENDS -> "; a run that faults stops there, and no run gets to the end of the program";
                    case RESULTS_OF_THE_OTHERS -> others;
                    case MEANS_HOLD_UNTIL_THEN -> others + ", but expected values in n hold only until then";
                };
    }

    @Override
    public String falseType(ProgramReason.FalseType type) {
        return "this value breaks the declared type" + circumstances(type.run());
    }

    @Override
    public String faultsLeftAside(ProgramReason.FaultsLeftAside faults) {
        return "a run may fault in " + FaultLines.of(faults.lines()) + ", which the closed forms leave aside";
    }

    @Override
    public String faultInStart(ProgramReason.FaultInStart fault) {
        return "some runs fault in " + FaultLines.of(fault.lines()) + ", before the loop";
    }

    @Override
    public String loopAssumptions(ProgramReason.LoopAssumptions loop) {
        return "the closed forms of this loop assume "
                + loop.assumptions().stream().map(Assumption::source).collect(Collectors.joining(" and "))
                + ", which a counterexample need not meet";
    }

    @Override
    public String halted(ProgramReason.Halted halted) {
        return "stopped: " + Wording.of(halted.cause());
    }

    @Override
    public String exceeded(ProgramReason.Exceeded exceeded) {
        return StopWording.of(exceeded.limit());
    }

    @Override
    public String bug(ProgramReason.Bug bug) {
        return "there was an internal error (" + bug.failure() + ")";
    }

    @Override
    public String noSolver(ProgramReason.NoSolver missing) {
        return StopWording.unavailable(missing.obstacle())
                + (missing.withConsequence() ? ", so nothing that rests on a condition is proved" : "");
    }

    @Override
    public String rejected(ProgramReason.Rejected reason) {
        return "an internal error: the checker rejected the proof of "
                + WitnessWording.of(reason.witness().subject()) + ", so that result is left out; "
                + WitnessWording.whyUnconfirmed(reason.witness());
    }

    @Override
    public String stepFailed(ProgramReason.StepFailed reason) {
        return ActivityWording.of(reason.step()) + " failed: " + Wording.of(reason.cause());
    }

    @Override
    public String notAnalysed(ProgramReason.NotAnalysed reason) {
        return "the " + (reason.ofLoop() ? "loop" : "program") + " was not analysed: " + Wording.of(reason.cause());
    }

    @Override
    public String mayNotEnd(ProgramReason.MayNotEnd endless) {
        return "this loop may run for ever: " + Wording.of(endless.witness());
    }

    @Override
    public String ifReached(ProgramReason.IfReached proof) {
        return "if it gets there, " + Wording.of(proof.proof());
    }
}
