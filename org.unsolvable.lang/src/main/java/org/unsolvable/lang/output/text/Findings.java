package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/** Words each part of a report once, for every outline. */
public final class Findings {
    /** The heading of the entries that say nothing new, which a view may fold away. */
    public static final String DERIVED = "Derived closed forms (for products of the above)";

    private static final Set<String> SAID_ELSEWHERE =
            Set.of(Diagnostic.DEFECTIVE, Diagnostic.REFUTED_CLAIM, Diagnostic.UNKNOWN_CLAIM);
    static final String WITHOUT_GUARD = "without the guard";
    private static final Formula ZERO = Formula.of(0);

    private final LoopReport report;
    private final PeopleNotation notation;

    Findings(LoopReport report) {
        this.report = report;
        this.notation = PeopleNotation.of(report);
    }

    public static Outline of(LoopReport report) {
        return of(report, OptionalInt.empty());
    }

    /** With the values at iteration {@code at}, which the report was asked for. */
    public static Outline of(LoopReport report, OptionalInt at) {
        Findings findings = new Findings(report);
        if (report.structure().hasErrors()) {
            return Outline.of("Not analysed: the file has an error");
        }
        if (report.structure().variables().isEmpty() && !report.complete()) {
            return Outline.of("Not analysed", new Section("", findings.stop()));
        }
        boolean unguarded = report.structure().guard() == Guard.LEFT_ASIDE;
        String kind = report.structure().probabilistic() ? "Probabilistic" : "Deterministic";
        return Outline.of(
                kind + " loop, degree " + report.degree(),
                new Section("", findings.stop()),
                new Section("Variables", findings.variables()),
                findings.assumptions(),
                new Section(findings.heading("Goals"), findings.goals()),
                new Section(findings.heading("Closed forms"), findings.allClosedForms()),
                new Section(DERIVED, findings.closedForms(ClosedForm::derived)),
                new Section(
                        "Values at iteration " + at.orElse(0) + (unguarded ? ", " + WITHOUT_GUARD : ""),
                        at.isPresent() ? findings.values() : List.of()),
                new Section(findings.heading("Invariants"), findings.allInvariants()),
                new Section("Claims", findings.claims()),
                new Section("Notes", findings.notes()));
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

    static String incomplete(String why) {
        return "Incomplete: the search stopped because " + why + ". What it found so far holds.";
    }

    List<Entry> stop() {
        return report.stopped().map(why -> Entry.note(incomplete(why))).stream().toList();
    }

    private List<Entry> variables() {
        Structure structure = report.structure();
        List<Entry> entries = new ArrayList<>();
        entries.add(listing("defective", structure.defective()));
        entries.add(listing("effective", structure.effective()));
        if (!structure.parameters().isEmpty()) {
            entries.add(Entry.note("parameters: " + String.join(", ", structure.parameters())));
        }
        entries.add(Entry.note(report.symbols().counter() + " counts the iterations"));
        symbols(report.symbols()).forEach(line -> entries.add(Entry.note(line)));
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

    Section assumptions() {
        return new Section(
                "Assumptions",
                report.assumptions().stream().map(this::assumption).toList());
    }

    private Entry assumption(Assumption assumption) {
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
                        notation.write(whole.value()) + " is a whole number", remark, Optional.empty(), List.of());
            }

            @Override
            public Entry oneOf(Assumption.OneOf oneOf) {
                return Entry.note(notation.write(oneOf.value()) + " is one of "
                        + oneOf.allowed().stream().map(notation::write).collect(Collectors.joining(", ")));
            }
        });
    }

    /** A heading over figures, which says so if they are those of another loop. */
    String heading(String title) {
        return title + (report.structure().isWithoutGuard() ? ", " + WITHOUT_GUARD : "");
    }

    private List<Entry> goals() {
        return report.goals().stream()
                .map(answer -> answer.accept(new GoalAnswer.Visitor<Entry>() {
                    @Override
                    public Entry solved(GoalAnswer.Solved solved) {
                        return entry(Equation.of(solved.goal(), solved.closedForm()), solved.validFrom(), List.of());
                    }

                    @Override
                    public Entry unsolved(GoalAnswer.Unsolved unsolved) {
                        return Entry.note(notation.write(unsolved.goal())
                                + (unsolved.undefined() ? ": " : ": no closed form found; ")
                                + unsolved.why());
                    }
                }))
                .toList();
    }

    List<Entry> closedForms(Predicate<ClosedForm> wanted) {
        return report.closedForms().stream()
                .filter(wanted)
                .map(form -> entry(Equation.of(subject(form), form.closedForm()), form.validFrom(), form.variables()))
                .toList();
    }

    /** Those that are not derived, and a word where the defective variables have none. */
    List<Entry> allClosedForms() {
        List<Entry> entries = new ArrayList<>(closedForms(form -> !form.derived()));
        if (report.noneUpToDegree()) {
            entries.add(Entry.note("Well-behaved polynomials: " + noneUpToDegree(report)));
        } else if (entries.isEmpty() && report.complete()) {
            entries.add(Entry.note(noneFound(report)));
        }
        return entries;
    }

    private Formula subject(ClosedForm form) {
        return report.structure().probabilistic() ? new Formula.Expectation(form.polynomial()) : form.polynomial();
    }

    private List<Entry> values() {
        List<Entry> entries = new ArrayList<>();
        for (GoalAnswer answer : report.goals()) {
            if (answer instanceof GoalAnswer.Solved solved) {
                entries.add(value(solved.goal(), solved.valueAt()));
            }
        }
        for (ClosedForm form : report.closedForms()) {
            if (!form.derived()) {
                entries.add(value(subject(form), form.valueAt()));
            }
        }
        return entries.stream().distinct().toList();
    }

    private Entry value(Formula subject, Optional<Formula> value) {
        return value.map(v -> entry(Equation.of(subject, v), 0, List.of()))
                .orElseGet(() -> Entry.note(notation.write(subject) + " could not be evaluated there"));
    }

    List<Entry> invariants(Predicate<Invariant> wanted) {
        return report.invariants().stream()
                .flatMap(ideal -> ideal.basis().stream())
                .filter(wanted)
                .map(found -> entry(Equation.of(found.polynomial(), ZERO), found.validFrom(), found.variables()))
                .toList();
    }

    List<Entry> allInvariants() {
        List<Entry> entries = new ArrayList<>(invariants(invariant -> true));
        report.invariants().ifPresent(ideal -> {
            if (entries.isEmpty()) {
                entries.add(Entry.note(noInvariants(ideal)));
            }
            ideal.whyIncomplete().ifPresent(why -> entries.add(Entry.note("Not known to be complete: " + why)));
        });
        return entries;
    }

    private String noInvariants(Invariants ideal) {
        if (!ideal.complete() || !report.complete()) {
            return "none found";
        } else if (ideal.exact()) {
            return "none, of any degree";
        } else if (report.approximation().isPresent()) {
            return noneUpToDegree(report);
        } else if (!report.goals().isEmpty()) {
            return "none among the goals with a closed form";
        }
        return report.structure().probabilistic()
                ? "none among the moments with a closed form"
                : noneUpToDegree(report);
    }

    private List<Entry> claims() {
        return report.claims().stream()
                .map(claim -> Entry.note("line " + claim.span().line() + ": "
                        + claim.status().name().toLowerCase(Locale.ROOT)
                        + (claim.explanation().isEmpty() ? "" : "; " + claim.explanation())))
                .toList();
    }

    /** How the loop was read, such as a guard that was left aside. The results mean little without these. */
    List<Entry> notes() {
        return report.diagnostics().stream()
                .filter(diagnostic -> !SAID_ELSEWHERE.contains(diagnostic.code()))
                .map(diagnostic -> Entry.note("line " + diagnostic.span().line() + ": " + diagnostic.message()))
                .toList();
    }

    private Entry entry(Equation equation, int validFrom, List<String> variables) {
        String remark = Stream.of(
                        validFrom == 0 ? "" : "from iteration " + validFrom,
                        report.structure().isWithoutGuard() ? WITHOUT_GUARD : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return new Entry(notation.equation(equation), remark, Optional.of(equation), variables);
    }
}
