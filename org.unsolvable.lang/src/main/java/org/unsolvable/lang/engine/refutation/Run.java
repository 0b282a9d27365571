package org.unsolvable.lang.engine.refutation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.ir.Wrapping;
import org.unsolvable.lang.ir.distribution.Support;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.RunEvent;
import org.unsolvable.lang.semantics.Interpreter;
import org.unsolvable.lang.semantics.Scheduler;

/** One exact run, which evaluates every claim that it passes, and keeps its decisions so that it can be replayed. */
final class Run implements Scheduler<RunValue> {
    private final ControlFlowGraph flow;
    private final Decider decider;
    private final Listener listener;
    private final Budget budget;
    private final ExactNumbers numbers;
    private final Interpreter<RunValue> interpreter;
    private final List<Rational> decisions = new ArrayList<>();
    private int decisionsAtMark;
    private int retries;
    private boolean wrapped;

    /** The choice whose option is being evaluated. */
    private Optional<Node.Mixture> choosing = Optional.empty();

    /** Hears what a run meets. */
    interface Listener {
        /** Gives whether the run goes on. */
        boolean visits(Location point, Run run);

        void fails(Obligation obligation, Run run);

        default void decides(Span place, RunEvent.Kind kind, Rational value) {}

        /** How often a run that an assumption blocks may decide anew. */
        default int retries() {
            return 0;
        }
    }

    Run(ControlFlowGraph flow, Decider decider, Listener listener, int mostBits, Budget budget) {
        this.flow = flow;
        this.decider = decider;
        this.listener = listener;
        this.budget = budget;
        numbers = new ExactNumbers(mostBits);
        interpreter = new Interpreter<>(flow, numbers, this);
    }

    /** Every symbol that is live at the point needs a value. */
    void from(Location point, Map<Integer, Rational> values) {
        values.forEach((symbol, value) -> interpreter.set(symbol, RunValue.of(value)));
        interpreter.moveTo(flow.nodeOf(point));
        while (follow(true)
                        .filter(fate -> fate == Interpreter.Fate.BLOCKED || fate == Interpreter.Fate.REJECTED)
                        .isPresent()
                && decisions.size() > decisionsAtMark
                && retries-- > 0) {
            interpreter.rollBack();
            decisions.subList(decisionsAtMark, decisions.size()).clear();
        }
    }

    /** Empty if the listener ends it. {@code own} is false within a claim. */
    private Optional<Interpreter.Fate> follow(boolean own) {
        while (true) {
            budget.spend(1);
            Node node = interpreter.node();
            if (node instanceof Node.Probe probe) {
                check(probe);
                continue;
            } else if (node instanceof Node.Failure failure) {
                tellChoice(Optional.empty());
                listener.fails(failure.obligation(), this);
            }
            Optional<Interpreter.Fate> fate = interpreter.step();
            if (fate.isPresent() || node instanceof Node.Cut cut && !visit(cut.point())) {
                return fate;
            } else if (node instanceof Node.Mixture mixture) {
                choosing = Optional.of(mixture);
            } else if (node instanceof Node.Assign) {
                tellChoice(choosing.flatMap(mixture -> value(mixture.outcome())).map(RunValue::exact));
            } else if (own
                    && node instanceof Node.Define define
                    && define.definition() instanceof Definition.Division division) {
                wrapped |= Wrapping.modulus(division).isPresent()
                        && !Rational.ZERO.equals(
                                value(division.symbol()).orElseThrow().exact());
            }
        }
    }

    private void check(Node.Probe probe) {
        boolean sure = numbers.isSure();
        interpreter.moveTo(probe.side());
        follow(false);
        numbers.setSure(sure);
        interpreter.moveTo(probe.next());
    }

    private boolean visit(Location point) {
        interpreter.mark();
        decisionsAtMark = decisions.size();
        retries = listener.retries();
        return listener.visits(point, this);
    }

    private void tellChoice(Optional<Rational> value) {
        choosing.ifPresent(mixture -> listener.decides(
                mixture.span(),
                value.isPresent() ? RunEvent.Kind.CHOICE : RunEvent.Kind.OPTION,
                value.orElseGet(() -> decisions.get(decisions.size() - 1).plus(Rational.ONE))));
        choosing = Optional.empty();
    }

    Optional<RunValue> value(int symbol) {
        return interpreter.value(symbol);
    }

    List<Rational> decisions() {
        return decisions;
    }

    /** See {@link ExactNumbers#isSure}. */
    boolean isSure() {
        return numbers.isSure();
    }

    /** Whether a remainder by a {@link Wrapping} modulus has changed a value. */
    boolean hasWrapped() {
        return wrapped;
    }

    private Optional<Rational> decided(Optional<Rational> decision) {
        decision.ifPresent(decisions::add);
        return decision;
    }

    private Rational told(Span place, RunEvent.Kind kind, Rational value) {
        listener.decides(place, kind, value);
        return value;
    }

    @Override
    public Optional<Boolean> star(int node, Node.Fork fork) {
        return decided(decider.star(fork))
                .map(outcome -> !told(fork.span(), RunEvent.Kind.STAR, outcome.isZero() ? outcome : Rational.ONE)
                        .isZero());
    }

    @Override
    public Optional<Integer> option(List<RunValue> probabilities) {
        return RunValue.exactly(probabilities).flatMap(known -> {
            List<Integer> possible = IntStream.range(0, known.size())
                    .filter(i -> !known.get(i).isZero())
                    .boxed()
                    .toList();
            return decided(decider.option(possible))
                    .flatMap(number -> possible.stream()
                            .filter(i -> Rational.of(i).equals(number))
                            .findFirst());
        });
    }

    @Override
    public Optional<RunValue> any(Definition.Arbitrary arbitrary) {
        return decided(decider.any(arbitrary))
                .filter(value -> switch (arbitrary.set()) {
                    case NAT -> value.isInteger() && value.signum() >= 0;
                    case INT -> value.isInteger();
                    case REAL -> true;
                })
                .map(value -> RunValue.of(told(arbitrary.span(), RunEvent.Kind.FREE_VALUE, value)));
    }

    @Override
    public Optional<RunValue> draw(Definition.Draw draw, List<RunValue> arguments) {
        return RunValue.exactly(arguments).flatMap(known -> {
            Support support = new Support(
                    draw.distribution(),
                    Polynomials.variable(0),
                    known.stream().map(Polynomial::of).toList());
            Optional<Rational> only =
                    draw.distribution().onlyValue(support.arguments()).map(Polynomials::constantTerm);
            boolean continuous = draw.distribution().isContinuous() && only.isEmpty();
            numbers.setSure(isSure() && (continuous || arguments.stream().noneMatch(RunValue::continuous)));
            return decided(decider.draw(support).map(only::orElse))
                    .filter(value ->
                            only.isPresent() || support.inner().holds(side -> Polynomials.value(side, symbol -> value)))
                    .map(value -> new RunValue(told(draw.span(), RunEvent.Kind.DRAW, value), 0, continuous));
        });
    }
}
