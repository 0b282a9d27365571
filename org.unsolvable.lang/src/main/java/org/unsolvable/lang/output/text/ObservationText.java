package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Observations;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** What is said of the observations of a program, and beside the figures that are given them. */
record ObservationText(Optional<Observations> observations, ExitText exit) {
    static final String GIVEN = "given the observations";

    static final String SO_FAR = GIVEN + " so far";

    static final String PROBABILITY = "probability of the observations";
    private static final int LONGEST_IN_HEADLINE = 20;

    static ObservationText of(LoopReport report) {
        return new ObservationText(report.observations(), ExitText.of(report));
    }

    /** Beside the means of a loop at an iteration. */
    static Stream<String> reservation(LoopReport report) {
        return report.observations().stream()
                .filter(any -> report.structure().probabilistic())
                .map(all -> all.areAllAfter(report.structure().extent())
                        ? "before the observation in line " + all.lines().get(0)
                        : SO_FAR);
    }

    /** {@code loop} is the first, whose iterations the probability so far is about. */
    Section section(LoopReport loop, OptionalInt at) {
        Optional<GoalAnswer.Solved> soFar = observations
                .flatMap(Observations::soFar)
                .filter(found -> Formulas.names(found.closedForm())
                                .contains(loop.symbols().counter())
                        || total().isEmpty());
        List<Entry> entries = new ArrayList<>(total());
        soFar.ifPresent(found -> {
            Remark aside = Remark.joined(
                    "; ",
                    Stream.concat(
                                    Stream.of("from iteration " + found.validFrom())
                                            .filter(any -> found.validFrom() > 0),
                                    Stream.of(Findings.WITHOUT_GUARD)
                                            .filter(any -> loop.structure().isWithoutGuard()))
                            .map(Remark::of)
                            .toList());
            entries.add(exit.line(
                    upTo(loop.symbols().counter()), Optional.of(found.closedForm()), Optional.empty(), aside));
            found.valueAt()
                    .filter(any -> at.isPresent())
                    .ifPresent(value -> entries.add(exit.line(
                            upTo(String.valueOf(at.orElse(0))),
                            Optional.of(value),
                            Optional.empty(),
                            Remark.of(loop.structure().isWithoutGuard() ? Findings.WITHOUT_GUARD : ""))));
        });
        observations.stream()
                .flatMap(all -> all.figures().stream())
                .forEach(figure -> entries.addAll(
                        FigureText.ofObservations(figure, exit, loop.structure().isWithoutGuard())
                                .entries()));
        observations
                .filter(any -> entries.isEmpty())
                .ifPresent(all -> entries.add(Entry.note(
                        PROBABILITY + ": no value found; " + all.probability().how())));
        return new Section("Observations", entries);
    }

    static String upTo(String iteration) {
        return PROBABILITY + " up to iteration " + iteration;
    }

    /** That an endless loop rejects every run at last is no news. */
    private Optional<ExitValue> known() {
        return observations
                .filter(all -> all.impossible()
                        || !all.probability().value().equals(Optional.of(Formula.of(0)))
                        || all.soFar().isEmpty())
                .map(Observations::probability)
                .filter(ExitValue::isKnown);
    }

    private List<Entry> total() {
        return known().stream()
                .flatMap(ExitText::byCases)
                .map(value ->
                        exit.line(PROBABILITY, value.value(), value.bounds(), exit.condition(value.assumptions())))
                .toList();
    }

    private boolean isAboutIterations(Observations all) {
        return exit.termination().isEndless() && all.soFar().isPresent();
    }

    Stream<String> trouble() {
        return observations.filter(Observations::impossible).stream().map(any -> "the observations have probability 0");
    }

    /** It ends a headline, whose figures it is about. */
    String proviso() {
        return observations
                .filter(all -> !all.impossible())
                .map(all -> " · "
                        + known().filter(chance -> chance.assumptions().isEmpty())
                                .flatMap(ExitValue::value)
                                .filter(chance -> !chance.equals(Formula.of(0)))
                                .map(exit.notation()::text)
                                .filter(text -> text.length() <= LONGEST_IN_HEADLINE)
                                .map(text -> "given observations of probability " + text)
                                .orElse(isAboutIterations(all) ? SO_FAR : GIVEN))
                .orElse("");
    }
}
