package org.unsolvable.lang.output.text;

import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.unsolvable.lang.report.Report;

/** An outline for a terminal or a plain popup. */
public final class PlainText {
    /** Controls, line separators and the marks that reorder text. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t]]");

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
        return printable(file) + ": " + new TerminalPage(at, all).of(report);
    }

    /** The same with nothing folded, and without a file's name. */
    public static String of(Report report) {
        return new TerminalPage(OptionalInt.empty(), true).of(report);
    }

    static String line(Outline.Entry entry) {
        return (entry.detail() ? "  " : "")
                + printable(entry.text())
                + (entry.remark().isEmpty() ? "" : "   (" + entry.remark() + ")");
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
