package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;

/** What a hover says: the point, in a dozen lines at most. The rest is counted. */
public final class Hover {
    private static final int MOST_LINES = 12;
    private static final int MOST_NOTES = 2;
    private static final int WIDTH = 100;
    private static final int LONGEST_LINE = 130;

    private Hover() {}

    /** What is known before the search has ended. Empty for a name that the loop does not have. */
    public static Optional<Outline> ofVariable(Structure structure, String name) {
        return title(structure, name).map(title -> Outline.of(title, new Section("", meaning(structure, name))));
    }

    public static Optional<Outline> ofVariable(LoopReport report, String name) {
        if (report.structure().parameters().contains(name)) {
            return title(report.structure(), name)
                    .map(title -> fitted(title, List.of(), List.of(), caveats(new Findings(report), List.of())));
        }
        return title(report.structure(), name).map(title -> variable(report, name, title));
    }

    public static Outline ofClaim(Verdict claim) {
        return Outline.of(
                "This claim is " + claim.status().name().toLowerCase(Locale.ROOT),
                new Section("", List.of(Entry.note(PlainText.clipped(claim.explanation(), 4 * LONGEST_LINE)))));
    }

    /** For {@code while}: verdicts, closed forms and invariants. */
    public static Outline ofLoop(LoopReport report) {
        if (report.structure().hasErrors()) {
            return Findings.of(report);
        }
        Findings findings = new Findings(report);
        FormEntries forms = findings.forms();
        return fitted(
                Headline.of(report),
                findings.stop(),
                List.of(
                        new Section("Claims", findings.claims()),
                        new Section(findings.heading("Goals"), forms.goals()),
                        new Section(
                                findings.heading("Closed forms"),
                                Findings.joined(findings.noClosedForms(), forms.overview())),
                        new Section(
                                findings.heading("Invariants"),
                                Findings.joined(
                                        report.structure().probabilistic()
                                                ? findings.invariants().fewShort()
                                                : findings.invariants().telling(),
                                        findings.invariants().notes()))),
                caveats(findings, findings.notes().stream().limit(MOST_NOTES).toList()));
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

    private static List<Entry> meaning(Structure structure, String name) {
        return structure.defective().contains(name)
                ? List.of(Entry.note("It rests on a non-linear cycle, so expect no closed form for " + name
                        + " alone; a combination with others may have one."))
                : List.of();
    }

    private static Outline variable(LoopReport report, String name, String title) {
        Findings findings = new Findings(report);
        FormEntries forms = findings.forms();
        Predicate<ClosedForm> alone = form -> form.polynomial().equals(new Formula.Name(name));
        List<Entry> own =
                forms.telling().stream().filter(alone).map(forms::entry).toList();
        List<Entry> shared = forms.telling().stream()
                .filter(form -> !alone.test(form) && form.variables().contains(name))
                .map(forms::entry)
                .toList();
        List<Entry> opening = new ArrayList<>(findings.stop());
        if (own.isEmpty()) {
            opening.addAll(meaning(report.structure(), name));
        }
        if (own.isEmpty() && shared.isEmpty() && report.complete()) {
            opening.add(Entry.note("Closed forms with " + name + ": " + Findings.noneFound(report)));
            if (report.structure().defective().contains(name)) {
                opening.add(Entry.note(findings.nextStep()));
            }
        }
        Predicate<Entry> about = entry -> entry.variables().contains(name);
        return fitted(
                title,
                opening,
                List.of(
                        new Section(findings.heading("Closed form"), own),
                        new Section(findings.heading("Closed forms with " + name), shared),
                        new Section(
                                findings.heading("Goals"),
                                forms.goals().stream()
                                        .filter(about)
                                        .filter(goal -> own.stream()
                                                .noneMatch(entry -> entry.text().equals(goal.text())))
                                        .toList()),
                        new Section(
                                findings.heading("Invariants"),
                                (report.structure().probabilistic()
                                                ? findings.invariants().fewShort()
                                                : findings.invariants().telling())
                                        .stream().filter(about).toList())),
                caveats(findings, List.of()));
    }

    /** What may never be cut, since a formula may be false without it. */
    private static List<Entry> caveats(Findings findings, List<Entry> notes) {
        String assumed = findings.assumptions().inOneLine();
        Stream<String> assumptions = assumed.isEmpty() ? Stream.of() : Stream.of("Assuming " + assumed);
        return Stream.concat(assumptions, notes.stream().map(Entry::text))
                .map(text -> Entry.note(PlainText.clipped(text, 2 * LONGEST_LINE)))
                .toList();
    }

    /** The lines that they take once a popup has wrapped them. */
    private static int height(List<Entry> entries) {
        return entries.stream()
                .mapToInt(entry ->
                        1 + PlainText.line(entry.shortened(LONGEST_LINE)).length() / WIDTH)
                .sum();
    }

    /** Each section in turn gets one more line, as long as there is room. A heading costs one too. */
    private static Outline fitted(String title, List<Entry> opening, List<Section> sections, List<Entry> closing) {
        int[] shown = new int[sections.size()];
        int total =
                sections.stream().mapToInt(section -> section.entries().size()).sum();
        int needed = sections.stream()
                .filter(section -> !section.entries().isEmpty())
                .mapToInt(section -> 1 + height(section.entries()))
                .sum();
        int room = MOST_LINES - 1 - height(opening) - height(closing);
        room -= needed > room ? 1 : 0;
        for (int round = 0; round < MOST_LINES; round++) {
            for (int i = 0; i < shown.length; i++) {
                List<Entry> next = sections.get(i).entries().stream()
                        .skip(shown[i])
                        .limit(1)
                        .toList();
                int cost = (shown[i] == 0 ? 1 : 0) + height(next);
                if (!next.isEmpty() && cost <= room) {
                    shown[i]++;
                    room -= cost;
                }
            }
        }
        List<Section> all = new ArrayList<>(List.of(new Section("", opening)));
        for (int i = 0; i < shown.length; i++) {
            all.add(new Section(
                    sections.get(i).heading(),
                    sections.get(i).entries().stream()
                            .limit(shown[i])
                            .map(entry -> entry.shortened(LONGEST_LINE))
                            .toList()));
        }
        int left = total - IntStream.of(shown).sum();
        all.add(new Section(
                "",
                left == 0
                        ? closing
                        : Findings.joined(
                                List.of(Entry.note("and " + Headline.count(left, "more line") + " in the full answer")),
                                closing)));
        return Outline.of(title, all.toArray(Section[]::new));
    }
}
