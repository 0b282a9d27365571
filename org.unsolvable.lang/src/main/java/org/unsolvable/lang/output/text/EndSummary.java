package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.output.wording.FaultLines;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.order.GrowthOrder;

/** What a headline says of how a loop or a program ends. */
record EndSummary(ExitText exit) {
    private static final int LONGEST = 44;

    private Optional<Termination> told() {
        return TerminationText.told(Optional.of(exit.termination()))
                .filter(found -> !found.why().isEmpty() && !exit.loopless());
    }

    /** Whether it is written to end. */
    boolean isGuarded() {
        return told().isPresent() || exit.loopless();
    }

    Stream<String> trouble() {
        List<Integer> faults = exit.termination().faults();
        return Stream.concat(
                told().filter(found -> found.verdict() == Termination.Ending.MAY_NOT_END).map(this::hang).stream(),
                Stream.of(faults)
                        .filter(lines -> !lines.isEmpty())
                        .map(lines -> "may fault in " + FaultLines.of(lines)));
    }

    private String hang(Termination found) {
        return found.probability()
                .filter(chance -> exit.probabilistic()
                        && found.faults().isEmpty()
                        && !chance.equals(Formula.of(0))
                        && !endsIfAssumed())
                .flatMap(this::brief)
                .map(chance -> "ends only with probability " + chance + proviso(found))
                .orElseGet(() -> "may hang"
                        + found.hang()
                                .map(hang -> Headline.inputs(hang.inputs(), exit.notation()))
                                .orElse(""));
    }

    Stream<String> ending() {
        return told().stream()
                .flatMap(found -> switch (found.verdict()) {
                    case SURELY -> Stream.of(time(found).orElse("ends"));
                    case FINITE_MEAN -> Stream.of(time(found).orElse("ends in finite mean time"));
                    case ALMOST_SURELY -> Stream.of(time(found).orElse("ends with probability 1"));
                    case UNKNOWN -> Stream.of(conditionally(found).orElse("not known to end"));
                    case MAY_NOT_END -> conditionally(found).stream();
                })
                .flatMap(this::besideFaults);
    }

    /** Whether it ends with probability 1 under the conditions of its running time. */
    private boolean endsIfAssumed() {
        return exit.termination().probability().equals(Optional.of(Formula.of(1)));
    }

    private Optional<String> conditionally(Termination found) {
        return Optional.of(found)
                .filter(any -> endsIfAssumed() && found.faults().isEmpty())
                .map(any -> time(found).orElse("ends with probability 1" + proviso(found)));
    }

    /** Where all runs may fault, that the others end says nothing. */
    private Stream<String> besideFaults(String words) {
        Termination found = exit.termination();
        return found.faults().isEmpty() || !found.ends()
                ? Stream.of(words)
                : time(found).stream().map(time -> "otherwise " + time);
    }

    private Optional<String> time(Termination found) {
        if (found.expectedIterations()
                .filter(Formula.Infinity.class::isInstance)
                .isPresent()) {
            return Optional.of("ends with probability 1, in infinite mean time" + proviso(found));
        }
        Bounds bounds = found.expectedIterationsBounds().orElse(Bounds.NONE);
        Optional<String> exact = found.expectedIterations().flatMap(this::brief);
        // Bounds beside an exact count hold without its conditions.
        boolean unconditional = exact.isEmpty()
                && found.expectedIterations().isPresent()
                && bounds.upper().isPresent();
        return exact.or(() -> range(bounds).filter(range -> saysMoreThanTheOrder(bounds, range)))
                .or(this::order)
                .or(() -> range(bounds))
                .map(count -> "ends after " + count + (count.equals("1") ? " iteration" : " iterations")
                        + exit.inAll()
                        + (exit.probabilistic() ? " on average" : "") + (unconditional ? "" : proviso(found)));
    }

    private Optional<String> range(Bounds bounds) {
        return bounds.upper()
                .flatMap(this::brief)
                .map(high -> bounds.lower()
                                .flatMap(this::brief)
                                .map(low -> low.equals(high) ? "" : low + " to ")
                                .orElse("at most ")
                        + high);
    }

    /** So it does if it is constant, or is short and grows at both ends. */
    private boolean saysMoreThanTheOrder(Bounds bounds, String range) {
        return exit.order().filter(GrowthOrder::isConstant).isPresent()
                || range.length() <= LONGEST / 2
                        && exit.hasGrowingLowerBound()
                        && bounds.lower().flatMap(this::brief).isPresent();
    }

    private Optional<String> order() {
        return exit.order().map(order -> OrderText.of(order, exit.notation())).filter(text -> text.length() <= LONGEST);
    }

    private String proviso(Termination found) {
        return new AssumptionEntries(found.after().assumptions(), exit.notation())
                .inOneLine()
                .after(" if ")
                .text();
    }

    private Optional<String> brief(Formula value) {
        return exit.decimals()
                .beside(value)
                .filter(digits -> exit.notation().text(value).length() > LONGEST / 4)
                .map(digits -> "about " + digits)
                .or(() -> Optional.of(exit.notation().text(value))
                        .filter(text -> text.length() <= LONGEST && !Decimals.hasLongNumber(value)));
    }

    /** Present if it is known at the end. */
    Optional<String> valueOf(Formula subject) {
        return exit.figure(subject)
                .flatMap(FigureText::headline)
                .map(text -> text + (exit.termination().ends() ? "" : ", given that it ends"))
                .or(() -> derivedValueOf(subject));
    }

    private Optional<String> derivedValueOf(Formula subject) {
        return exit.known(subject).stream().findFirst().map(value -> {
            String text = exit.entry(value, "").text();
            return value.cases().isEmpty() && text.length() <= 2 * LONGEST
                    ? text + " at the end" + exit.conditionOf(value).after(" ").text()
                            + (exit.termination().ends()
                                            || endsIfAssumed()
                                                    && !value.assumptions().isEmpty()
                                    ? ""
                                    : ", given that it ends")
                    : exit.notation().text(value.subject()) + " has a formula at the end";
        });
    }
}
