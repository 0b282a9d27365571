package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.output.wording.FaultLines;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.AssumptionUse;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Observations;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.order.GrowthOrder;

/** The lines for how long a loop takes, and for what holds when it has ended. */
record ExitText(
        Termination termination,
        Optional<GrowthOrder> order,
        PeopleNotation notation,
        Decimals decimals,
        boolean probabilistic,
        AssumptionUse assumptions,
        boolean asked,
        Optional<Observations> observations,
        boolean loopless) {
    static final String ALL_LOOPS = "iterations of all loops together";
    private static final String HEADING = "After the loop";

    static ExitText of(LoopReport report) {
        return new ExitText(
                report.termination().orElse(Termination.of(Termination.Ending.UNKNOWN, "")),
                report.termination().flatMap(found -> found.order(report.assumptions())),
                PeopleNotation.of(report),
                new Decimals(report.symbols()),
                report.structure().probabilistic() || isMean(report.termination()),
                report.presentation().assumptions(),
                !report.goals().isEmpty() || report.isBlank(),
                report.observations(),
                report.isBlank());
    }

    /** For the whole of a program with several loops. */
    static ExitText of(Report report) {
        return new ExitText(
                report.termination().orElse(Termination.of(Termination.Ending.UNKNOWN, "")),
                report.termination()
                        .flatMap(found -> found.order(report.inContext(0).assumptions())),
                PeopleNotation.of(report),
                new Decimals(Symbols.NONE),
                isMean(report.termination()),
                AssumptionUse.NONE,
                !report.first().goals().isEmpty(),
                report.observations(),
                false);
    }

    private static boolean isMean(Optional<Termination> termination) {
        return termination.filter(found -> found.after().count().isMean()).isPresent();
    }

    /** What follows the word "iterations". */
    String inAll() {
        return termination.after().count().ofInnerLoop() ? " in all" : "";
    }

    String heading() {
        String title = (loopless ? "At the end" : HEADING) + given(", ");
        if (values().allMatch(value -> !value.isKnown())
                && figures().noneMatch(text -> text.figure().isKnown())) {
            return title;
        }
        return !termination.ends()
                ? title + (observations.isPresent() ? " and that it ends" : ", given that it ends")
                : title + FaultLines.apartFrom(termination.faults());
    }

    private String given(String separator) {
        return observations.isPresent() ? separator + ObservationText.GIVEN : "";
    }

    /** Without those for which a figure says more. */
    private Stream<ExitValue> values() {
        return termination.after().values().stream()
                .filter(value -> figure(value.subject())
                        .filter(text -> text.figure().proved().isPresent()
                                || text.figure().isKnown() && !value.isKnown())
                        .isEmpty());
    }

    Stream<FigureText> figures() {
        return termination.after().figures().stream()
                .map(figure -> FigureText.of(figure, notation, decimals, false, this));
    }

    Optional<FigureText> figure(Formula goal) {
        return figures().filter(text -> text.figure().goal().equals(goal)).findFirst();
    }

    /** With the methods, and with why the rest is not known. {@code counted} is what the iterations are called. */
    Section section(PageSpace space, String counted) {
        List<Entry> entries = new ArrayList<>(Findings.joined(Findings.joined(time(counted), total()), known()));
        Map<String, List<String>> reasons = new LinkedHashMap<>();
        values().filter(value -> !value.isKnown())
                .forEach(value -> reasons.computeIfAbsent(value.how(), why -> new ArrayList<>())
                        .add(notation.text(value.subject())));
        List<Entry> missing = reasons.entrySet().stream()
                .map(group -> Entry.note(String.join(", ", group.getValue()) + ": no value found; " + group.getKey()))
                .toList();
        if (asked || termination.after().asked()) {
            entries.addAll(missing);
        } else {
            space.missing(missing);
        }
        List<String> methods = Stream.concat(
                        Stream.of(termination.after().method()),
                        values().filter(ExitValue::isKnown).map(ExitValue::how))
                .filter(method -> probabilistic && !method.isEmpty())
                .distinct()
                .toList();
        space.fold(
                "How the values after the loop were found",
                methods.stream().map(method -> Entry.note("by " + method)).toList());
        return space.fit(heading(), "values after the loop", entries, 1500, Findings.LONGEST);
    }

    /** For one loop of several, whose values stand with the program's. */
    Section timeOnly() {
        return new Section(HEADING + given(", "), time("iterations"));
    }

    /** For a hover. */
    List<Entry> brief() {
        return Findings.joined(time("iterations"), known());
    }

    /** The count of all loops, beside that of one. */
    List<Entry> total() {
        return termination.after().count().total().stream()
                .flatMap(all -> new ExitText(
                                all,
                                Optional.empty(),
                                notation,
                                decimals,
                                isMean(Optional.of(all)),
                                assumptions,
                                asked,
                                observations,
                                false)
                        .iterations(ALL_LOOPS).stream())
                .toList();
    }

    /** Those of one goal. Where nothing is random, they are named without E(…). */
    List<ExitValue> known(Formula goal) {
        return values().filter(value -> value.isKnown()
                        && (value.subject().equals(goal) || new Formula.Expectation(value.subject()).equals(goal)))
                .toList();
    }

    List<Entry> known() {
        return Findings.joined(
                derived(), figures().flatMap(text -> text.entries().stream()).toList());
    }

    private List<Entry> derived() {
        return values().filter(ExitValue::isKnown)
                .flatMap(ExitText::byCases)
                .map(value -> entry(value, "at the end" + given(", ")))
                .toList();
    }

    static Stream<ExitValue> byCases(ExitValue value) {
        return value.cases().isEmpty()
                ? Stream.of(value)
                : value.cases().stream()
                        .map(one -> new ExitValue(
                                value.subject(), Optional.of(one.value()), Optional.empty(), value.how(), one.where()));
    }

    /** {@code hasNumber} says that a value which is missing here stands among the numbers. */
    Section stepped(PageSpace space, int at, Predicate<Formula> hasNumber) {
        List<Entry> entries = termination.after().stepped().stream()
                .filter(value -> value.isKnown() || !hasNumber.test(value.subject()))
                .map(value -> value.isKnown()
                        ? entry(value, "with the guard" + soFar())
                        : Entry.note(notation.text(value.subject()) + " could not be evaluated there; " + value.how()))
                .toList();
        return space.fit(
                "Values at iteration " + at + ", with the guard" + soFar(),
                "values with the guard",
                entries,
                1500,
                Findings.LONGEST);
    }

    private String soFar() {
        return observations.isPresent() ? ", " + ObservationText.SO_FAR : "";
    }

    private Remark assumed() {
        return Remark.joined("; ", List.of(condition(termination.after().assumptions()), Remark.of(given(""))));
    }

    private List<Entry> time(String counted) {
        return Findings.joined(
                termination.probability().filter(chance -> !termination.ends()).stream()
                        .map(chance -> line(
                                "probability of ending" + unlessItFaults(),
                                Optional.of(chance),
                                Optional.empty(),
                                assumed()))
                        .toList(),
                iterations(counted));
    }

    private List<Entry> iterations(String counted) {
        List<Entry> entries = new ArrayList<>();
        Remark assumed = assumed();
        if (termination.expectedIterations().isPresent()
                || termination.expectedIterationsBounds().isPresent()) {
            String name = (probabilistic ? "expected " : "")
                    + counted
                    + inAll()
                    + (termination.ends()
                                    || !probabilistic
                                    || observations.isPresent()
                                    || !termination.faults().isEmpty()
                            ? ""
                            : " of all runs")
                    + unlessItFaults();
            Optional<Formula> exact = termination.expectedIterations();
            exact.ifPresent(count -> entries.add(line(name, exact, Optional.empty(), assumed)));
            termination
                    .expectedIterationsBounds()
                    .ifPresent(bounds -> entries.add(new Entry(
                            between(name, bounds) + orderOfBound(),
                            exact.isPresent() ? Remark.of(given("")) : assumed,
                            Optional.empty(),
                            List.<String>of())));
        }
        return entries;
    }

    /** Whether the iterations have a lower bound that is more than a number. */
    boolean hasGrowingLowerBound() {
        return termination
                .expectedIterationsBounds()
                .flatMap(Bounds::lower)
                .filter(low -> !Formulas.names(low).isEmpty())
                .isPresent();
    }

    /** Nothing where the bound is a number or its own order, or where a lower one says more. */
    private String orderOfBound() {
        return order.filter(any -> !hasGrowingLowerBound())
                .filter(found -> termination
                        .mostIterations()
                        .filter(most -> !most.equals(found.formula())
                                && !Formulas.names(most).isEmpty())
                        .isPresent())
                .map(found -> ", which is " + OrderText.of(found, notation))
                .orElse("");
    }

    private String unlessItFaults() {
        return termination.faults().isEmpty() ? "" : " without a fault";
    }

    /** {@code when} stands beside it, since a line may be read or copied alone. */
    Entry entry(ExitValue value, String when) {
        List<String> variables = List.copyOf(Formulas.names(value.subject()));
        Remark aside = Remark.joined("; ", List.of(conditionOf(value), Remark.of(when)));
        return value.value()
                .map(exact -> decimals.entry(Equation.of(value.subject(), exact), notation, aside, variables))
                .orElseGet(() -> new Entry(
                        between(notation.text(value.subject()), value.bounds().orElseThrow()),
                        aside,
                        Optional.empty(),
                        variables,
                        each(value.subject(), value.bounds().orElseThrow(), aside)));
    }

    /** With what the closed form needs, from which it may have been taken. */
    Remark conditionOf(ExitValue value) {
        Formula form = value.subject() instanceof Formula.Expectation || value.subject() instanceof Formula.Statistic
                ? value.subject()
                : new Formula.Expectation(value.subject());
        return condition(Stream.concat(
                        value.assumptions().stream(),
                        value.value().stream()
                                .flatMap(exact -> assumptions.of(form, exact).stream())
                                .filter(one -> !one.isAmong(value.assumptions())))
                .toList());
    }

    /** As formulas, to be copied. */
    private List<Entry> each(Formula subject, Bounds bounds, Remark aside) {
        return Stream.concat(
                        bounds.lower().map(low -> new Equation(subject, Relation.GREATER_OR_EQUAL, low)).stream(),
                        bounds.upper().map(high -> new Equation(subject, Relation.LESS_OR_EQUAL, high)).stream())
                .map(bound -> new Entry(notation.equation(bound), aside, Optional.of(bound), List.<String>of()))
                .toList();
    }

    Remark condition(List<Assumption> assumed) {
        return new AssumptionEntries(assumed, notation).inOneLine().after("if ");
    }

    /** For what has words for a name, and so is no formula. */
    Entry line(String subject, Optional<Formula> value, Optional<Bounds> bounds, Remark aside) {
        return value.map(exact ->
                        decimals.entry(Equation.of(new Formula.Name(subject), exact), notation, aside, List.of()))
                .map(entry -> new Entry(
                        entry.text(),
                        entry.aside(),
                        Optional.empty(),
                        List.of(),
                        entry.abridges().stream()
                                .map(full -> new Entry(full.text(), full.aside(), Optional.empty(), List.<String>of()))
                                .toList()))
                .orElseGet(() ->
                        new Entry(between(subject, bounds.orElseThrow()), aside, Optional.empty(), List.<String>of()));
    }

    /** A long fraction that was rounded to a decimal is shown as that. */
    private String bound(Formula end) {
        return Optional.of(end)
                .filter(any -> Formulas.names(end).isEmpty() && !Decimals.hasLongNumber(end))
                .filter(any -> decimals.beside(end).isPresent()
                        && Formulas.parts(end).stream().noneMatch(Formula.Power.class::isInstance))
                .flatMap(Decimals::plain)
                .orElse(notation.text(end));
    }

    private String between(String subject, Bounds bounds) {
        return bounds.upper()
                .map(high -> bounds.lower().map(low -> bound(low) + " ≤ ").orElse("") + subject + " ≤ " + bound(high))
                .orElseGet(() -> subject + " ≥ " + notation.text(bounds.lower().orElseThrow()));
    }
}
