package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.report.Nesting;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Stop;

/** The report of a program with several loops, in words: what concerns them all, and then each by itself. */
public record ProgramFindings(Report report) {

    /** Such as "Loop in line 9, inside that in line 7". */
    public static String title(Nesting nesting, int loop) {
        OptionalInt parent = nesting.parent(loop);
        return "Loop in line " + nesting.line(loop)
                + (parent.isPresent() ? ", inside that in line " + nesting.line(parent.getAsInt()) : "");
    }

    /** A new kind of result about the whole program goes here. */
    Outline overview() {
        PageSpace space = new PageSpace();
        PeopleNotation notation = PeopleNotation.of(report);
        List<Section> sections = new ArrayList<>(List.of(
                new Section("", opening()),
                new ClaimEntries(report.claims(), notation).section(space),
                new ObservationText(report.observations(), ExitText.of(report))
                        .section(report.first(), OptionalInt.empty()),
                TerminationText.ofProgram(report.termination(), report.observations()),
                ExitText.of(report).section(space, ExitText.ALL_LOOPS),
                new Section(
                        "Assumptions",
                        new AssumptionEntries(
                                        report.first()
                                                .presentation()
                                                .assumptions()
                                                .listed(report.assumptions()),
                                        notation)
                                .joined()),
                Findings.notes(space, report.diagnostics())));
        sections.addAll(space.foldedSections());
        boolean probabilistic =
                report.loops().stream().anyMatch(loop -> loop.structure().probabilistic());
        return Outline.of(
                Findings.kind(probabilistic) + " program with " + report.loops().size() + " loops, degree "
                        + report.first().degree(),
                sections);
    }

    private List<Entry> opening() {
        String counters = report.loops().stream()
                .map(loop -> loop.symbols().counter())
                .distinct()
                .collect(Collectors.joining(" or "));
        return Stream.concat(
                        Stream.concat(
                                Stream.of("In each loop, " + counters + " counts its iterations since it was entered."),
                                Stream.of(
                                                "Moments and derivatives take as given what an earlier or outer loop has left.")
                                        .filter(note -> report.loops().stream()
                                                .skip(1)
                                                .anyMatch(
                                                        loop -> loop.structure().probabilistic()
                                                                || !loop.goals().isEmpty()))),
                        report.stopped().map(Stop::because).map(Findings::incomplete).stream())
                .map(Entry::note)
                .toList();
    }

    Outline loop(int index, OptionalInt at) {
        return new Findings(report.loops().get(index)).part(title(report.nesting(), index), at, report.assumptions());
    }
}
