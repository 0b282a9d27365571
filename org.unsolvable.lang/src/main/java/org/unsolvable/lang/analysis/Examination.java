package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.claims.TypeCheck;
import org.unsolvable.lang.dependency.DefectMessages;
import org.unsolvable.lang.dependency.DependencyGraph;
import org.unsolvable.lang.model.Loop;
import org.unsolvable.lang.model.LoopCompiler;
import org.unsolvable.lang.model.Mistake;
import org.unsolvable.lang.model.Question;
import org.unsolvable.lang.model.Vocabulary;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Structure;

/** The quick part of the analysis: mistakes, the dependency graph and the defective variables. */
final class Examination {
    private final Program program;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private Optional<Subject> subject = Optional.empty();
    private Optional<Stage.Failure> failure = Optional.empty();
    private Structure structure;

    private Examination(Program program) {
        this.program = program;
    }

    static Examination of(Program program, Budget budget) {
        Examination examination = new Examination(program);
        examination.run(budget);
        return examination;
    }

    private void run(Budget budget) {
        failure = Stage.run(
                budget,
                work -> subject = LoopCompiler.compile(program, diagnostics, work)
                        .map(loop -> examine(Subject.of(loop, work), work)));
        failure.ifPresent(f -> diagnostics.add(
                Diagnostic.warning(f.code(), "the loop was not analysed: " + f.reason(), program.head())));
        diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()));
        structure = subject.map(this::describe).orElseGet(() -> Structure.failed(List.copyOf(diagnostics)));
    }

    private Subject examine(Subject found, Budget budget) {
        Loop loop = found.loop();
        diagnostics.addAll(TypeCheck.of(program, loop, budget));
        for (Program.Claim claim : program.claims()) {
            try {
                Question.of(claim, loop, budget);
            } catch (Mistake mistake) {
                diagnostics.add(mistake.diagnostic());
            }
        }
        DefectMessages messages = new DefectMessages(found.graph(), loop);
        IntStream.range(0, loop.size())
                .filter(found.partition()::isDefective)
                .forEach(v -> diagnostics.add(messages.warning(v)));
        if (!loop.probabilistic() && found.operator().composed().isEmpty()) {
            diagnostics.add(Diagnostic.info(
                    "large-recurrences",
                    "the recurrences are too large to multiply out, so dependencies are read from the assignments",
                    program.head()));
        }
        return found;
    }

    private Structure describe(Subject found) {
        Vocabulary vocabulary = found.loop().vocabulary();
        List<String> names = vocabulary.variables();
        List<Structure.Variable> variables = new ArrayList<>();
        List<Structure.Edge> edges = new ArrayList<>();
        for (int v = 0; v < names.size(); v++) {
            variables.add(
                    new Structure.Variable(names.get(v), found.partition().isDefective(v), vocabulary.assignment(v)));
            for (DependencyGraph.Edge edge : found.graph().edgesFrom(v)) {
                edges.add(new Structure.Edge(
                        names.get(v),
                        names.get(edge.to()),
                        edge.term().isPresent(),
                        found.graph().isInDefect(edge)));
            }
        }
        return new Structure(
                vocabulary.probabilistic(), variables, vocabulary.parameters(), edges, List.copyOf(diagnostics));
    }

    Structure structure() {
        return structure;
    }

    /** Empty if the analysis can't go on. */
    Optional<Subject> subject() {
        return subject.filter(found -> !structure.hasErrors());
    }

    Report failure(int degree) {
        return Report.without(
                structure, degree, failure.map(Stage.Failure::reason).orElse(Report.HAS_ERROR));
    }
}
