package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.output.wording.WitnessWording;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Constant;
import org.unsolvable.lang.report.witness.Lemma;

/** A witness for a reader: in one line, and with all its conditions. */
public final class WitnessText {
    private static final int MOST_CONDITIONS = 24;
    private static final int LONGEST = 200;
    private final LoopReport report;
    private final PeopleNotation notation;
    private final ArgumentParts parts;

    WitnessText(LoopReport report) {
        this.report = report;
        notation = PeopleNotation.of(report);
        parts = new ArgumentParts(notation::text, notation::clause);
    }

    /** All that the checker has looked at for this loop. Empty if that is nothing. */
    public static Optional<Outline> proof(LoopReport report) {
        WitnessText text = new WitnessText(report);
        Set<Lemma> told = new HashSet<>();
        List<Section> sections = Stream.concat(
                        TerminationText.told(report.termination()).stream()
                                .flatMap(found -> found.witnesses().stream()),
                        report.witnesses().stream())
                .map(witness -> text.section(witness, told))
                .toList();
        return Optional.of(Outline.of("The proof", sections)).filter(any -> !sections.isEmpty());
    }

    /** For the verdict on termination, if it has a witness. */
    List<Entry> ofVerdict(int longest) {
        return TerminationText.told(report.termination())
                .flatMap(found -> found.witness(Witness.Kind.TERMINATION))
                .stream()
                .map(witness -> Entry.note(PlainText.clipped(
                        witness.isConfirmed()
                                ? "Checked: "
                                        + witness.lemmas().stream()
                                                .map(checked -> brief(checked.lemma()))
                                                .collect(Collectors.joining("; "))
                                : unconfirmed(witness),
                        longest)))
                .toList();
    }

    /** For the bound from above on the iterations, if a potential gives it. */
    List<Entry> ofBound(int longest) {
        return report.termination().flatMap(found -> found.witness(Witness.Kind.ITERATIONS)).stream()
                .flatMap(witness -> witness.lemmas().stream())
                .filter(checked -> checked.status() == CheckedLemma.Status.CONFIRMED)
                .map(CheckedLemma::lemma)
                .filter(lemma -> lemma.argument() instanceof Argument.Bound bound
                        && bound.claim().relation().holds(-1))
                .map(lemma -> Entry.note(PlainText.clipped(
                        "Bound checked: " + theorem(lemma) + ", where "
                                + lemma.counter().orElseThrow().name() + " counts the iterations",
                        longest)))
                .toList();
    }

    private static String unconfirmed(Witness witness) {
        return "Not checked, since " + WitnessWording.whyUnconfirmed(witness);
    }

    /** Such as "ranking function N − i, with i ≥ 0". */
    private String brief(Lemma lemma) {
        List<String> invariants = lemma.premises().invariants().stream()
                .flatMap(List::stream)
                .map(notation::clause)
                .toList();
        return theorem(lemma) + (invariants.isEmpty() ? "" : ", with " + String.join(", ", invariants));
    }

    private String theorem(Lemma lemma) {
        return WitnessWording.theorem(lemma.argument())
                + parts.of(lemma.argument()).stream()
                        .limit(1)
                        .map(part -> phrase(lemma.argument(), part).formatted(String.join(", ", part.items())))
                        .collect(Collectors.joining());
    }

    /** How the first part follows the theorem's name. */
    private static String phrase(Argument argument, ArgumentParts.Part part) {
        if (argument.about().isPresent() || argument instanceof Argument.Bound) {
            return switch (part.name()) {
                case "iterations" -> ", within %s steps";
                case "growing" -> ", as %s grows";
                default -> " %s";
            };
        }
        return argument instanceof Argument.Potential ? " of %s" : ", for %s";
    }

    /** A lemma that is {@code told} above is only named. */
    private Section section(Witness witness, Set<Lemma> told) {
        List<Entry> entries = new ArrayList<>();
        if (!witness.isConfirmed()) {
            entries.add(Entry.note(unconfirmed(witness)));
        }
        for (CheckedLemma checked : witness.lemmas()) {
            Lemma lemma = checked.lemma();
            if (told.add(lemma)) {
                entries.add(Entry.note(PlainText.clipped("By " + brief(lemma) + constants(lemma), LONGEST)));
                entries.addAll(conditions(checked.conditions()));
            } else {
                entries.add(Entry.note("By the " + WitnessWording.theorem(lemma.argument()) + " above"));
            }
        }
        String subject = WitnessWording.of(witness.subject());
        return new Section("Of " + subject, entries);
    }

    /** The conditions name all the others. */
    private String constants(Lemma lemma) {
        return Optional.ofNullable(lemma.constants().get(Constant.THRESHOLD))
                .map(value -> "; large is from " + notation.text(value) + " on")
                .orElse("");
    }

    private List<Entry> conditions(List<CheckedLemma.Checked> all) {
        List<Entry> lines = all.stream()
                .sorted(Comparator.comparing(one -> one.status() == CheckedLemma.Status.CONFIRMED))
                .map(one -> (one.status() == CheckedLemma.Status.CONFIRMED ? "✓ " : "? ")
                        + WitnessWording.of(one.demand(), notation::text, notation::clause))
                .distinct()
                .map(line -> Entry.note(PlainText.clipped(line, LONGEST)).asDetail())
                .toList();
        return lines.size() <= MOST_CONDITIONS
                ? lines
                : Findings.joined(
                        lines.subList(0, MOST_CONDITIONS),
                        List.of(Entry.note("and " + Headline.count(lines.size() - MOST_CONDITIONS, "more condition"))
                                .asDetail()));
    }
}
