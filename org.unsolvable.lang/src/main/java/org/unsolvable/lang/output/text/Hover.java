package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.Dependence;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Nesting;
import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.VariableRole;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;

/** What a hover says: the point, in a dozen lines at most. The rest is counted. */
public final class Hover {
    private static final int MOST_LINES = 12;
    private static final int MOST_NOTES = 2;
    private static final int WIDTH = 100;
    private static final int LONGEST_LINE = 130;

    private Hover() {}

    /** In the loop at an offset, or else in the nearest that has this name. */
    public static Optional<Outline> ofVariable(Report report, int offset, String name) {
        Nesting nesting = report.nesting();
        int loop = nesting.loopAt(offset, name);
        return ofVariable(report.inContext(loop), name).map(outline -> placed(outline, nesting, loop, name));
    }

    public static Optional<Outline> ofVariable(ProgramStructure structure, int offset, String name) {
        int loop = structure.nesting().loopAt(offset, name);
        return ofVariable(structure.loop(loop), name).map(outline -> placed(outline, structure.nesting(), loop, name));
    }

    /** Among several loops, what a name is depends on the loop. */
    private static Outline placed(Outline outline, Nesting nesting, int loop, String name) {
        if (nesting.loops().size() == 1) {
            return outline;
        }
        String title =
                nesting.loops().get(loop).parameters().contains(name) ? name + " does not change" : outline.title();
        return new Outline(title + " in the loop in line " + nesting.line(loop), outline.sections());
    }

    /** What is known before the search has ended. Empty for a name that the loop does not have. */
    private static Optional<Outline> ofVariable(Structure structure, String name) {
        return title(structure, name).map(title -> Outline.of(title, new Section("", meaning(structure, name))));
    }

    public static Optional<Outline> ofVariable(LoopReport report, String name) {
        if (report.structure().parameters().contains(name)) {
            return title(report.structure(), name).map(title -> parameter(report, name, title));
        }
        return title(report.structure(), name).map(title -> variable(report, name, title));
    }

    /** The verdict, with a refutation's inputs and run, a proof's invariants, or the state in which one stuck. */
    public static Outline ofClaim(Report report, Verdict claim) {
        PeopleNotation notation = PeopleNotation.of(report);
        ClaimEntries entries = new ClaimEntries(List.of(claim), notation);
        String assumed = new AssumptionEntries(
                        report.loopAt(claim.span().offset()).listedAssumptions(), notation)
                .inOneLine()
                .text();
        return Outline.of(
                "This claim is " + ClaimEntries.status(claim),
                new Section(
                        "",
                        Findings.joined(
                                List.of(Entry.note(PlainText.clipped(claim.explanation(), 4 * LONGEST_LINE))),
                                entries.values(claim))),
                new Section("Run", entries.run(claim)),
                new Section("Invariants used", few(entries.uses(claim, ""))),
                new Section("", claim.status() == Verdict.Status.PROVED ? caveats(assumed, List.of()) : List.of()));
    }

    private static List<Entry> few(List<Entry> entries) {
        int most = MOST_LINES - 4;
        return Stream.concat(
                        entries.stream().limit(most).map(entry -> entry.shortened(LONGEST_LINE)),
                        entries.size() > most ? Stream.of(more(entries.size() - most)) : Stream.empty())
                .toList();
    }

    private static Entry more(int lines) {
        return Entry.note("and " + Headline.count(lines, "more line") + " in the full answer");
    }

    /** For {@code while}: verdicts, closed forms and invariants. */
    public static Outline ofLoop(LoopReport report) {
        if (report.structure().hasErrors()) {
            return Findings.of(report);
        }
        Findings findings = new Findings(report);
        FormEntries forms = findings.forms();
        ExitText exit = ExitText.of(report);
        DynamicsEntries dynamics = findings.dynamics();
        String headline = Headline.of(report);
        return fitted(
                headline,
                Stream.of(
                                findings.stop(),
                                TerminationText.reason(report.termination(), report.observations(), 3 * WIDTH),
                                new WitnessText(report).ofVerdict(WIDTH - 1),
                                new WitnessText(report).ofBound(2 * WIDTH))
                        .flatMap(List::stream)
                        .toList(),
                Stream.of(
                                new Section("Claims", findings.claims().verdicts()),
                                ObservationText.of(report).section(report, OptionalInt.empty()),
                                new Section(exit.heading(), exit.brief()),
                                new Section("The whole program", exit.total()),
                                new Section(findings.heading("Goals"), forms.goals()),
                                new Section(
                                        FigureEntries.HEADING,
                                        findings.figures().lines()),
                                new Section(
                                        findings.heading("Closed forms"),
                                        Findings.joined(forms.overview(), findings.lackOfClosedForms())),
                                new Section(DynamicsEntries.CONSERVED, dynamics.conserved()),
                                new Section(dynamics.heading(), dynamics.tendencies()),
                                new Section(DynamicsEntries.RANGES, dynamics.ranges()),
                                new Section(
                                        findings.heading("Invariants"),
                                        Findings.joined(
                                                report.structure().probabilistic()
                                                        ? findings.invariants().fewShort()
                                                        : findings.invariants().telling(),
                                                findings.invariants().notes())),
                                new Section(
                                        findings.inequalities().heading(),
                                        findings.inequalities().lines()),
                                new Section(DynamicsEntries.EQUILIBRIA, dynamics.equilibria()))
                        .map(section -> new Section(
                                section.heading(),
                                section.entries().stream()
                                        .filter(entry -> !Headline.repeats(headline, entry))
                                        .toList()))
                        .toList(),
                caveats(findings, findings.notes().stream().limit(MOST_NOTES).toList()));
    }

