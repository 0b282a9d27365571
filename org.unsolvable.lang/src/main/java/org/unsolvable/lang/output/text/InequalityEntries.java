package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.Inequality;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/** The lines for the invariants that are no polynomial equations. They are those of the real loop, with its guard. */
record InequalityEntries(List<Inequality> inequalities, PeopleNotation notation) {

    String heading() {
        boolean equations = inequalities.stream()
                .flatMap(found -> found.clause().alternatives().stream())
                .anyMatch(comparison -> comparison.relation() == Relation.EQUAL);
        return equations ? "Inequalities and other invariants" : "Inequalities";
    }

    List<Entry> lines() {
        return new BoundChains(notation)
                .of(inequalities.stream().map(this::entry).toList());
    }

    private Entry entry(Inequality found) {
        return found.clause().alternatives().isEmpty()
                ? Entry.note("No run reaches this loop")
                : Entry.of(turned(found.clause()), notation, "", found.variables());
    }

    /** Beside j ≥ 0, i ≥ j is turned round, so that the two can share a line. */
    private Clause turned(Clause clause) {
        return lone(clause)
                .filter(bound -> isLower(bound) && bound.right() instanceof Formula.Name)
                .filter(bound -> {
                    List<Equation> others = inequalities.stream()
                            .flatMap(other -> lone(other.clause()).stream())
                            .filter(other -> other.left().equals(bound.right()) && other.relation() != Relation.EQUAL)
                            .toList();
                    return !others.isEmpty() && others.stream().allMatch(InequalityEntries::isLower);
                })
                .map(bound ->
                        Clause.of(new Equation(bound.right(), bound.relation().reversed(), bound.left())))
                .orElse(clause);
    }

    private static Optional<Equation> lone(Clause clause) {
        return clause.alternatives().size() == 1
                ? Optional.of(clause.alternatives().get(0))
                : Optional.empty();
    }

    private static boolean isLower(Equation bound) {
        return bound.relation().holds(1) && !bound.relation().holds(-1);
    }
}
