package org.unsolvable.lang.engine.recurrence.verify.existence;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.FiniteValues;
import org.unsolvable.lang.engine.recurrence.loop.Inputs;
import org.unsolvable.lang.engine.recurrence.loop.Step;
import org.unsolvable.lang.engine.recurrence.loop.Update;
import org.unsolvable.lang.engine.recurrence.loop.operator.RecurrenceOperator;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;

/** The inputs that may lack some of their moments, and the variables that they reach. All others have every moment. */
final class HeavyTails {
    private final RecurrenceOperator operator;
    private final CompiledLoop loop;
    private final Set<Integer> heavy;

    HeavyTails(RecurrenceOperator operator) {
        this.operator = operator;
        loop = operator.loop();
        List<Step> steps =
                Stream.concat(loop.start().stream(), loop.body().stream()).toList();
        List<Integer> inputs = IntStream.range(
                        loop.size(), loop.probabilistic() ? loop.inputs().end() : 0)
                .boxed()
                .toList();
        // Whatever a branch assigns, or an input reaches, is taken to be random.
        Set<Integer> random = inputs.isEmpty()
                ? Set.of()
                : reached(
                        steps,
                        Stream.of(
                                        inputs.stream(),
                                        Step.updates(steps).stream()
                                                .filter(Update::isRandom)
                                                .map(Update::variable),
                                        Step.branches(steps).stream().flatMap(branch -> branch.assigned().stream()))
                                .flatMap(sources -> sources));
        heavy = reached(steps, inputs.stream().filter(input -> isHeavy(input, random)));
    }

    private boolean isHeavy(int input, Set<Integer> random) {
        return loop.inputs().get(input).accept(new Inputs.Visitor<Boolean>() {
            @Override
            public Boolean finite(Inputs.Finite finite) {
                return false;
            }

            @Override
            public Boolean drawn(Inputs.Drawn drawn) {
                return false;
            }

            @Override
            public Boolean reciprocal(Inputs.Reciprocal reciprocal) {
                return loop.inputs().isNonLinear(input);
            }

            @Override
            public Boolean operation(Inputs.Operation operation) {
                return loop.inputs().isNonLinear(input)
                        && operation
                                .function()
                                .filter(function -> function != StandardFunction.LOG)
                                .isEmpty();
            }

            @Override
            public Boolean arbitrary(Inputs.Arbitrary arbitrary) {
                return operator.drawBehind(input).isEmpty();
            }

            @Override
            public Boolean call(Inputs.Call call) {
                return call.function() == Transcendental.EXP
                        && (loop.isFree(input)
                                ? call.argument().holds(v -> random.contains(v) && !isFinite(v))
                                : !operator.expectations().isLight(call.argument()));
            }
        });
    }

    private boolean isFinite(int variable) {
        FiniteValues values = loop.finiteness().values();
        return values.atHead().containsKey(variable)
                && !values.isSometimesMany(variable)
                && loop.fixedAtStart().containsKey(variable);
    }

    /** All that depends on one of the sources.  A sine is bounded, so its argument does not count. */
    private Set<Integer> reached(List<Step> steps, Stream<Integer> sources) {
        Set<Integer> found = sources.collect(Collectors.toCollection(HashSet::new));
        for (int size = 0; size < found.size(); ) {
            size = found.size();
            loop.inputs()
                    .nonLinear()
                    .filter(input -> !Collections.disjoint(loop.inputs().reads(input), found))
                    .forEach(found::add);
            Step.updates(steps).stream()
                    .filter(update -> !Collections.disjoint(update.reads(), found))
                    .forEach(update -> found.add(update.variable()));
        }
        return found;
    }

    boolean contains(int variable) {
        return heavy.contains(variable)
                || loop.inputs().isInput(variable)
                        && operator.drawBehind(variable)
                                .filter(draw -> !Collections.disjoint(draw.reads(), heavy))
                                .isPresent();
    }
}
