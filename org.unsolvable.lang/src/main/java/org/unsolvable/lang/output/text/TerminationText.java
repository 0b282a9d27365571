package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.output.wording.FaultLines;
import org.unsolvable.lang.report.Observations;
import org.unsolvable.lang.report.Termination;

/** A verdict on termination, in words. A loop that is written to go on for ever gets none. */
final class TerminationText {
    private static final int LONGEST_REASON = 700;

    private TerminationText() {}

    static Section section(Optional<Termination> termination, Optional<Observations> observations) {
        return new Section(
                "Termination",
                told(termination).stream()
                        .flatMap(found -> Stream.concat(
                                Stream.of(verdict(found, observations.isPresent()) + ": "
                                        + PlainText.clipped(found.why(), LONGEST_REASON)),
                                wayOut(found)))
                        .map(Entry::note)
                        .toList());
    }

    /** For the whole program, where each loop gives its own reason below. */
    static Section ofProgram(Optional<Termination> termination, Optional<Observations> observations) {
        return new Section(
                "Termination",
                told(termination).stream()
                        .map(found -> Entry.note(verdict(found, observations.isPresent())))
                        .toList());
    }

    /** For the hover, whose title already says if it is unknown. */
    static List<Entry> reason(Optional<Termination> termination, Optional<Observations> observations, int longest) {
        return told(termination).filter(found -> found.verdict() != Termination.Ending.UNKNOWN).stream()
                .flatMap(found -> Stream.concat(
                        Stream.of(PlainText.clipped(
                                verdict(found, observations.isPresent()) + ": " + found.why(), longest)),
                        wayOut(found)))
                .map(Entry::note)
                .toList();
    }

    private static Stream<String> wayOut(Termination termination) {
        return termination.hang().stream()
                .map(Termination.Hang::source)
                .flatMap(Optional::stream)
                .map(condition -> "It ends under 'assume " + condition + "'");
    }

    static Optional<Termination> told(Optional<Termination> termination) {
        return termination.filter(found -> !found.isEndless());
    }

    private static String verdict(Termination termination, boolean observes) {
        String otherwise = (observes ? ", or is rejected" : "")
                + (termination.faults().isEmpty() ? "" : ", or faults in " + FaultLines.of(termination.faults()));
        String ends = "ends" + otherwise;
        String likely = "It " + ends + (otherwise.isEmpty() ? "" : ",") + " with probability 1";
        return switch (termination.verdict()) {
            case SURELY -> "Every run " + ends;
            case FINITE_MEAN -> likely + ", in finite mean time";
            case ALMOST_SURELY -> likely;
            case MAY_NOT_END -> "It may run for ever";
            case UNKNOWN -> "Whether it ends is unknown";
        };
    }
}
