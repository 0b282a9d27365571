package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.engine.recurrence.isolate.IsolatedLoop;
import org.unsolvable.lang.engine.recurrence.isolate.Isolation;
import org.unsolvable.lang.engine.recurrence.verify.requirements.Conditioning;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Stop;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.reason.Note;
import org.unsolvable.lang.report.reason.ProgramReason;

/** The quick part of the analysis of a program: its mistakes, and the defective variables of each loop. */
final class ProgramSketch {
    /** What the closed forms leave aside is worth a note in a single loop. In a program the proofs follow it. */
    private static final Set<String> OF_PLAIN_LOOPS =
            Set.of("free-choice", "large-recurrences", Diagnostic.GUARD_LEFT_ASIDE);

    private Optional<IsolatedLoop> whole = Optional.empty();
    private Optional<StructureAnalysis> only = Optional.empty();
    private final List<Structure> structures = new ArrayList<>();
    private final List<Diagnostic> notes = new ArrayList<>();
    private Optional<ControlFlowGraph> flow = Optional.empty();
    private Optional<String> stopped = Optional.empty();

    ProgramSketch(Program program, Budget budget) {
        read(program, budget);
        if (flow.isEmpty()) {
            return;
        }
        whole = program.plainLoop().map(loop -> new Isolation(flow.get()).whole());
        // What the loop on its own refuses may be a claim that only the prover reads.
        only = whole.map(loop -> StructureAnalysis.of(loop.entered(), budget))
                .filter(loop -> !loop.structure().hasErrors()
                        || Statement.all(program.statements(), Statement.Assert.class)
                                .findAny()
                                .isEmpty());
        if (only.isPresent()) {
            structures.add(only.get().structure());
        } else if (!flow.get().mistakes().isEmpty()) {
            flow.get().mistakes().forEach(mistake -> notes.add(Wording.diagnostic(mistake)));
        } else {
            Conditioning.errors(program).forEach(error -> notes.add(Wording.diagnostic(error)));
            // An observation changes no dependency, and would hide the start.
            ControlFlowGraph unobserved = program.observations().isEmpty()
                    ? flow.get()
                    : new ControlFlowGraph(program.withoutObservations(), Set.of(), budget.withoutDeadline());
            Isolation loops = new Isolation(unobserved);
            for (Location head : unobserved.heads()) {
                IsolatedLoop sketch = loops.sketch(head);
                structures.add(inProgram(
                        StructureAnalysis.of(sketch.entered(), budget).structure(),
                        sketch,
                        sketch.entered().statement()));
            }
        }
    }

    private void read(Program program, Budget budget) {
        Stage.run(budget, work -> flow = Optional.of(new ControlFlowGraph(program, Set.of(), work)))
                .ifPresent(failure -> {
                    stopped = Optional.of(Wording.of(failure.cause()));
                    notes.add(Wording.diagnostic(Note.warning(
                            failure.code(), new ProgramReason.NotAnalysed(false, failure.cause()), Span.START)));
                });
    }

    /** Without the messages that an inner loop has too, and with one for what the isolation left out. */
    private static Structure inProgram(Structure alone, IsolatedLoop isolated, Statement.While loop) {
        List<Span> inner = Statement.all(loop.body(), Statement.While.class)
                .map(Statement.While::extent)
                .toList();
        List<Diagnostic> diagnostics = new ArrayList<>(alone.diagnostics());
        diagnostics.removeIf(diagnostic -> diagnostic.severity() == Diagnostic.Severity.INFO
                        && OF_PLAIN_LOOPS.contains(diagnostic.code())
                || inner.stream()
                        .anyMatch(extent -> extent.offset() <= diagnostic.span().offset()
                                && diagnostic.span().offset() < extent.end()));
        if (alone.probabilistic() && isolated.guardLeftAside()) {
            diagnostics.add(Wording.diagnostic(
                    Note.warning(Diagnostic.GUARD_LEFT_ASIDE, ProgramReason.Plain.WAYS_OUT_LEFT_ASIDE, loop.head())));
        }
        if (alone.probabilistic() && !inner.isEmpty()) {
            diagnostics.add(
                    Wording.diagnostic(Note.info("inner-loop", ProgramReason.Plain.INNER_LOOPS_MUST_END, loop.head())));
        }
        return new Structure(
                alone.head(),
                alone.extent(),
                alone.probabilistic(),
                isolated.guardLeftAside() ? Guard.LEFT_ASIDE : alone.guard(),
                alone.variables(),
                parameters(alone, isolated),
                alone.edges(),
                List.copyOf(diagnostics));
    }

    private static List<String> parameters(Structure alone, IsolatedLoop isolated) {
        return alone.parameters().stream()
                .filter(name -> isolated.entries().stream()
                        .noneMatch(entry -> entry.name().equals(name)))
                .toList();
    }

    /** The structure of the loop that is analysed, with the dependencies and the messages of its sketch. */
    Structure of(int loop, Structure analysed, IsolatedLoop isolated) {
        Structure sketch = structures.get(loop);
        List<Structure.Variable> variables = analysed.variables().stream()
                .map(variable -> sketch.variable(variable.name())
                        .map(known -> new Structure.Variable(
                                known.name(),
                                known.defective(),
                                known.throughCall(),
                                variable.role(),
                                known.assignment(),
                                known.defective() ? known.obstacle() : variable.obstacle()))
                        .orElse(variable))
                .toList();
        Set<String> names = variables.stream().map(Structure.Variable::name).collect(Collectors.toSet());
        return new Structure(
                sketch.head(),
                sketch.extent(),
                analysed.probabilistic(),
                isolated.guardLeftAside() ? Guard.LEFT_ASIDE : analysed.guard(),
                variables,
                parameters(analysed, isolated),
                sketch.edges().stream()
                        .filter(edge -> names.contains(edge.from()) && names.contains(edge.to()))
                        .toList(),
                sketch.diagnostics());
    }

    ProgramStructure structure() {
        return new ProgramStructure(List.copyOf(structures), List.copyOf(notes));
    }

    /** Present for a plain loop. */
    Optional<StructureAnalysis> plain() {
        return only;
    }

    /** Whether a plain loop has operations whose needs only the prover looks at. */
    boolean isBeyondPolynomials() {
        return only.flatMap(StructureAnalysis::examined)
                .filter(found -> found.loop().beyondPolynomials())
                .isPresent();
    }

    /** The only loop of a plain program. */
    IsolatedLoop whole() {
        return whole.orElseThrow();
    }

    /** Present unless the work was stopped. */
    Optional<ControlFlowGraph> flow() {
        return flow;
    }

    /** Present if the analysis can't go on. */
    Optional<Report> failure(int degree) {
        if (plain().isPresent()) {
            return only.filter(loop -> loop.examined().isEmpty()
                            && (loop.structure().hasErrors()
                                    || flow.orElseThrow().program().claims().stream()
                                            .allMatch(claim -> claim.isTrivial()
                                                    || claim.kind() == Claim.Kind.INVARIANT
                                                            && claim.equation().isPresent())))
                    .map(loop -> Report.of(loop.failure(degree)));
        }
        return structure().hasErrors() || stopped.isPresent()
                ? Optional.of(Report.of(LoopReport.without(
                        Structure.failed(structure().diagnostics()),
                        degree,
                        Stop.because(stopped.orElse(Wording.of(ProgramReason.Plain.HAS_ERROR))))))
                : Optional.empty();
    }
}
