package org.unsolvable.lang.output.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formulas;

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
                            Equation written = comparison.equation();
                            Equation shown = Formulas.names(written.left()).isEmpty()
                                    ? new Equation(
                                            written.right(), written.relation().reversed(), written.left())
                                    : written;
                            return new Entry(
                                    notation.equation(shown),
                                    comparison.given() ? "given" : remark,
                                    Optional.of(shown),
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

    /** Two bounds on one quantity make one line, 0 ≤ p ≤ 1, and so do all names that are whole numbers. */
    List<Entry> joined() {
        List<Assumption> whole = assumptions.stream()
                .filter(one -> one instanceof Assumption.Whole && one.line().isEmpty())
                .toList();
        if (whole.size() < 2) {
            return new BoundChains(notation).of(each());
        }
        List<Assumption> others =
                assumptions.stream().filter(one -> !whole.contains(one)).toList();
        String names = whole.stream()
                .map(one -> notation.write(((Assumption.Whole) one).value()))
                .collect(Collectors.joining(", "));
        return Findings.joined(
                List.of(new Entry(
                        names + " are whole numbers",
                        Remark.NONE,
                        Optional.empty(),
                        List.of(),
                        new AssumptionEntries(whole, notation).each())),
                new AssumptionEntries(others, notation).joined());
    }

    /** For conditions that hold everywhere. A lower bound is joined to an upper one that follows it. */
    static AssumptionEntries of(List<Equation> conditions, PeopleNotation notation) {
        return new AssumptionEntries(
                conditions.stream()
                        .sorted(Comparator.comparing(
                                condition -> condition.relation().holds(-1)))
                        .<Assumption>map(condition -> new Assumption.Comparison(condition, OptionalInt.empty()))
                        .toList(),
                notation);
    }

    /** All of them in few characters. */
    Remark inOneLine() {
        return Remark.joined(
                ", ",
                joined().stream()
                        .map(entry -> Remark.of(
                                        entry.text(),
                                        entry.inFull()
                                                .flatMap(part -> part.equation().stream())
                                                .toList())
                                .then(entry.aside().after(" ")))
                        .toList());
    }
}
