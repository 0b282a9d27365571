package org.unsolvable.lang.engine.recurrence.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.reason.LoopApproximation;
import org.unsolvable.lang.report.reason.LoopRemark;
import org.unsolvable.lang.report.reason.Note;

/** The ways in which the loop that is analysed allows more runs than the real one, or knows less of its numbers. */
public record Approximations(CompiledLoop loop) {

    /** A message at each place. */
    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        Span guard = loop.entered().statement().guard().span();
        if (loop.guard() == Guard.LEFT_ASIDE) {
            notes.add(
                    loop.probabilistic()
                            ? Note.warning(Diagnostic.GUARD_LEFT_ASIDE, LoopRemark.Plain.MEANS_WITHOUT_GUARD, guard)
                            : Note.info(Diagnostic.GUARD_LEFT_ASIDE, LoopRemark.Plain.RESULTS_WHILE_RUNNING, guard));
        } else if (loop.probabilistic() && loop.entered().steps().guard() instanceof Proposition.Free) {
            notes.add(Note.info("star-guard", LoopRemark.Plain.STAR_GUARD, guard));
        }
        freeBranches()
                .forEach(branch -> notes.add(Note.info(
                        "free-choice",
                        branch.test() instanceof Proposition.Free
                                ? LoopRemark.Plain.FREE_CHOICE
                                : LoopRemark.Plain.CONDITION_AS_FREE_CHOICE,
                        branch.span())));
        loop.callPlaces().forEach((input, span) -> {
            if (loop.isFree(input)) {
                boolean exponential =
                        loop.inputs().get(input) instanceof Inputs.Call call && call.function() == Transcendental.EXP;
                notes.add(Note.info(
                        "unanalysed-call",
                        exponential
                                ? LoopRemark.Plain.UNANALYSED_EXPONENTIAL
                                : LoopRemark.Plain.UNANALYSED_SINE_OR_COSINE,
                        span));
            }
        });
        return notes;
    }

    private Stream<Step.Branch> freeBranches() {
        return Stream.concat(Step.branches(loop.start()).stream(), Step.branches(loop.body()).stream())
                .filter(branch -> loop.finiteness().selector(branch).free());
    }

    /** Why "none" is not proved of the real loop. Ask once the search has ended. */
    public Optional<LoopApproximation> first() {
        Stream<LoopApproximation> choices = freeBranches()
                .map(branch -> new LoopApproximation.At(
                        branch.test() instanceof Proposition.Free
                                ? LoopApproximation.Construct.FREE_CHOICE
                                : LoopApproximation.Construct.CONDITION,
                        branch.span()));
        Stream<LoopApproximation> quotients = loop.inputs().reciprocals().entrySet().stream()
                .map(quotient -> new LoopApproximation.At(
                        loop.inputs().isNonLinear(quotient.getKey())
                                ? LoopApproximation.Construct.VALUE
                                : LoopApproximation.Construct.QUOTIENT,
                        quotient.getValue().span()));
        Stream<LoopApproximation> operations = loop.inputs()
                .nonLinear()
                .mapToObj(loop.inputs()::get)
                .flatMap(input -> input instanceof Inputs.Operation operation
                        ? Stream.of(new LoopApproximation.At(LoopApproximation.Construct.VALUE, operation.span()))
                        : Stream.empty());
        Stream<LoopApproximation> calls = loop.callPlaces().entrySet().stream()
                .filter(call -> loop.isFree(call.getKey()))
                .map(call -> new LoopApproximation.At(LoopApproximation.Construct.CALL, call.getValue()));
        return Stream.of(
                        choices,
                        calls,
                        quotients,
                        operations,
                        where(loop.bodyReads(loop::isFree), LoopApproximation.Plain.FREE_DRAW),
                        where(loop.guard() == Guard.LEFT_ASIDE, LoopApproximation.Plain.GUARD_LEFT_ASIDE),
                        where(loop.symbolic().stream().anyMatch(this::hasType), LoopApproximation.Plain.UNTYPED_START),
                        where(!loop.symbols().constantsAreIndependent(), LoopApproximation.Plain.DEPENDENT_CONSTANTS))
                .flatMap(reasons -> reasons)
                .findFirst();
    }

    private boolean hasType(int variable) {
        return DeclaredType.of(loop.entered(), loop.vocabulary()).stream()
                .anyMatch(type -> type.variable() == variable);
    }

    private static Stream<LoopApproximation> where(boolean holds, LoopApproximation reason) {
        return holds ? Stream.of(reason) : Stream.of();
    }
}
