package org.unsolvable.lang.engine.recurrence.loop.dependency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.Step;
import org.unsolvable.lang.engine.recurrence.loop.Update;
import org.unsolvable.lang.engine.recurrence.loop.Vocabulary;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.LoopRemark;
import org.unsolvable.lang.report.reason.Note;

/** Tells why a variable is defective: the cycle, and the non-linear term on it. */
public final class DefectMessages {

    private final DependencyGraph graph;
    private final CompiledLoop loop;
    private final Vocabulary vocabulary;
    private final Map<Integer, List<Update>> updates = new HashMap<>();
    private final Map<DependencyGraph.Edge, List<String>> cycles = new HashMap<>();

    DefectMessages(DependencyGraph graph, CompiledLoop loop) {
        this.graph = graph;
        this.loop = loop;
        vocabulary = loop.vocabulary();
        Step.updates(loop.body())
                .forEach(update -> updates.computeIfAbsent(update.variable(), v -> new ArrayList<>())
                        .add(update));
    }

    public Note warning(int variable) {
        DependencyGraph.Edge cause = graph.cause(variable).orElseThrow();
        LoopRemark defect = new LoopRemark.Defective(
                vocabulary.variables().get(variable), term(cause), cycles.computeIfAbsent(cause, this::cycle));
        return Note.warning(Diagnostic.DEFECTIVE, defect, place(variable));
    }

    Formula term(DependencyGraph.Edge edge) {
        return FormulaWriter.monomial(edge.term().orElseThrow(), loop::formula);
    }

    /** Of several assignments, the first with a non-linear term in a defective variable, or else with another such variable. */
    Span place(int variable) {
        IntPredicate defective =
                v -> v < vocabulary.variables().size() && graph.cause(v).isPresent();
        Predicate<Monomial> nonLinear =
                m -> m.degree() > 1 && m.holds(defective) || m.holds(loop.inputs()::isNonLinear);
        Predicate<Monomial> inherited = m -> m.holds(defective.and(v -> v != variable));
        return Stream.of(nonLinear, inherited)
                .flatMap(guilty -> updates.get(variable).stream()
                        .filter(update -> update.rightSide()
                                .polynomials()
                                .anyMatch(operand -> !operand.filter(guilty).isZero())))
                .map(Update::span)
                .findFirst()
                .orElse(vocabulary.assignment(variable));
    }

    private List<String> cycle(DependencyGraph.Edge edge) {
        return vocabulary.names(edge.from() == edge.to() ? List.of(edge.from()) : graph.cycleThrough(edge));
    }
}
