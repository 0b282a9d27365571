package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.report.formula.Equation;

/** What is shown of a report, apart from its medium: the terminal, a hover, a view and Markdown all show this. */
public record Outline(String title, List<Section> sections) {
    /** The heading is empty for lines that follow the title directly. */
    public record Section(String heading, List<Entry> entries) {}

    /**
     * One line.
     *
     * @param text set for people, and plain text whatever it holds
     * @param remark a quiet aside such as "from iteration 1", or empty; never holds text from a file
     * @param equation what the text states, if it is a formula
     * @param variables those of the loop that the line is about
     */
    public record Entry(String text, String remark, Optional<Equation> equation, List<String> variables) {
        static Entry note(String text) {
            return new Entry(text, "", Optional.empty(), List.of());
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
