package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Stop;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.VariableRole;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** The parts of a loop's report in words, in the order of their use: verdicts, closed forms, then invariants. */
public final class Findings {
    static final String WITHOUT_GUARD = "without the guard";
    static final int LONGEST = 240;

    private final LoopReport report;
    private final PeopleNotation notation;
    private final FormEntries forms;
    private final InvariantEntries invariants;
    private final DynamicsEntries dynamics;
    private final FigureEntries figures;

    Findings(LoopReport report) {
        this.report = report;
        notation = PeopleNotation.of(report);
        forms = new FormEntries(report, notation);
        invariants = new InvariantEntries(report, notation);
        dynamics = new DynamicsEntries(report, notation);
        figures = new FigureEntries(report, notation);
    }

    public static Outline of(LoopReport report) {
        return of(report, OptionalInt.empty());
    }

    /** With the values at iteration {@code at}, which the report was asked for. */
    public static Outline of(LoopReport report, OptionalInt at) {
        if (report.structure().hasErrors()) {
            return Outline.of("Not analysed: the file has an error");
        }
        return new Findings(report).page(at);
    }

    private Outline page(OptionalInt at) {
        PageSpace space = new PageSpace();
        List<Section> sections = new ArrayList<>(List.of(new Section("", stop()), claims().section(space)));
        if (isStoppedAtOnce()) {
            return Outline.of("Not analysed", sections);
        }
        sections.add(ObservationText.of(report).section(report, at));
        if (!report.isBlank()) {
            sections.addAll(results(space, at, true));
        } else {
            sections.add(ExitText.of(report).section(space, "iterations"));
        }
        sections.add(new Section("Assumptions", assumptions().joined()));
        if (!report.isBlank()) {
            sections.add(space.fit(
                    "Variables", "symbols", joined(legend().variables(), legend().symbolsIn(sections)), 900, LONGEST));
        }
        sections.add(notes(space, report.diagnostics()));
        sections.addAll(folded(space));
        return Outline.of(
                report.isBlank()
                        ? "Program without a loop"
                        : kind(report.structure().probabilistic()) + " loop, degree " + report.degree(),
                sections);
    }

    /** For one loop of several. The claims, the notes and the {@code general} assumptions stand above them all. */
    Outline part(String title, OptionalInt at, List<Assumption> general) {
        PageSpace space = new PageSpace();
        List<Section> sections = new ArrayList<>(List.of(new Section("", stop())));
        if (isStoppedAtOnce()) {
            return Outline.of(title, sections);
        }
        sections.addAll(results(space, at, false));
        List<Assumption> own = report.listedAssumptions().stream()
                .filter(one -> !one.isAmong(general))
                .toList();
        sections.add(new Section("Assumptions", new AssumptionEntries(own, notation).joined()));
        List<String> defective = report.structure().defective();
        sections.add(space.fit(
                "Variables",
                "symbols",
                joined(
                        defective.isEmpty() ? List.of() : List.of(Legend.listing("defective", defective)),
                        legend().symbolsIn(sections)),
                900,
                LONGEST));
        space.fold("Lists of variables", legend().variables());
        sections.addAll(folded(space));
        return Outline.of(title, sections);
    }

    private boolean isStoppedAtOnce() {
        return !report.isBlank() && report.structure().variables().isEmpty() && !report.complete();
    }

    static String kind(boolean probabilistic) {
        return probabilistic ? "Probabilistic" : "Deterministic";
    }

