package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.report.Assumption;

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
                            return Entry.of(either.clause(), notation, remark, List.of());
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
        return new BoundChains(notation).of(each());
    }

    /** All of them in few characters, for a hover. */
    String inOneLine() {
        return joined().stream()
                .map(entry -> (entry.text() + " " + entry.remark()).strip())
                .collect(Collectors.joining(", "));
    }
}
