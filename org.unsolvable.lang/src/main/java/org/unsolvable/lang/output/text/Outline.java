package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.report.formula.Equation;

/** What is shown of a report, apart from its medium: the terminal, a hover, a view and Markdown all show this. */
public record Outline(String title, List<Section> sections) {

    /**
     * The heading is empty for lines that follow the title directly.
     *
     * @param folded whether only its heading and the number of its entries show, until the user asks for more
     */
    public record Section(String heading, List<Entry> entries, boolean folded) {
        public Section(String heading, List<Entry> entries) {
            this(heading, entries, false);
        }

        /** With the count, where it is folded. */
        public String label() {
            return folded ? heading + " (" + entries.size() + ")" : heading;
        }
    }

    /**
     * One line.
     *
     * @param text set for people, and plain text whatever it holds
     * @param remark a quiet aside such as "from iteration 1" or "≈ 1.618", or empty; plain text too
     * @param equation what the text states, if it is a formula
     * @param variables those of the loop that the line is about
     */
    public record Entry(String text, String remark, Optional<Equation> equation, List<String> variables) {
        static Entry note(String text) {
            return new Entry(text, "", Optional.empty(), List.of());
        }

        /** For a long equation: its left side and the remark, with a word on what is left out. */
        Entry shortened(int longest) {
            if (text.length() <= longest) {
                return this;
            }
            int sign = text.indexOf(" = ");
            String shorter = equation.isEmpty()
                    ? PlainText.clipped(text, longest)
                    : (sign < 0 || sign > longest / 2 ? "an equation" : text.substring(0, sign) + " = a formula")
                            + " of " + String.format(Locale.ROOT, "%,d", text.length()) + " characters";
            return new Entry(shorter, PlainText.clipped(remark, longest), Optional.empty(), variables);
        }
    }

    /** Leaves out the sections that have no entry. */
    static Outline of(String title, Section... sections) {
        return new Outline(
                title,
                Stream.of(sections)
                        .filter(section -> !section.entries().isEmpty())
                        .toList());
    }
}
