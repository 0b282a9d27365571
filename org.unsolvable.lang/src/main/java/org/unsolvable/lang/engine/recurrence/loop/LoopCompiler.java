package org.unsolvable.lang.engine.recurrence.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.symbols.CallArguments;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.reason.Note;

/** From a loop of the graph to a {@link CompiledLoop}, with its mistakes, and a note wherever the analysis must approximate. */
public final class LoopCompiler {
    private final EnteredLoop entered;
    private final Advice advice;
    private final List<Note> notes = new ArrayList<>();
    private final Vocabulary vocabulary;
    private final Inputs inputs;
    private final PartialEvaluation steps;
    private final CounterPowers powers;
    private final CounterDivisors counterDivisors = new CounterDivisors();
    private final Map<Integer, Scalar> fixed = new HashMap<>();
    /** How many more helpers it needs than there is room for. */
    private int lacking;

    private LoopCompiler(EnteredLoop entered, Advice advice, int spare, Budget budget) {
        this.entered = entered;
        this.advice = advice;
        vocabulary = new Vocabulary(entered, advice.expected(), spare);
        inputs = new Inputs(vocabulary.variables().size());
        steps = new PartialEvaluation(entered, vocabulary, inputs, notes, budget);
        powers = new CounterPowers(vocabulary, budget);
    }

    /**
     * What an earlier look at the same loop has shown.
     *
     * @param expected the arguments of its calls
     * @param unsplit the places of the draws whose thresholds may lie outside their values
     */
    public record Advice(CallArguments expected, Set<Span> unsplit) {}

    /** Empty if an error was added to the notes. */
    public static Optional<CompiledLoop> compile(EnteredLoop entered, List<Note> notes, Budget budget) {
        return compile(entered, new Advice(new CallArguments(), Set.of()), notes, budget);
    }

    public static Optional<CompiledLoop> compile(EnteredLoop entered, Advice advice, List<Note> notes, Budget budget) {
        // Inputs are numbered after the variables, so it takes another look to make room for helpers.
        for (int spare = 0; ; ) {
            LoopCompiler compiler = new LoopCompiler(entered, advice, spare, budget);
            Optional<CompiledLoop> loop = Optional.empty();
            try {
                loop = compiler.translate(budget).flatMap(translated -> compiler.run(translated, budget));
            } catch (CompileError error) {
                compiler.notes.add(error.note());
            }
            if (compiler.lacking == 0) {
                notes.addAll(compiler.notes);
                return loop;
            }
            spare += compiler.lacking;
        }
    }

    /** Empty if there is no room for the helpers. */
    private Optional<LoopSteps> translate(Budget budget) {
        List<Step> start = steps.start(entered.steps().start());
        fixed.putAll(steps.enterBody());
        Proposition guard = steps.compile(
                entered.steps().guard(), entered.statement().guard().span());
        Set<Integer> readAtHead = new TreeSet<>(guard.reads());
        entered.equations()
                .forEach(claim -> Stream.of(claim.left(), claim.right())
                        .forEach(side -> readAtHead.addAll(steps.powersIn(side))));
        LoopSteps written =
                new LoopSteps(start, guard, steps.compile(entered.steps().body()));
        if (!inputs.reciprocals().isEmpty()
                || !steps.powers().isEmpty()
                || !inputs.unanalysed().isEmpty()) {
            readCounters(written, readAtHead, budget);
        }
        if (lacksRoom(powers.helpers())) {
            return Optional.empty();
        }
        Set<Integer> typed = entered.types().stream()
                .map(type -> vocabulary.variable(type.variable()).orElseThrow())
                .collect(Collectors.toSet());
        Predicate<Update> whole = update -> advice.unsplit().contains(update.span())
                || inputs.drawn(update).isPresent()
                || typed.contains(update.variable());
        Thresholds thresholds =
                new Thresholds(powers.apply(written, fixed, steps.requirements()), vocabulary, inputs, whole, budget);
        if (lacksRoom(thresholds.helpers())) {
            return Optional.empty();
        }
        LoopSteps split = thresholds.apply(steps.requirements());
        fixed.keySet().removeAll(thresholds.assignedInStart());
        return Optional.of(split);
    }

    private boolean lacksRoom(int helpers) {
        lacking = Math.max(0, helpers - vocabulary.spare());
        return lacking > 0;
    }