    private static Optional<String> title(Structure structure, String name) {
        if (structure.parameters().contains(name)) {
            return Optional.of(name + " is a parameter: nothing assigns it");
        }
        return structure
                .variable(name)
                .map(variable -> name
                        + switch (variable.role()) {
                            case CONSTANT -> " is a constant";
                            case TEMPORARY -> " is a temporary" + (variable.defective() ? ", and defective" : "");
                            case STATE, OUTPUT ->
                                variable.defective()
                                        ? " is defective"
                                        : variable.throughCall() ? " is non-linear" : " is effective";
                        });
    }

    private static List<Entry> meaning(Structure structure, String name) {
        return structure
                .variable(name)
                .flatMap(variable -> variable.role() == VariableRole.TEMPORARY
                        ? Optional.of(
                                "The loop assigns it before it reads it, so it carries nothing to the next iteration.")
                        : variable.obstacle()
                                .filter(cause -> structure.marked().contains(name))
                                .map(cause -> cause + ", so expect a closed form only for a combination with others."))
                .map(Entry::note)
                .stream()
                .toList();
    }

    private static Outline parameter(LoopReport report, String name, String title) {
        Findings findings = new Findings(report);
        GoalText words = new GoalText(report, PeopleNotation.of(report));
        Optional<Dependence> dependence =
                Optional.ofNullable(report.presentation().dependences().get(name));
        String heading = "Sensitivity" + (report.symbols().start().isEmpty() ? "" : ", for fixed start values");
        return fitted(
                title,
                dependence.map(found -> words.reach(name, found)).orElse(List.of()),
                List.of(new Section(
                        findings.heading(heading),
                        dependence.map(found -> words.slopes(name, found)).orElse(List.of()))),
                caveats(findings, List.of()));
    }

    private static Outline variable(LoopReport report, String name, String title) {
        Findings findings = new Findings(report);
        FormEntries forms = findings.forms();
        Predicate<ClosedForm> alone = form -> form.polynomial().equals(new Formula.Name(name));
        List<Entry> own =
                report.closedForms().stream().filter(alone).map(forms::entry).toList();
        List<Entry> shared = forms.telling().stream()
                .filter(form -> !alone.test(form) && form.variables().contains(name))
                .map(forms::entry)
                .toList();
        List<Entry> opening = new ArrayList<>(findings.stop());
        Structure.Variable variable = report.structure().variable(name).orElseThrow();
        DynamicsEntries dynamics = findings.dynamics();
        Predicate<Entry> about = entry -> entry.variables().contains(name);
        Function<List<Entry>, List<Entry>> its =
                entries -> entries.stream().filter(about).toList();
        boolean isTold = report.dynamics().course(new Formula.Name(name)).isPresent()
                || !its.apply(dynamics.conserved()).isEmpty();
        if (findings.unsolved().contains(variable) && !isTold) {
            opening.addAll(findings.noClosedForm(List.of(name), variable));
        } else if (own.isEmpty()) {
            opening.addAll(meaning(report.structure(), name));
        }
        ExitText exit = ExitText.of(report);
        return fitted(
                title,
                opening,
                List.of(
                        new Section(findings.heading("Closed form"), own),
                        new Section(exit.heading(), its.apply(exit.known())),
                        new Section(
                                FigureEntries.HEADING,
                                its.apply(findings.figures().lines())),
                        new Section(
                                dynamics.heading(),
                                Findings.joined(
                                        its.apply(dynamics.tendencies()),
                                        its.apply(dynamics.proofs()).stream()
                                                .map(Entry::asDetail)
                                                .toList())),
                        new Section(DynamicsEntries.RANGES, its.apply(dynamics.ranges())),
                        new Section(DynamicsEntries.CONSERVED, its.apply(dynamics.conserved())),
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
                                        .stream().filter(about).toList()),
                        new Section(
                                findings.inequalities().heading(),
                                its.apply(findings.inequalities().lines())),
                        new Section(DynamicsEntries.EQUILIBRIA, its.apply(dynamics.equilibria()))),
                caveats(findings, List.of()));
    }

    /** What may never be cut, since a formula may be false without it. */
    private static List<Entry> caveats(Findings findings, List<Entry> notes) {
        return caveats(
                findings.assumptions().inOneLine().text(),
                Findings.joined(
                        findings.legend().entryValues().map(Entry::note).stream()
                                .toList(),
                        notes));
    }

    private static List<Entry> caveats(String assumed, List<Entry> notes) {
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
        all.add(new Section("", left == 0 ? closing : Findings.joined(List.of(more(left)), closing)));
        return Outline.of(title, all.toArray(Section[]::new));
    }
}
