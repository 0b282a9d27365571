package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;

/** What is shown of a report, apart from its medium: the terminal, a hover, a view and Markdown all show this. */
public record Outline(String title, List<Section> sections) {

    /**
     * The heading is empty for lines that follow the title directly.
     *
     * @param folded whether only its heading and the number of its entries show, until the user asks for more
     * @param overflow the entries that belong to it but did not fit, and stand in a folded section
     */
    public record Section(String heading, List<Entry> entries, boolean folded, List<Entry> overflow) {
        public Section(String heading, List<Entry> entries) {
            this(heading, entries, false, List.of());
        }

        static Section folded(String heading, List<Entry> entries) {
            return new Section(heading, entries, true, List.of());
        }

        Section with(List<Entry> more) {
            return new Section(
                    heading, Stream.concat(entries.stream(), more.stream()).toList(), folded, overflow);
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
     * @param aside such as "from iteration 1" or "≈ 1.618"
     * @param equation what the text states, if it is a formula
     * @param variables those of the loop that the line is about
     * @param abridges the entries that it shortens or joins, or none
     * @param cases in place of an equation, several of which one holds; or none
     * @param detail whether it belongs to the line above, and is set in below it
     * @param validFrom the first iteration at which what it states holds
     */
    public record Entry(
            String text,
            Remark aside,
            Optional<Equation> equation,
            List<String> variables,
            List<Entry> abridges,
            List<Equation> cases,
            boolean detail,
            int validFrom) {

        public Entry(
                String text, Remark aside, Optional<Equation> equation, List<String> variables, List<Entry> abridges) {
            this(text, aside, equation, variables, abridges, List.of(), false, 0);
        }

        public Entry(String text, String remark, Optional<Equation> equation, List<String> variables) {
            this(text, Remark.of(remark), equation, variables);
        }

        Entry(String text, Remark aside, Optional<Equation> equation, List<String> variables) {
            this(text, aside, equation, variables, List.of());
        }

        /** The aside as plain text, or empty. */
        public String remark() {
            return aside.text();
        }

        /** A shorter way to say it, which is no formula to be copied. */
        Entry abridged(String brief, Remark briefAside) {
            return new Entry(
                    brief, briefAside, Optional.empty(), variables, List.of(this), List.of(), detail, validFrom);
        }

        /** What it says, each part by itself and at its full length. */
        public Stream<Entry> inFull() {
            return abridges.isEmpty() ? Stream.of(this) : abridges.stream().flatMap(Entry::inFull);
        }

        /** The comparisons of which it states that one holds; none if it is no formula. */
        public List<Equation> alternatives() {
            return equation.map(List::of).orElse(cases);
        }

        static Entry of(Clause clause, PeopleNotation notation, String remark, List<String> variables) {
            List<Equation> all = clause.alternatives();
            return all.size() == 1
                    ? new Entry(notation.clause(clause), remark, Optional.of(all.get(0)), variables)
                    : new Entry(
                            notation.clause(clause),
                            Remark.of(remark),
                            Optional.empty(),
                            variables,
                            List.of(),
                            all,
                            false,
                            0);
        }

        Entry asDetail() {
            return new Entry(text, aside, equation, variables, abridges, cases, true, validFrom);
        }

        Entry from(int iteration) {
            return new Entry(text, aside, equation, variables, abridges, cases, detail, iteration);
        }

        static Entry note(String text) {
            return new Entry(text, "", Optional.empty(), List.of());
        }

        /** The first outside all brackets, since P(x = 0) holds one too; or −1. */
        private int equalsSign() {
            int depth = 0;
            for (int i = 0; i < text.length(); i++) {
                depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
                if (depth == 0 && text.startsWith(" = ", i)) {
                    return i;
                }
            }
            return -1;
        }

        /** For a long equation: its left side and the remark, with a word on what is left out. */
        Entry shortened(int longest) {
            if (text.length() <= longest) {
                return this;
            }
            int sign = equalsSign();
            String shorter = equation.isEmpty()
                    ? PlainText.clipped(text, longest)
                    : (sign < 0 || sign > longest / 2
                                    ? "an equation in " + PlainText.clipped(String.join(", ", variables), longest / 4)
                                            + ","
                                    : text.substring(0, sign) + " = a formula")
                            + " of " + String.format(Locale.ROOT, "%,d", text.length()) + " characters";
            return abridged(shorter, Remark.of(PlainText.clipped(remark(), longest)));
        }
    }

    /** With one more line at its end. */
    public Outline withNote(String text) {
        return new Outline(
                title,
                Stream.concat(sections.stream(), Stream.of(new Section("", List.of(Entry.note(text)))))
                        .toList());
    }

    /** Leaves out the sections that have no entry. */
    static Outline of(String title, List<Section> sections) {
        return of(title, sections.toArray(Section[]::new));
    }

    static Outline of(String title, Section... sections) {
        return new Outline(
                title,
                Stream.of(sections)
                        .filter(section -> !section.entries().isEmpty())
                        .toList());
    }
}
