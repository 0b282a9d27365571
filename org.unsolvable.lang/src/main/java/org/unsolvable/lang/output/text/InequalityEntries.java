package org.unsolvable.lang.output.text;

import java.util.List;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.Inequality;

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
                : Entry.of(found.clause(), notation, "", found.variables());
    }
}
