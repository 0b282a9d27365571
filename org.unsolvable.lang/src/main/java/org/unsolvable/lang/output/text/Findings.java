package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Formula;

/** The parts of a loop's report in words, in the order of their use: verdicts, closed forms, then invariants. */
public final class Findings {
    static final String WITHOUT_GUARD = "without the guard";
    private static final Set<String> SAID_ELSEWHERE =
            Set.of(Diagnostic.DEFECTIVE, Diagnostic.REFUTED_CLAIM, Diagnostic.UNKNOWN_CLAIM);
    private static final int LONGEST = 240;
    private static final int MOST_PLACES = 4;

    private final LoopReport report;
    private final PeopleNotation notation;
    private final FormEntries forms;
    private final InvariantEntries invariants;

    Findings(LoopReport report) {
        this.report = report;
        notation = PeopleNotation.of(report);
        forms = new FormEntries(report, notation);
        invariants = new InvariantEntries(report, notation);
    }

    public static Outline of(LoopReport report) {
        return of(report, OptionalInt.empty());
    }

    /** With the values at iteration {@code at}, which the report was asked for. */
    public static Outline of(LoopReport report, OptionalInt at) {
        if (report.structure().hasErrors()) {
            return Outline.of("Not analysed: the file has an error");
        }
        Findings findings = new Findings(report);
        return report.structure().variables().isEmpty() && !report.complete()
                ? Outline.of("Not analysed", new Section("", findings.stop()))
                : findings.page(at);
    }

    private Outline page(OptionalInt at) {
        PageSpace space = new PageSpace();
        List<Entry> own = forms.overview();
        String unguarded = report.structure().guard() == Guard.LEFT_ASIDE ? ", " + WITHOUT_GUARD : "";
        List<Section> sections = new ArrayList<>(List.of(
                new Section("", stop()),
                new Section("Claims", claims()),
                space.fit(heading("Goals"), "goals", forms.goals(), 3000, 2 * LONGEST),
                space.fit(heading("Closed forms"), "closed forms", own, 1500, LONGEST)
                        .with(noClosedForms()),
                space.fit(
                        "Values at iteration " + at.orElse(0) + unguarded,
                        "values",
                        at.isPresent() ? forms.values(at.getAsInt()) : List.of(),
                        1500,
                        LONGEST / 2),
                invariants(space).with(invariants.notes()),
                new Section("Assumptions", assumptions().joined())));
        sections.add(space.fit("Variables", "symbols", variables(sections), 900, LONGEST));
        sections.add(space.fit("Notes", "notes", notes(), 900, 2 * LONGEST));
        space.fold(
                "Closed forms of constants and of fresh values",
                forms.incidental().stream().map(forms::entry).toList());
        space.fold("Equal closed forms, one by one", FormEntries.unchained(own));
        space.fold("Closed forms of products of the above", closedForms(ClosedForm::derived));
        space.fold("Multiples of a vanishing polynomial", closedForms(forms::isMultiple));
        space.fold(
                report.structure().probabilistic()
                        ? "All relations among the moments"
                        : "The Gröbner basis of the invariants",
                invariants.fullBasis());
        sections.addAll(space.foldedSections());
        return Outline.of(
                (report.structure().probabilistic() ? "Probabilistic" : "Deterministic") + " loop, degree "
                        + report.degree(),
                sections.toArray(Section[]::new));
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
        return new AssumptionEntries(report.assumptions(), notation);
    }

    /** A heading over figures, which says so if they are those of another loop. */
    String heading(String title) {
        return title + (report.structure().isWithoutGuard() ? ", " + WITHOUT_GUARD : "");
    }

    /** The same beside each figure, since a line may be read or copied alone. */
    static String remark(LoopReport report, List<String> parts) {
        return Stream.concat(
                        parts.stream(), report.structure().isWithoutGuard() ? Stream.of(WITHOUT_GUARD) : Stream.empty())
                .collect(Collectors.joining("; "));
    }

    /** "None" is said only where it is proved of the real loop. */
    static String noneUpToDegree(LoopReport report) {
        return report.approximation()
                .map(why -> "none found, as " + why)
                .orElse("none up to degree " + report.degree());
    }

    /** A closed form of another kind may always exist, so of those it is never "none". */
    static String noneFound(LoopReport report) {
        return "none found"
                + report.approximation().map(why -> ", as " + why).orElse(" up to degree " + report.degree());
    }