    /** Finds the quotients and the powers that are of counters. */
    private void readCounters(LoopSteps written, Set<Integer> readAtHead, Budget budget) {
        Clock clock = new Clock(written.body(), readAtHead, fixed, vocabulary, inputs, budget);
        // Within a larger program, the loop may have had a break.
        boolean endless = written.guard().decide(Scalar::number) == Proposition.Outcome.TRUE && entered.whole();

        steps.powers().forEach((input, power) -> {
            if (powers.add(input, power, clock)) {
                inputs.exempt(input);
            }
        });
        inputs.reciprocals()
                .forEach((input, reciprocal) -> clock.beside(input, reciprocal.divisor())
                        .ifPresent(divisor -> {
                            counterDivisors.add(
                                    input,
                                    divisor,
                                    endless && clock.isUnconditional(input),
                                    vocabulary.counterSymbol(),
                                    reciprocal.span());
                            inputs.exempt(input);
                        }));
        counterDivisors.locate(clock, inputs::isNonLinear);

        inputs.unanalysed().forEach((input, draw) -> {
            if (!TimedLoop.analyses(input, draw, clock)) {
                notes.add(draw.warning());
            }
        });
    }

    private Optional<CompiledLoop> run(LoopSteps split, Budget budget) {
        List<Step> start = vocabulary.probabilistic() ? split.start() : List.of(assigning(fixed));
        Proposition guard = split.guard();
        List<Step> body = split.body();
        Map<Integer, Integer> declared = new HashMap<>();
        DeclaredType.of(entered, vocabulary)
                .forEach(type -> declared.put(type.variable(), type.domain().size()));
        if (notes.stream().anyMatch(Note::isError)) {
            return Optional.empty();
        }
        int size = vocabulary.variables().size();
        FiniteValues values = FiniteValues.infer(size, start, body, declared);
        Guard reading = Guard.NONE;
        if (!(guard instanceof Proposition.Free) && guard.decide(Scalar::number) != Proposition.Outcome.TRUE) {
            List<Step> guarded = List.of(new Step.Branch(
                    guard, body, List.of(), entered.statement().guard().span()));
            Optional<FiniteValues> frozen =
                    freezing(guard, values, () -> FiniteValues.infer(size, start, guarded, declared));
            body = frozen.isPresent() ? guarded : body;
            values = frozen.orElse(values);
            reading = frozen.isPresent() ? Guard.FOLLOWED : Guard.LEFT_ASIDE;
        }
        Set<Integer> quotients =
                reading == Guard.FOLLOWED ? counterDivisors.open().keySet() : Set.of();
        if (vocabulary.probabilistic()
                && !(quotients.isEmpty() && inputs.unanalysed().isEmpty())) {
            CaseSplit cases = new CaseSplit(inputs, values, quotients, steps.requirements(), budget);
            body = cases.apply(body);
            values = FiniteValues.infer(size, start, body, declared);
            inputs.unanalysed()
                    .forEach((input, draw) ->
                            notes.removeIf(note -> cases.replaced().contains(input) && note == draw.warning()));
        }
        CompiledLoop loop = new CompiledLoop(
                entered,
                vocabulary,
                start,
                body,
                reading,
                reading == Guard.LEFT_ASIDE ? Optional.of(guard) : Optional.empty(),
                Map.copyOf(fixed),
                steps.symbolic(),
                Stream.of(steps.divisors(), powers.divisors(), counterDivisors.constants())
                        .flatMap(List::stream)
                        .toList(),
                steps.requirements(),
                steps.callPlaces(),
                inputs,
                new Noise(vocabulary.probabilistic() ? body : List.of(), inputs, vocabulary::isHelper),
                new Finiteness(values, start, body, inputs, vocabulary::isHelper),
                powers,
                counterDivisors,
                steps.hasPartialConstants() || inputs.nonLinear().findAny().isPresent());
        notes.addAll(new Approximations(loop).notes());
        return Optional.of(loop);
    }

    private Step assigning(Map<Integer, Scalar> values) {
        return new Step.Assign(IntStream.range(0, values.size())
                .mapToObj(
                        v -> new Update(v, new RightSide.Plain(Polynomial.of(values.get(v))), vocabulary.assignment(v)))
                .toList());
    }

    /**
     * The values under the guard, if it reads only finite-valued variables. In a probabilistic loop the guard may be what
     * keeps them finite. A deterministic loop gains nothing by that: its results hold as long as it runs, and x = n says
     * more than a table.
     */
    private Optional<FiniteValues> freezing(Proposition guard, FiniteValues unguarded, Supplier<FiniteValues> guarded) {
        Predicate<FiniteValues> decides = values -> guard.atoms()
                .allMatch(
                        atom -> Valuations.deciding(atom, values.atHead()::get).isPresent());
        return vocabulary.probabilistic() || decides.test(unguarded)
                ? Optional.of(guarded.get()).filter(decides)
                : Optional.empty();
    }
}
