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
import org.unsolvable.lang.report.Course;
import org.unsolvable.lang.report.Dynamics;
import org.unsolvable.lang.report.Equilibrium;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.RealNumber;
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

    private static final int LONGEST_EXACT = 40;
    private static final int LONGEST_IN_HEADLINE = 72;
    private static final String GOES_ON = "if the loop goes on";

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
        Equation equation = Equation.of(found.expression(), found.value());
        Remark defined = found.denominator()
                .map(divisor -> new Equation(divisor, Relation.NOT_EQUAL, Formula.of(0)))
                .map(condition -> Remark.of(notation.equation(condition), List.of(condition))
                        .after("as long as "))
                .orElse(Remark.NONE);
        return new Entry(notation.equation(equation), defined, Optional.of(equation), found.variables());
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
        return "In the long run" + (dynamics().mayEnd() ? ", " + GOES_ON : "");
    }

    List<Entry> tendencies() {
        return dynamics().courses().stream()
                .flatMap(course -> tendency(course).stream())
                .toList();
    }

    /** How each tendency is proved. */
    List<Entry> proofs() {
        return dynamics().courses().stream()
                .filter(course -> course.tendency().isPresent())
                .map(course -> about(course, subject(course) + ": " + course.why(), Remark.NONE))
                .toList();
    }

    private String subject(Course course) {
        return notation.text(course.subject());
    }

    private static Entry about(Course course, String text, Remark aside) {
        return new Entry(text, aside, Optional.empty(), List.copyOf(Formulas.names(course.subject())));
    }

    private Optional<Entry> tendency(Course course) {
        return course.tendency()
                .map(tendency -> tendency.accept(new Tendency.Visitor<Entry>() {
                    @Override
                    public Entry converges(Tendency.Converges found) {
                        RealNumber limit = found.limit();
                        return about(course, subject(course) + " → " + brief(limit), aside(limit));
                    }

                    @Override
                    public Entry cycles(Tendency.Cycles found) {
                        return about(
                                course,
                                subject(course) + " settles into a cycle of "
                                        + found.values().size() + ": "
                                        + found.values().stream()
                                                .map(value ->
                                                        shortExact(value).orElseGet(() -> Decimals.of(value.low())))
                                                .collect(Collectors.joining(", ")),
                                Remark.of("so it has no limit"));
                    }

                    @Override
                    public Entry diverges(Tendency.Diverges found) {
                        return about(
                                course,
                                found.sign() == 0
                                        ? "|" + subject(course) + "| → ∞"
                                        : subject(course) + " → " + (found.sign() < 0 ? "−∞" : "∞"),
                                Remark.NONE);
                    }
                }));
    }

    private Optional<String> shortExact(RealNumber number) {
        return number.exact().map(notation::text).filter(text -> text.length() <= LONGEST_EXACT);
    }

    private String brief(RealNumber number) {
        return shortExact(number)
                .orElseGet(() -> Decimals.proved(number.low(), number.high())
                        .map(digits -> "about " + digits)
                        .orElse("a number " + between(number)));
    }

    private static String between(RealNumber number) {
        return "between " + Decimals.written(number.low()) + " and " + Decimals.written(number.high());
    }

    /** The digits of a formula, or the equation of digits. */
    private Remark aside(RealNumber number) {
        if (shortExact(number).isPresent()) {
            return Remark.of(new Decimals(report.symbols())
                    .beside(number.exact().orElseThrow())
                    .map(digits -> "≈ " + digits)
                    .orElse(""));
        }
        return number.polynomial()
                .map(polynomial -> Remark.of(polynomial, notation).after("a root of "))
                .orElse(Remark.NONE);
    }

    /** A limit says more. */
    List<Entry> ranges() {
        return dynamics().courses().stream()
                .filter(course -> course.tendency()
                        .filter(Tendency.Converges.class::isInstance)
                        .isEmpty())
                .flatMap(course -> course.range().stream()
                        .map(range -> about(
                                course,
                                Decimals.written(range.low()) + " ≤ " + subject(course) + " ≤ "
                                        + Decimals.written(range.high()),
                                Remark.NONE)))
                .toList();
    }

    /** With why there are none, if some are missing. */
    List<Entry> values() {
        return Stream.concat(
                        dynamics().courses().stream()
                                .flatMap(course -> course.valueAt().stream().map(value -> value(course, value))),
                        dynamics().whyNoValue().stream().map(why -> Entry.note("No value of the others, since " + why)))
                .toList();
    }

    private Entry value(Course course, RealNumber value) {
        List<String> variables = List.copyOf(Formulas.names(course.subject()));
        return value.exact()
                .map(exact -> new Decimals(report.symbols())
                        .entry(Equation.of(course.subject(), exact), notation, Remark.NONE, variables))
                .orElseGet(() -> Decimals.proved(value.low(), value.high())
                        .map(digits -> about(course, subject(course) + " ≈ " + digits, Remark.of("proved digits")))
                        .orElseGet(() -> about(course, subject(course) + " is " + between(value), Remark.NONE)));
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
                stability,
                Optional.empty(),
                found.point().stream().map(Equilibrium.Coordinate::variable).toList());
    }

    private String coordinate(Equilibrium.Coordinate one) {
        return notation.text(new Formula.Name(one.variable()))
                + one.exact()
                        .map(notation::text)
                        .filter(text -> one.number().isEmpty() || text.length() <= LONGEST_EXACT)
                        .map(text -> " = " + text)
                        .orElseGet(() ->
                                " ≈ " + Decimals.of(one.number().orElseThrow().low()));
    }

    /** Where this goes, for a headline. */
    Optional<String> headline(Formula subject) {
        return dynamics().course(subject).flatMap(this::headline);
    }

    private Optional<String> headline(Course course) {
        return tendency(course)
                .map(entry -> course.tendency().orElseThrow() instanceof Tendency.Cycles cycle
                                && entry.text().length() > LONGEST_IN_HEADLINE
                        ? subject(course) + " settles into a cycle of "
                                + cycle.values().size()
                        : entry.text())
                .map(text -> text + (dynamics().mayEnd() ? " " + GOES_ON : ""))
                .or(() -> course.range().map(range -> subject(course) + " stays " + between(range)));
    }

    /** What is conserved, and where the run goes. */
    Stream<String> headlines() {
        List<String> temporaries = report.structure().withRole(VariableRole.TEMPORARY);
        return Stream.concat(
                dynamics().conserved().stream()
                        .filter(found -> !found.repeats())
                        .limit(1)
                        .map(found -> notation.text(found.expression()))
                        .map(text -> text.length() <= LONGEST_IN_HEADLINE
                                ? text + " never changes"
                                : "a rational function never changes"),
                dynamics().courses().stream()
                        .filter(course -> Collections.disjoint(Formulas.names(course.subject()), temporaries))
                        .sorted(Comparator.comparing(course -> course.tendency().isEmpty()))
                        .flatMap(course -> headline(course).stream())
                        .limit(2));
    }
}
