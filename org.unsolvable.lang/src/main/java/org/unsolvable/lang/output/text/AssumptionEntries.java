package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.formula.Equation;

/** The lines for assumptions. */
record AssumptionEntries(List<Assumption> assumptions, PeopleNotation notation) {

    List<Entry> each() {
        return assumptions.stream()
                .map(assumption -> {
                    String remark = assumption.line().isPresent()
                            ? "whenever line " + assumption.line().getAsInt() + " is reached"
                            : "";
                    return assumption.accept(new Assumption.Visitor<Entry>() {
                        @Override
                        public Entry comparison(Assumption.Comparison comparison) {
                            return new Entry(
                                    notation.equation(comparison.equation()),
                                    remark,
                                    Optional.of(comparison.equation()),
                                    List.of());
                        }

                        @Override
                        public Entry whole(Assumption.Whole whole) {
                            return new Entry(
                                    notation.write(whole.value()) + " is a whole number",
                                    remark,
                                    Optional.empty(),
                                    List.of());
                        }

                        @Override
                        public Entry either(Assumption.Either either) {
                            return new Entry(
                                    either.clause().alternatives().stream()
                                            .map(notation::equation)
                                            .collect(Collectors.joining(" or ")),
                                    remark,
                                    Optional.empty(),
                                    List.of());
                        }

                        @Override
                        public Entry oneOf(Assumption.OneOf oneOf) {
                            return Entry.note(notation.write(oneOf.value()) + " is one of "
                                    + oneOf.allowed().stream()
                                            .map(notation::write)
                                            .collect(Collectors.joining(", ")));
                        }
                    });
                })
                .toList();
    }

    /** Two bounds on one quantity make one line: 0 ≤ p ≤ 1. */
    List<Entry> joined() {
        List<Entry> left = new ArrayList<>(each());
        List<Entry> lines = new ArrayList<>();
        while (!left.isEmpty()) {
            Entry first = left.remove(0);
            Optional<Entry> upper =
                    left.stream().filter(second -> enclose(first, second)).findFirst();
            upper.ifPresent(left::remove);
            lines.add(upper.map(second -> new Entry(
                            lowerBound(first.equation().orElseThrow()) + second.text(),
                            first.remark(),
                            Optional.empty(),
                            List.<String>of(),
                            List.of(first, second)))
                    .orElse(first));
        }
        return lines;
    }

    private String lowerBound(Equation bound) {
        return notation.text(bound.right()) + (bound.relation() == Relation.GREATER ? " < " : " ≤ ");
    }

    /** All of them in few characters, for a hover. */
    String inOneLine() {
        return joined().stream()
                .map(entry -> (entry.text() + " " + entry.remark()).strip())
                .collect(Collectors.joining(", "));
    }

    private static boolean enclose(Entry lower, Entry upper) {
        return lower.remark().equals(upper.remark())
                && lower.equation()
                        .filter(from -> upper.equation()
                                .filter(to -> from.left().equals(to.left())
                                        && from.relation().holds(1)
                                        && !from.relation().holds(-1)
                                        && to.relation().holds(-1)
                                        && !to.relation().holds(1))
                                .isPresent())
                        .isPresent();
    }
}