    /** A word where the defective variables, or all, have no closed form, and what to try then. */
    List<Entry> noClosedForms() {
        if (report.noneUpToDegree()) {
            Entry none = Entry.note("Well-behaved polynomials: " + noneUpToDegree(report));
            return invariants.telling().isEmpty() ? List.of(none, Entry.note(nextStep())) : List.of(none);
        }
        return report.closedForms().isEmpty() && report.complete() ? List.of(Entry.note(noneFound(report))) : List.of();
    }

    String nextStep() {
        String higher = report.degree() < Limits.DEGREE
                ? "a higher degree (the line '# degree: " + (report.degree() + 1) + "'), or "
                : "";
        return "Try " + higher + "an 'invariant' line, which is checked at any degree";
    }

    static String incomplete(String why) {
        return "Incomplete: the search stopped because " + why + ". What it found so far holds.";
    }

    List<Entry> stop() {
        return report.stopped().map(why -> Entry.note(incomplete(why))).stream().toList();
    }

    /** Only the start values and constants that some line holds are explained. */
    private List<Entry> variables(List<Section> above) {
        Structure structure = report.structure();
        List<Entry> entries = new ArrayList<>(
                List.of(listing("defective", structure.defective()), listing("effective", structure.effective())));
        if (!structure.parameters().isEmpty()) {
            entries.add(Entry.note("parameters: " + String.join(", ", structure.parameters())));
        }
        entries.add(Entry.note(report.symbols().counter() + " counts the iterations"));
        String shown = above.stream()
                .flatMap(section -> section.entries().stream())
                .map(PlainText::line)
                .collect(Collectors.joining("\n"));
        String source = report.solvableLoop().map(loop -> "\n" + loop.source()).orElse("");
        Map<String, String> start = new LinkedHashMap<>();
        report.symbols()
                .start()
                .forEach((variable, symbol) -> start.put(variable, notation.text(new Formula.Name(symbol))));
        start.values().removeIf(symbol -> !shown.contains(symbol));
        symbols(new Symbols(
                        report.symbols().counter(),
                        start,
                        report.symbols().constants().stream()
                                .filter(constant -> Pattern.compile("(?U)(?<![\\p{L}_])"
                                                + Pattern.quote(constant.name()) + "(?![\\p{Nd}_])")
                                        .matcher(shown + source)
                                        .find())
                                .toList()))
                .forEach(line -> entries.add(Entry.note(line)));
        return entries;
    }

    /** What the start symbols and the named constants stand for. */
    static List<String> symbols(Symbols symbols) {
        List<String> lines = new ArrayList<>();
        Map<String, String> start = symbols.start();
        if (!start.isEmpty()) {
            lines.add(String.join(", ", start.values())
                    + (start.size() == 1 ? " is the start value of " : " are the start values of ")
                    + String.join(", ", start.keySet()));
        }
        symbols.constants().forEach(constant -> lines.add(constant.name() + " is " + constant.meaning()));
        return lines;
    }

    private static Entry listing(String kind, List<String> names) {
        return new Entry(
                kind + ": " + (names.isEmpty() ? "none" : String.join(", ", names)), "", Optional.empty(), names);
    }

    List<Entry> claims() {
        return report.claims().stream()
                .map(claim -> Entry.note("line " + claim.span().line() + ": "
                        + claim.status().name().toLowerCase(Locale.ROOT)
                        + (claim.explanation().isEmpty()
                                ? ""
                                : "; " + PlainText.clipped(claim.explanation(), 2 * LONGEST))))
                .toList();
    }

    /** How the loop was read, such as a guard that was left aside. Warnings come first, and equal messages are one note. */
    List<Entry> notes() {
        Map<String, Set<Integer>> lines = new LinkedHashMap<>();
        report.diagnostics().stream()
                .filter(diagnostic -> !SAID_ELSEWHERE.contains(diagnostic.code()))
                .sorted(Comparator.comparing(Diagnostic::severity))
                .forEach(diagnostic -> lines.computeIfAbsent(diagnostic.message(), message -> new TreeSet<>())
                        .add(diagnostic.span().line()));
        return lines.entrySet().stream()
                .map(note -> Entry.note((note.getValue().size() == 1 ? "line " : "lines ")
                        + note.getValue().stream()
                                .limit(MOST_PLACES)
                                .map(String::valueOf)
                                .collect(Collectors.joining(", "))
                        + (note.getValue().size() > MOST_PLACES ? ", …" : "") + ": " + note.getKey()))
                .toList();
    }
}
