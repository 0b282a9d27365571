package org.unsolvable.lang.output.text;

import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.unsolvable.lang.report.LoopReport;

/** An outline for a terminal or a plain popup. */
public final class PlainText {
    /** Controls, line separators and the marks that reorder text. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t]]");

    private PlainText() {}

    public static String of(Outline outline) {
        StringBuilder text = new StringBuilder(printable(outline.title())).append('\n');
        for (Outline.Section section : outline.sections()) {
            boolean headed = !section.heading().isEmpty();
            if (headed) {
                text.append('\n').append(printable(section.heading())).append('\n');
            }
            section.entries()
                    .forEach(entry ->
                            text.append(headed ? "  " : "").append(line(entry)).append('\n'));
        }
        return text.toString();
    }

    /** The whole answer for one file, as {@code analyze} prints it. */
    public static String of(String file, LoopReport report, OptionalInt at) {
        String loop = report.solvableLoop()
                .map(solvable -> "\nSolvable loop\n"
                        + SolvableLoopFile.commented(report, solvable).indent(2))
                .orElse("");
        return printable(file) + ": " + of(Findings.of(report, at)) + loop;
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
