package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;

/** An outline for a terminal or a plain popup. */
public final class PlainText {
    /** Controls, line separators and the marks that reorder text. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t]]");

    private static final int LONGEST_LOOP = 800;

    private PlainText() {}

    /** With every section unfolded. */
    public static String of(Outline outline) {
        StringBuilder text = new StringBuilder(printable(outline.title())).append('\n');
        boolean indented = false;
        for (Outline.Section section : outline.sections()) {
            boolean headed = !section.heading().isEmpty();
            text.append(headed || indented ? "\n" : "").append(headed ? printable(section.heading()) + "\n" : "");
            section.entries()
                    .forEach(entry ->
                            text.append(headed ? "  " : "").append(line(entry)).append('\n'));
            indented = headed;
        }
        return text.toString();
    }

    /** The whole answer for one file, as {@code analyze} prints it. Without {@code all}, folded sections are only named. */
    public static String of(String file, Report report, OptionalInt at, boolean all) {
        return report.loops().stream()
                .map(loop -> printable(file) + ": " + of(loop, at, all))
                .collect(Collectors.joining("\n"));
    }

    private static String of(LoopReport report, OptionalInt at, boolean all) {
        Outline outline = Findings.of(report, at);
        List<Outline.Section> sections = new ArrayList<>(outline.sections());
        report.solvableLoop()
                .map(solvable -> SolvableLoopFile.commented(report, solvable))
                .ifPresent(loop -> sections.add(
                        (int) sections.stream()
                                .filter(section -> !section.folded())
                                .count(),
                        new Outline.Section(
                                loop.length() > LONGEST_LOOP ? "Lines of the solvable loop" : "Solvable loop",
                                loop.lines().map(Outline.Entry::note).toList(),
                                loop.length() > LONGEST_LOOP,
                                List.of())));
        List<Outline.Entry> folded = sections.stream()
                .filter(section -> section.folded() && !all)
                .map(section -> Outline.Entry.note(section.label()))
                .toList();
        sections.removeIf(section -> section.folded() && !all);
        sections.add(new Outline.Section("Folded away; --all shows them", folded));
        return of(Outline.of(outline.title(), sections.toArray(Outline.Section[]::new)));
    }

    static String line(Outline.Entry entry) {
        return printable(entry.text()) + (entry.remark().isEmpty() ? "" : "   (" + entry.remark() + ")");
    }

    /** Text from a file, as one line that cannot steer a terminal or end a comment. Its length stays. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
    }

    /** At most {@code longest} characters, and an ellipsis if there were more. */
    public static String clipped(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + " …";
    }
}
