package org.unsolvable.lang.frontend.c.lowering;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;

/**
 * One reading of a C function as a program.
 *
 * @param place that of the function's name
 * @param lean the same without the bounds of wide signed inputs, where no value wraps; it has more runs
 * @param assertions the places of all assertions, also of those that no run reaches
 * @param unordered the places of those that a run may reach in one order of evaluation and not in another
 * @param ownAssumptions the places of the {@code assume} statements that the user did not write
 * @param loops for each loop of the program, in their order
 */
public record Translation(
        String function,
        Span place,
        Program program,
        Program lean,
        List<Diagnostic> notes,
        Set<Span> assertions,
        Set<Span> unordered,
        Set<Span> ownAssumptions,
        List<LoopScope> loops,
        Set<Feature> features) {

    /** What the code does that bears on the meaning of a verdict. */
    public enum Feature {
        /** Signed arithmetic that is not known to stay in range. */
        OVERFLOWS,
        WRAPS,
        ROUNDS,
        /** What a run does may hang on a value that is not followed. */
        GUESSES,
        /** It calls {@code abort} or {@code exit}. */
        ABORTS,
        /** A run that ends in C may be blocked here after it has entered a loop, so that no count covers its iterations. */
        CUTS_RUNS_SHORT,
        /** This reading stops runs at undefined behaviour that is no overflow, or at an overflow that is certain. */
        UNDEFINED,
        /** Whether a run enters some loop hangs on the order of evaluation. */
        UNORDERED_LOOP
    }

    /**
     * How C code at the head of a loop can speak of the program.
     *
     * @param names the C name of each whole variable that is in scope
     * @param assigned the C names of what the loop assigns; empty if it may change more than those
     */
    public record LoopScope(Span head, Map<String, String> names, Optional<List<String>> assigned) {}

    public boolean has(Feature feature) {
        return features.contains(feature);
    }
}
