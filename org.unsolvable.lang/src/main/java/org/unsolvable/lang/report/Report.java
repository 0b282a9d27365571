package org.unsolvable.lang.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.witness.Proof;

/** All that the analysis found for a program.
 *
 * @param names the variables and parameters of the whole program
 * @param loops in the order of the text; a file with an error has one, which holds the messages
 * @param assertions the verdicts of the {@code assert} statements
 * @param assumptions those of the whole program, such as the types of its inputs; each loop has its own too
 * @param notes the messages that belong to no loop
 * @param stopped why the proofs over the whole program did not run to their end; it completes "stopped: …"
 * @param proof empty where the mathematics of one loop decided all
 * @param termination of the whole program; empty until it is decided, or if it was not asked for
 */
public record Report(
        List<String> names,
        List<LoopReport> loops,
        List<Verdict> assertions,
        List<Assumption> assumptions,
        List<Diagnostic> notes,
        Optional<String> stopped,
        Optional<Proof> proof,
        Optional<Termination> termination,
        Optional<Observations> observations) {
    /** Of a program without observations. */
    public Report(
            List<String> names,
            List<LoopReport> loops,
            List<Verdict> assertions,
            List<Assumption> assumptions,
            List<Diagnostic> notes,
            Optional<String> stopped,
            Optional<Proof> proof,
            Optional<Termination> termination) {
        this(names, loops, assertions, assumptions, notes, stopped, proof, termination, Optional.empty());
    }

    public static Report of(LoopReport only) {
        return new Report(
                Stream.concat(
                                only.structure().variables().stream().map(Structure.Variable::name),
                                only.structure().parameters().stream())
                        .toList(),
                List.of(only),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** A program without a loop has a blank one. */
    public LoopReport first() {
        return loops.isEmpty() ? LoopReport.BLANK : loops.get(0);
    }

    /** The verdicts of all invariants and assertions, in the order of the text. */
    public List<Verdict> claims() {
        return Stream.concat(loops.stream().flatMap(loop -> loop.claims().stream()), assertions.stream())
                .sorted(Comparator.comparingInt(verdict -> verdict.span().offset()))
                .toList();
    }

    public Nesting nesting() {
        return new Nesting(loops.stream().map(LoopReport::structure).toList());
    }

    /**
     * A loop with what the program adds to it: its assumptions and notes, and the assertions in or after this loop. For
     * the only loop, that is the whole report.
     */
    public LoopReport inContext(int loop) {
        Nesting nesting = nesting();
        return (loops.isEmpty() ? LoopReport.BLANK : loops.get(loop))
                .within(
                        this,
                        assertions.stream()
                                .filter(claim -> nesting.loopAt(claim.span().offset()) == loop)
                                .toList());
    }

    /** The loop that a place of the text belongs to, in its context. */
    public LoopReport loopAt(int offset) {
        return inContext(nesting().loopAt(offset));
    }

    /** The first reason why some part did not run to its end. */
    public Optional<String> whyIncomplete() {
        return loops.stream()
                .flatMap(loop -> loop.stopped().stream())
                .findFirst()
                .or(() -> stopped);
    }

    /** Of all its results. */
    public List<Witness> witnesses() {
        return Stream.concat(
                        termination.stream().map(Termination::witnesses),
                        loops.stream()
                                .flatMap(loop -> Stream.concat(
                                        loop.termination().stream().map(Termination::witnesses),
                                        Stream.of(loop.witnesses()))))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The numbers of the goals that have no closed form. */
    public Stream<GoalFigure> figures() {
        return Stream.concat(
                first().dynamics().figures().stream(),
                termination.stream().flatMap(found -> found.after().figures().stream()));
    }

    public boolean hasErrors() {
        return loops.stream().anyMatch(loop -> loop.structure().hasErrors());
    }

    public boolean complete() {
        return stopped.isEmpty() && loops.stream().allMatch(LoopReport::complete);
    }

    public List<Diagnostic> diagnostics() {
        return Stream.concat(loops.stream().flatMap(loop -> loop.diagnostics().stream()), notes.stream())
                .toList();
    }

    /** With the messages about the text, which come before those of the first loop. */
    public Report after(List<Diagnostic> earlier) {
        if (loops.isEmpty()) {
            return new Report(
                    names,
                    loops,
                    assertions,
                    assumptions,
                    Stream.concat(earlier.stream(), notes.stream()).toList(),
                    stopped,
                    proof,
                    termination,
                    observations);
        }
        List<LoopReport> all = new ArrayList<>(loops);
        all.set(0, first().after(earlier));
        return withLoops(List.copyOf(all));
    }

    public Report withLoops(List<LoopReport> others) {
        return new Report(names, others, assertions, assumptions, notes, stopped, proof, termination, observations);
    }

    /** With further assumptions about the whole program, which come first. */
    public Report assuming(List<Assumption> more) {
        List<Assumption> all = Stream.concat(more.stream(), assumptions.stream().filter(own -> !own.isAmong(more)))
                .toList();
        return new Report(names, loops, assertions, all, notes, stopped, proof, termination, observations);
    }
}
