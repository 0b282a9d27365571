package org.unsolvable.lang.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;

/**
 * All that the analysis found for one loop.
 *
 * @param stop why the search of this degree did not run to its end
 * @param approximation how the loop that was analysed is more general than the real one, so that "none" is not proved;
 *     it completes "none found, as …"
 * @param invariants empty where only closed forms were asked for; with goals, the ideal is among the goals
 * @param claims the verdicts of its own {@code invariant} lines
 * @param diagnostics those of the structure, then those of the analysis and of the claims
 * @param termination of this loop, each time it is entered; empty until it is decided, or if it was not asked for
 */
public record LoopReport(
        Structure structure,
        int degree,
        Optional<Stop> stop,
        Optional<String> approximation,
        Symbols symbols,
        List<Assumption> assumptions,
        List<ClosedForm> closedForms,
        List<GoalAnswer> goals,
        Optional<Invariants> invariants,
        List<Inequality> inequalities,
        Optional<Synthesis> synthesis,
        List<Verdict> claims,
        List<Diagnostic> diagnostics,
        Presentation presentation,
        Optional<Termination> termination,
        List<Witness> witnesses,
        Dynamics dynamics,
        Optional<Observations> observations) {
    /** Before it has witnesses, dynamics and the observations of its program. */
    public LoopReport(
            Structure structure,
            int degree,
            Optional<Stop> stop,
            Optional<String> approximation,
            Symbols symbols,
            List<Assumption> assumptions,
            List<ClosedForm> closedForms,
            List<GoalAnswer> goals,
            Optional<Invariants> invariants,
            List<Inequality> inequalities,
            Optional<Synthesis> synthesis,
            List<Verdict> claims,
            List<Diagnostic> diagnostics,
            Presentation presentation,
            Optional<Termination> termination) {
        this(
                structure,
                degree,
                stop,
                approximation,
                symbols,
                assumptions,
                closedForms,
                goals,
                invariants,
                inequalities,
                synthesis,
                claims,
                diagnostics,
                presentation,
                termination,
                List.of(),
                Dynamics.NONE,
                Optional.empty());
    }

    public LoopReport with(List<Witness> others, Dynamics found) {
        return with(others, found, observations);
    }

    public LoopReport with(List<Witness> others, Dynamics found, Optional<Observations> observed) {
        return new LoopReport(
                structure,
                degree,
                stop,
                approximation,
                symbols,
                assumptions,
                closedForms,
                goals,
                invariants,
                inequalities,
                synthesis,
                claims,
                diagnostics,
                presentation,
                termination,
                others,
                found,
                observed);
    }

    static final LoopReport BLANK = new LoopReport(
            Structure.failed(List.of()),
            0,
            Optional.empty(),
            Optional.empty(),
            Symbols.NONE,
            List.of(),
            List.of(),
            List.of(),
            Optional.empty(),
            List.of(),
            Optional.empty(),
            List.of(),
            List.of(),
            Presentation.NONE,
            Optional.empty());

    /** For an analysis that ended before its first result. */
    public static LoopReport without(Structure structure, int degree, Stop why) {
        return without(structure, degree, why, Optional.empty());
    }

    public static LoopReport without(Structure structure, int degree, Stop why, Optional<Invariants> invariants) {
        return new LoopReport(
                structure,
                degree,
                Optional.of(why),
                Optional.empty(),
                Symbols.NONE,
                List.of(),
                List.of(),
                List.of(),
                invariants,
                List.of(),
                Optional.empty(),
                List.of(),
                structure.diagnostics(),
                Presentation.NONE,
                Optional.empty());
    }

    public boolean complete() {
        return stop.isEmpty();
    }

    public Optional<String> stopped() {
        return stop.map(Stop::why);
    }

    /** Those that people see for all results. */
    public List<Assumption> listedAssumptions() {
        return presentation.assumptions().listed(assumptions);
    }

    /** Of a loop in its context: the values that were given to inputs. All its results are about those. */
    public List<Equation> given() {
        return assumptions.stream()
                .flatMap(one -> one instanceof Assumption.Comparison value && value.given()
                        ? Stream.of(value.equation())
                        : Stream.empty())
                .toList();
    }

    public Optional<SolvableLoop> solvableLoop() {
        return synthesis.map(Synthesis::complete);
    }

    /** Present unless it only restates assignments. */
    public Optional<SolvableLoop> tellingLoop() {
        return synthesis.flatMap(Synthesis::telling);
    }

    public boolean isUnderWay() {
        return stop.filter(Stop::underWay).isPresent();
    }

    /** Whether the search ended, and found no combination of the defective variables that tells anything, while some lack a closed form. */
    public boolean noneUpToDegree() {
        return complete()
                && structure.defective().stream()
                        .anyMatch(name -> closedForms.stream()
                                .noneMatch(c -> !c.kind().isExponentialPolynomial()
                                        && c.variables().contains(name)))
                && closedForms.stream().noneMatch(c -> c.kind() == ClosedForm.Kind.WELL_BEHAVED && !c.incidental());
    }

    /** Whether it only stands in for the loop of a program that has none. */
    public boolean isBlank() {
        return structure.equals(BLANK.structure) && degree == BLANK.degree;
    }

    LoopReport within(Report program, List<Verdict> assertions) {
        return new LoopReport(
                structure,
                degree,
                stop.or(() -> program.stopped().map(Stop::because)),
                approximation,
                symbols,
                Stream.concat(
                                program.assumptions().stream().filter(general -> !general.isAmong(assumptions)),
                                assumptions.stream())
                        .toList(),
                closedForms,
                goals,
                invariants,
                inequalities,
                synthesis,
                Stream.concat(claims.stream(), assertions.stream())
                        .sorted(Comparator.comparingInt(claim -> claim.span().offset()))
                        .toList(),
                Stream.concat(diagnostics.stream(), program.notes().stream()).toList(),
                presentation,
                isBlank()
                        ? program.termination()
                                .filter(any -> program.observations().isPresent())
                        : termination.map(own -> program.loops().size() > 1
                                        && !own.after().count().ofInnerLoop()
                                ? own.with(own.after().withTotal(program.termination()), own.witnesses())
                                : own),
                witnesses,
                dynamics,
                observations.or(program::observations));
    }

    LoopReport after(List<Diagnostic> earlier) {
        return new LoopReport(
                structure.after(earlier),
                degree,
                stop,
                approximation,
                symbols,
                assumptions,
                closedForms,
                goals,
                invariants,
                inequalities,
                synthesis,
                claims,
                Stream.concat(earlier.stream(), diagnostics.stream()).toList(),
                presentation,
                termination,
                witnesses,
                dynamics,
                observations);
    }
}