    /** What was found of the loop itself, whether it is alone or one of several. A new kind of result goes here. */
    private List<Section> results(PageSpace space, OptionalInt at, boolean alone) {
        ExitText exit = ExitText.of(report);
        space.missing(isAboutClosedForms() ? List.of() : noClosedForms());
        space.missing(invariants.none());
        space.missing(dynamics.noneConserved());
        space.missing(forms.goalsKnownOtherwise());
        space.fold("How the long run is proved", dynamics.proofs());
        space.fold("How the numbers were found", figures.methods());
        String unguarded = report.structure().guard() == Guard.LEFT_ASIDE ? ", " + WITHOUT_GUARD : "";
        return List.of(
                TerminationText.section(report.termination(), report.observations()),
                alone ? exit.section(space, "iterations") : exit.timeOnly(),
                space.fit(heading("Goals"), "goals", forms.goals(), 3000, 2 * LONGEST),
                space.fit(FigureEntries.HEADING, "numbers", figures.lines(), 2000, LONGEST),
                space.fit(heading("Closed forms"), "closed forms", forms.overview(), 1500, LONGEST)
                        .with(lackOfClosedForms()),
                space.fit(DynamicsEntries.CONSERVED, "conserved functions", dynamics.conserved(), 1000, LONGEST),
                space.fit(dynamics.heading(), "tendencies", dynamics.tendencies(), 600, LONGEST),
                space.fit(DynamicsEntries.RANGES, "bounds", dynamics.ranges(), 400, LONGEST),
                space.fit(
                        "Values at iteration " + at.orElse(0) + unguarded
                                + ObservationText.reservation(report)
                                        .map(said -> ", " + said)
                                        .collect(Collectors.joining()),
                        "values",
                        at.isPresent() ? joined(forms.values(at.getAsInt()), dynamics.values()) : List.of(),
                        1500,
                        LONGEST / 2),
                exit.stepped(space, at.orElse(0), goal -> figures.headline(goal).isPresent()),
                invariants(space).with(invariants.notes()),
                space.fit(
                        inequalities().heading(), "inequalities", inequalities().lines(), 400, LONGEST),
                space.fit(DynamicsEntries.EQUILIBRIA, "fixed points", dynamics.equilibria(), 400, LONGEST));
    }

    static Section notes(PageSpace space, List<Diagnostic> diagnostics) {
        return space.fit("Notes", "notes", NoteEntries.of(diagnostics), 900, 2 * LONGEST);
    }

    private List<Section> folded(PageSpace space) {
        space.fold(
                "Closed forms that restate an assignment",
                closedForms(form -> forms.isFolded(form) && !form.derived()));
        space.fold("Equal closed forms, one by one", FormEntries.unchained(forms.overview()));
        space.fold("Closed forms of products of the above", closedForms(ClosedForm::derived));
        space.fold(
                "Multiples of a vanishing polynomial",
                closedForms(form -> forms.isMultiple(form) && !form.incidental()));
        space.fold(
                report.structure().probabilistic()
                        ? "All relations among the moments"
                        : "The Gröbner basis of the invariants",
                invariants.fullBasis());
        return space.foldedSections();
    }

    InequalityEntries inequalities() {
        return new InequalityEntries(report.inequalities(), notation);
    }

    /** Relations among moments follow from the closed forms above them, so only a few short ones are worth the room. */
    private Section invariants(PageSpace space) {
        if (!report.structure().probabilistic()) {
            return space.fit(heading("Invariants"), "invariants", invariants.telling(), 1000, LONGEST);
        }
        List<Entry> rest = new ArrayList<>(invariants.telling());
        List<Entry> shown = invariants.fewShort();
        rest.removeAll(shown);
        return space.split(heading("Invariants"), "relations among these moments", shown, rest);
    }

