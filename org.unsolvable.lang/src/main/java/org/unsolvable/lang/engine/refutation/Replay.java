package org.unsolvable.lang.engine.refutation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Loop;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.Helpers;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.RefutationLimits;
import org.unsolvable.lang.report.RunEvent;
import org.unsolvable.lang.report.formula.Formula;

/** A run that the exact interpreter has followed to where it breaks an obligation.
 *
 * @param steps its first and its last ones
 * @param state the variables where it fails
 * @param iteration of the loop around the obligation, since that was entered
 */
public record Replay(RunChoices witness, List<Step> steps, SortedMap<Integer, Rational> state, OptionalInt iteration) {
    private static final int MOST_SHRINKS = 150;
    private static final int FIRST_STEPS = 6;
    private static final int LAST_STEPS = 6;

    /** {@code skipped} steps are left out before it. */
    public record Step(int line, int skipped, RunEvent event, SortedMap<Integer, Rational> state) {}

    /** Empty unless the run is sure to break the obligation. */
    public static Optional<Replay> of(ControlFlowGraph flow, Obligation obligation, RunChoices witness, Budget budget) {
        return new Recorder(flow, obligation, witness, RefutationLimits.REPLAY_VISITS).run(budget);
    }

    /** The same failure, with numbers as small as a few further runs can make them. */
    static Optional<Replay> smallest(
            ControlFlowGraph flow, Obligation obligation, RunChoices witness, int mostVisits, Budget budget) {
        Recorder first = new Recorder(flow, obligation, witness, Math.min(mostVisits, RefutationLimits.REPLAY_VISITS));
        Optional<Replay> best = first.run(budget);
        int tries = Math.min(MOST_SHRINKS, RefutationLimits.REPLAY_VISITS / (first.visits + 1) / 4);
        for (boolean shrunk = best.isPresent(); shrunk; ) {
            shrunk = false;
            for (Iterator<RunChoices> smaller =
                            smaller(best.orElseThrow().witness()).iterator();
                    !shrunk && smaller.hasNext() && tries-- > 0; ) {
                Optional<Replay> found =
                        new Recorder(flow, obligation, smaller.next(), 2 * first.visits + 20).run(budget);
                shrunk = found.isPresent();
                best = shrunk ? found : best;
            }
        }
        return best;
    }

    private static Stream<RunChoices> smaller(RunChoices witness) {
        Stream<RunChoices> inputs = witness.inputs().entrySet().stream()
                .flatMap(input -> smaller(input.getValue()).map(value -> {
                    SortedMap<Integer, Rational> changed = new TreeMap<>(witness.inputs());
                    changed.put(input.getKey(), value);
                    return new RunChoices(changed, witness.decisions());
                }));
        Stream<RunChoices> decisions = IntStream.range(
                        0, Math.min(FIRST_STEPS, witness.decisions().size()))
                .boxed()
                .flatMap(i -> smaller(witness.decisions().get(i)).map(value -> {
                    List<Rational> changed = new ArrayList<>(witness.decisions());
                    changed.set(i, value);
                    return new RunChoices(witness.inputs(), changed);
                }));
        return Stream.concat(inputs, decisions);
    }

    private static Stream<Rational> smaller(Rational value) {
        Rational half = Rational.of(1, 2);
        return Stream.of(
                        Rational.ZERO,
                        Rational.ONE,
                        Rational.ONE.negate(),
                        half,
                        Rational.of(value.times(half).floor()),
                        Rational.of(value.floor()),
                        value.minus(Rational.of(value.signum())))
                .filter(other -> RunChoices.size(other) < RunChoices.size(value))
                .distinct();
    }

    private static final class Recorder implements Run.Listener {
        private final ControlFlowGraph flow;
        private final Obligation obligation;
        private final RunChoices witness;
        private final int mostVisits;
        private final Map<Loop, Integer> iterations = new HashMap<>();
        private final List<Step> first = new ArrayList<>();
        private final Deque<Step> last = new ArrayDeque<>();
        private Optional<Replay> found = Optional.empty();
        private Location previous;
        private int visits;
        private int skipped;

        Recorder(ControlFlowGraph flow, Obligation obligation, RunChoices witness, int mostVisits) {
            this.flow = flow;
            this.obligation = obligation;
            this.witness = witness;
            this.mostVisits = mostVisits;
            previous = flow.start();
        }

        Optional<Replay> run(Budget budget) {
            new Run(
                            flow,
                            new RecordedDecisions(witness.decisions().iterator()),
                            this,
                            RefutationLimits.REPLAY_BITS,
                            budget)
                    .from(flow.start(), witness.inputs());
            return found;
        }

        @Override
        public boolean visits(Location point, Run run) {
            if (point.kind() == Location.Kind.HEAD && found.isEmpty()) {
                Loop loop = point.loop().orElseThrow();
                iterations.put(loop, loop.holds(previous) ? iterations.get(loop) + 1 : 0);
                add(new Step(
                        point.span().line(),
                        0,
                        new RunEvent(RunEvent.Kind.ITERATION, Formula.of(iterations.get(loop))),
                        values(loop.assigned().stream().filter(variable -> !flow.isLeftOver(variable, point)), run)));
            }
            previous = point;
            return found.isEmpty() && visits++ < mostVisits;
        }

        @Override
        public void decides(Span place, RunEvent.Kind kind, Rational value) {
            add(new Step(place.line(), 0, new RunEvent(kind, FormulaWriter.number(value)), new TreeMap<>()));
        }

        private void add(Step step) {
            (first.size() < FIRST_STEPS ? first : last).add(step);
            if (last.size() > LAST_STEPS) {
                last.removeFirst();
                skipped++;
            }
        }

        @Override
        public void fails(Obligation broken, Run run) {
            if (broken.id() == obligation.id() && found.isEmpty() && run.isSure()) {
                List<Step> steps = new ArrayList<>(first);
                last.forEach(step -> steps.add(
                        steps.size() == FIRST_STEPS
                                ? new Step(step.line(), skipped, step.event(), step.state())
                                : step));
                found = Optional.of(new Replay(
                        new RunChoices(witness.inputs(), List.copyOf(run.decisions())),
                        steps,
                        values(IntStream.range(0, flow.names().variables()).boxed(), run),
                        obligation
                                .loop()
                                .map(loop -> OptionalInt.of(iterations.get(loop)))
                                .orElse(OptionalInt.empty())));
            }
        }

        private SortedMap<Integer, Rational> values(Stream<Integer> variables, Run run) {
            SortedMap<Integer, Rational> values = new TreeMap<>();
            variables
                    .filter(variable -> !Helpers.isHelper(flow.names().name(variable)))
                    .forEach(variable ->
                            run.value(variable).map(RunValue::exact).ifPresent(value -> values.put(variable, value)));
            return values;
        }
    }
}
