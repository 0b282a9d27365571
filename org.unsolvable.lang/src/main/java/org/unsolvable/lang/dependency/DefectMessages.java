package org.unsolvable.lang.dependency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unsolvable.lang.formula.SourceNotation;
import org.unsolvable.lang.model.Vocabulary;
import org.unsolvable.lang.notation.Formulas;
import org.unsolvable.lang.program.Diagnostic;

/** Tells why a variable is defective: the cycle, and the non-linear term on it. */
public final class DefectMessages {
    private static final int MOST_NAMES = 8;

    private final DependencyGraph graph;
    private final Vocabulary vocabulary;
    private final Map<DependencyGraph.Edge, String> cycles = new HashMap<>();

    public DefectMessages(DependencyGraph graph, Vocabulary vocabulary) {
        this.graph = graph;
        this.vocabulary = vocabulary;
    }

    public Diagnostic warning(int variable) {
        DependencyGraph.Edge cause = graph.cause(variable).orElseThrow();
        String term =
                SourceNotation.of(Formulas.product(Formulas.factors(cause.term().orElseThrow(), vocabulary::name)));
        String culprit = vocabulary.variables().get(cause.from());
        String message = vocabulary.variables().get(variable) + " is defective: it depends on "
                + (cause.from() == variable ? "" : culprit + ", and " + culprit + " depends on ")
                + "itself through " + term
                + (cause.from() == cause.to() ? "" : ", in the cycle " + cycles.computeIfAbsent(cause, this::cycle));
        return Diagnostic.warning(Diagnostic.DEFECTIVE, message, vocabulary.assignment(variable));
    }

    private String cycle(DependencyGraph.Edge edge) {
        List<String> names = vocabulary.names(graph.cycleThrough(edge));
        return String.join(" → ", names.subList(0, Math.min(MOST_NAMES, names.size())))
                + (names.size() > MOST_NAMES ? " → … → " : " → ")
                + names.get(0);
    }
}