    static List<Entry> joined(List<Entry> first, List<Entry> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private List<Entry> closedForms(Predicate<ClosedForm> wanted) {
        return report.closedForms().stream().filter(wanted).map(forms::entry).toList();
    }

    DynamicsEntries dynamics() {
        return dynamics;
    }

    FigureEntries figures() {
        return figures;
    }

    FormEntries forms() {
        return forms;
    }

    InvariantEntries invariants() {
        return invariants;
    }

    /** Each by itself. */
    public static List<Entry> assumptionsOf(LoopReport report) {
        return new Findings(report).assumptions().each();
    }

    AssumptionEntries assumptions() {
        return new AssumptionEntries(report.listedAssumptions(), notation);
    }

    /** A heading over figures, which says so if they are those of another loop. */
    String heading(String title) {
        return Stream.concat(Stream.of(title), reservations(report)).collect(Collectors.joining(", "));
    }

    /** The same beside each figure, since a line may be read or copied alone. */
    static Remark remark(LoopReport report, List<Remark> parts) {
        return Remark.joined(
                "; ",
                Stream.concat(parts.stream(), reservations(report).map(Remark::of))
                        .toList());
    }

    /** Without E(…) where nothing is random. */
    public static Formula shown(LoopReport report, Formula formula) {
        return report.structure().probabilistic() ? formula : Formulas.withoutMeans(formula);
    }

    /** How the loop whose expected values were found differs from the real one. */
    static Stream<String> reservations(LoopReport report) {
        List<Integer> faults = report.termination().map(Termination::faults).orElse(List.of());
        boolean overlooksFault = report.structure().probabilistic()
                && report.assumptions().stream()
                        .anyMatch(one -> one.line().stream().anyMatch(faults::contains));
        return Stream.of(
                        Stream.of(WITHOUT_GUARD)
                                .filter(said -> report.structure().isWithoutGuard()),
                        Stream.of("until a run faults").filter(said -> overlooksFault),
                        ObservationText.reservation(report))
                .flatMap(some -> some);
    }

    /** "None" is said only where it is proved of the real loop. */
    static String noneUpToDegree(LoopReport report) {
        return report.approximation()
                .map(why -> "none found, as " + why)
                .orElse("none up to degree " + report.degree());
    }

    /** The variables of the state that are in no closed form, those on a cycle first. */
    List<Structure.Variable> unsolved() {
        List<ClosedForm> found = forms.telling();
        return report.structure().variables().stream()
                .filter(variable -> report.complete()
                        && variable.obstacle().isPresent()
                        && variable.role() != VariableRole.TEMPORARY
                        && found.stream().noneMatch(form -> form.variables().contains(variable.name())))
                .sorted(Comparator.comparing(variable -> variable.role() != VariableRole.STATE))
                .toList();
    }

    /** Whether nothing else is asked of the loop than what the paper asks. */
    private boolean isAboutClosedForms() {
        return report.goals().isEmpty()
                && report.claims().isEmpty()
                && TerminationText.told(report.termination()).isEmpty()
                && invariants.telling().isEmpty()
                && dynamics.headlines().findAny().isEmpty();
    }

    /** Said only where someone asks. */
    List<Entry> lackOfClosedForms() {
        return isAboutClosedForms() ? noClosedForms() : List.of();
    }

    /** Which variables have no closed form, the cause, and what to try then. */
    private List<Entry> noClosedForms() {
        List<Structure.Variable> open = unsolved();
        return open.isEmpty()
                ? List.of()
                : noClosedForm(open.stream().map(Structure.Variable::name).toList(), open.get(0));
    }

    List<Entry> noClosedForm(List<String> names, Structure.Variable cause) {
        boolean proved = cause.defective()
                && report.approximation().isEmpty()
                && report.closedForms().stream().noneMatch(form -> form.kind() == ClosedForm.Kind.WELL_BEHAVED);
        Entry none = Entry.note((proved
                        ? "Well-behaved polynomials: none up to degree " + report.degree()
                        : "No closed form found for " + PlainText.clipped(String.join(", ", names), LONGEST / 4))
                + "; " + cause.obstacle().orElseThrow());
        return cause.defective() ? List.of(none, Entry.note(nextStep())) : List.of(none);
    }

    private String nextStep() {
        String higher = report.degree() < Limits.DEGREE
                ? "a higher degree (the line '# degree: " + (report.degree() + 1) + "'), or "
                : "";
        return "Try " + higher + "an 'invariant' line, which is checked at any degree";
    }

    static String incomplete(Stop stop) {
        return stop.underWay()
                ? "The search has not finished. What it has found so far holds."
                : "Incomplete: the search stopped because " + stop.why() + ". What it found so far holds.";
    }

    List<Entry> stop() {
        return report.stop().map(why -> Entry.note(incomplete(why))).stream().toList();
    }

    Legend legend() {
        return new Legend(report, notation);
    }

    ClaimEntries claims() {
        return new ClaimEntries(report.claims(), notation);
    }

    List<Entry> notes() {
        return NoteEntries.of(report.diagnostics());
    }

    /** The line for a goal's value at the end, if that is known. */
    public static Optional<String> valueAtEnd(LoopReport report, Formula goal) {
        return new EndSummary(ExitText.of(report)).valueOf(goal);
    }
}
