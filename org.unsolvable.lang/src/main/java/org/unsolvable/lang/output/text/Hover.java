package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;

/** What a hover says, kept to a size that a popup can hold. */
public final class Hover {
    private static final int MOST_ENTRIES = 30;
    private static final int LONGEST_ENTRY = 600;

    private Hover() {}

    /** What is known before the search has ended. Empty for a name that the loop does not have. */
    public static Optional<Outline> ofVariable(Structure structure, String name) {
        return title(structure, name).map(Outline::of);
    }

    public static Optional<Outline> ofVariable(LoopReport report, String name) {
        if (report.structure().parameters().contains(name)) {
            return title(report.structure(), name).map(title -> Outline.of(title, new Findings(report).assumptions()));
        }
        return title(report.structure(), name).map(title -> variable(report, name, title));
    }

    public static Outline ofClaim(Verdict claim) {
        return Outline.of(
                "This claim is " + claim.status().name().toLowerCase(Locale.ROOT),
                clipped("", List.of(Entry.note(claim.explanation()))));
    }

    /** For {@code while}: all closed forms and invariants. */
    public static Outline ofLoop(LoopReport report) {
        Findings findings = new Findings(report);
        if (report.structure().hasErrors()) {
            return Findings.of(report);
        }
        List<Entry> forms = new ArrayList<>(findings.allClosedForms());
        long derived = report.closedForms().stream().filter(ClosedForm::derived).count();
        if (derived > 0) {
            forms.add(Entry.note("and those of " + Headline.count(derived, "product") + " of these"));
        }
        return Outline.of(
                Headline.of(report),
                new Section("", findings.stop()),
                clipped("Closed forms", forms),
                clipped("Invariants", findings.allInvariants()),
                findings.assumptions(),
                clipped("Notes", findings.notes()));
    }

    private static Optional<String> title(Structure structure, String name) {
        if (structure.parameters().contains(name)) {
            return Optional.of(name + " is a parameter: nothing assigns it");
        }
        return structure.variables().stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .map(variable -> name + (variable.defective() ? " is defective" : " is effective"));
    }

    private static Outline variable(LoopReport report, String name, String title) {
        Findings findings = new Findings(report);
        Predicate<ClosedForm> alone = form -> form.polynomial().equals(new Formula.Name(name));
        List<Entry> own = findings.closedForms(alone);
        List<Entry> shared = findings.closedForms(
                form -> !form.derived() && !alone.test(form) && form.variables().contains(name));
        List<Entry> notes = new ArrayList<>(findings.stop());
        if (own.isEmpty() && shared.isEmpty() && report.complete()) {
            notes.add(Entry.note("Closed forms with " + name + ": " + Findings.noneFound(report)));
        }
        return Outline.of(
                title,
                new Section("", notes),
                clipped("Closed form", own),
                clipped("Closed forms with " + name, shared),
                clipped(
                        "Invariants",
                        findings.invariants(found -> found.variables().contains(name))),
                findings.assumptions());
    }

    private static Section clipped(String heading, List<Entry> entries) {
        List<Entry> shown = new ArrayList<>();
        for (Entry entry : entries.subList(0, Math.min(entries.size(), MOST_ENTRIES))) {
            String text = PlainText.clipped(entry.text(), LONGEST_ENTRY);
            shown.add(new Entry(text, entry.remark(), entry.equation(), entry.variables()));
        }
        if (entries.size() > MOST_ENTRIES) {
            shown.add(Entry.note("and " + (entries.size() - MOST_ENTRIES) + " more lines"));
        }
        return new Section(heading, List.copyOf(shown));
    }
}
