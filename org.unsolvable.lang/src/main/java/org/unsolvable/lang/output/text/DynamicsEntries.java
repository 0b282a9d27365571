package org.unsolvable.lang.output.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.Conserved;
import org.unsolvable.lang.report.Dynamics;
import org.unsolvable.lang.report.Equilibrium;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Tendency;
import org.unsolvable.lang.report.VariableRole;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** The lines for what a loop conserves, where its run goes, and its fixed points. */
record DynamicsEntries(LoopReport report, PeopleNotation notation) {
    static final String CONSERVED = "Conserved";
    static final String RANGES = "Bounds in every iteration";
    static final String EQUILIBRIA = "Fixed points";

    private Dynamics dynamics() {
        return report.dynamics();
    }

    /** Those that no closed form says already. */
    List<Entry> conserved() {
        return dynamics().conserved().stream()
                .filter(found -> !found.repeats())
                .map(this::entry)
                .toList();
    }

    private Entry entry(Conserved found) {
        Optional<Equation> equation = found.value().map(value -> Equation.of(found.expression(), value));
        Remark defined = found.denominator()
                .map(divisor -> new Equation(divisor, Relation.NOT_EQUAL, Formula.of(0)))
                .map(condition -> Remark.of(notation.equation(condition), List.of(condition))
                        .after("as long as "))
                .orElse(Remark.NONE);
        return new Entry(
                equation.map(notation::equation).orElseGet(() -> notation.text(found.expression()) + " never changes"),
                defined,
                equation,
                found.variables());
    }

    /** For whoever asks what was not found. */
    List<Entry> noneConserved() {
        return dynamics().search().stream()
                .filter(search -> search.whyIncomplete().isPresent()
                        || dynamics().conserved().isEmpty())
                .map(search -> Entry.note("Conserved rational functions: "
                        + search.whyIncomplete()
                                .map(why -> "there may be more, as " + why)
                                .orElse("none up to degree " + search.degree())))
                .toList();
    }

    String heading() {
        return "In the long run" + (dynamics().mayEnd() ? ", " + CourseText.GOES_ON : "");
    }

    private Stream<CourseText> courses() {
        return dynamics().courses().stream().map(course -> new CourseText(report, notation, course));
    }

    List<Entry> tendencies() {
        return courses().flatMap(text -> text.tendency().stream()).toList();
    }

    /** How each tendency is proved. */
    List<Entry> proofs() {
        return courses().flatMap(text -> text.proof().stream()).toList();
    }

    /** A limit says more, and so do the exact values of a cycle. */
    List<Entry> ranges() {
        return courses()
                .filter(text -> text.course()
                        .tendency()
                        .filter(found -> found instanceof Tendency.Converges
                                || found instanceof Tendency.Cycles cycle
                                        && cycle.values().stream()
                                                .allMatch(value -> value.exact().isPresent()))
                        .isEmpty())
                .flatMap(text -> text.range().stream())
                .toList();
    }

    /** With why there are none, if some are missing. */
    List<Entry> values() {
        return Stream.of(
                        dynamics().values().entrySet().stream()
                                .map(value -> new Decimals(report.symbols())
                                        .entry(
                                                Equation.of(value.getKey(), value.getValue()),
                                                notation,
                                                Remark.NONE,
                                                List.of())),
                        courses().flatMap(text -> text.course().valueAt().map(text::value).stream()),
                        dynamics().whyNoValue().stream()
                                .map(why -> Entry.note("Some values are missing, since " + why)))
                .flatMap(some -> some)
                .toList();
    }

    List<Entry> equilibria() {
        return dynamics().equilibria().stream().map(this::entry).toList();
    }

    private Entry entry(Equilibrium found) {
        Remark stability =
                switch (found.stability()) {
                    case STABLE -> Remark.of("stable");
                    case UNSTABLE -> Remark.of("unstable");
                    case CONDITIONAL ->
                        AssumptionEntries.of(found.conditions(), notation)
                                .inOneLine()
                                .after("stable if ");
                    case UNDECIDED -> Remark.of("its stability is not decided");
                };
        return new Entry(
                found.point().stream().map(this::coordinate).collect(Collectors.joining(", ")),
                Remark.joined(
                        "; ",
                        List.of(
                                AssumptionEntries.of(found.needs(), notation)
                                        .inOneLine()
                                        .after("if "),
                                stability)),
                Optional.empty(),
                found.point().stream().map(Equilibrium.Coordinate::variable).toList());
    }

    private String coordinate(Equilibrium.Coordinate one) {
        return notation.text(new Formula.Name(one.variable()))
                + one.exact()
                        .map(notation::text)
                        .filter(text -> one.number().isEmpty() || text.length() <= CourseText.LONGEST_EXACT)
                        .map(text -> " = " + text)
                        .orElseGet(() ->
                                " ≈ " + Decimals.of(one.number().orElseThrow().low()));
    }

    /** Where this goes, for a headline. */
    Optional<String> headline(Formula subject) {
        return dynamics().course(subject).flatMap(course -> new CourseText(report, notation, course).headline());
    }

    /** What is conserved, and where the run goes. */
    Stream<String> headlines() {
        List<String> temporaries = report.structure().withRole(VariableRole.TEMPORARY);
        return Stream.concat(
                dynamics().conserved().stream()
                        .filter(found -> !found.repeats())
                        .limit(1)
                        .map(found -> notation.text(found.expression()))
                        .map(text -> text.length() <= CourseText.LONGEST_IN_HEADLINE
                                ? text + " never changes"
                                : "a rational function never changes"),
                dynamics().courses().stream()
                        .filter(course -> Collections.disjoint(Formulas.names(course.subject()), temporaries))
                        .sorted(Comparator.comparing(course -> course.tendency().isEmpty()))
                        .flatMap(course -> headline(course.subject()).stream())
                        .limit(2));
    }
}
