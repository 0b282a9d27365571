package org.unsolvable.lang.analysis.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.symbols.CallArguments;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Guard;

/** From a program to a {@link CompiledLoop}, with its mistakes, and a note wherever the analysis must approximate. */
public final class LoopCompiler {
    private final EnteredLoop entered;
    private final Advice advice;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Vocabulary vocabulary;
    private final Inputs inputs;
    private final StepCompiler steps;

    private LoopCompiler(EnteredLoop entered, Advice advice, int spare, Budget budget) {
        this.entered = entered;
        this.advice = advice;
        vocabulary = new Vocabulary(entered, advice.expected(), spare);
        inputs = new Inputs(vocabulary.variables().size());
        steps = new StepCompiler(vocabulary, inputs, diagnostics, budget);
    }

    /**
     * What an earlier look at the same loop has shown.
     *
     * @param expected the arguments of its calls
     * @param unsplit the places of the draws whose thresholds may lie outside their values
     */
    public record Advice(CallArguments expected, Set<Span> unsplit) {}

    /** Empty if an error was added to the diagnostics. */
    public static Optional<CompiledLoop> compile(EnteredLoop entered, List<Diagnostic> diagnostics, Budget budget) {
        return compile(entered, new Advice(new CallArguments(), Set.of()), diagnostics, budget);
    }

    public static Optional<CompiledLoop> compile(
            EnteredLoop entered, Advice advice, List<Diagnostic> diagnostics, Budget budget) {
        LoopCompiler compiler = new LoopCompiler(entered, advice, 0, budget);
        try {
            Translation translation = compiler.translate(budget);
            if (translation.helpers() > 0) {
                // Inputs are numbered after the variables, so room for helpers must be made first.
                compiler = new LoopCompiler(entered, advice, translation.helpers(), budget);
                translation = compiler.translate(budget);
            }
            return compiler.run(translation, budget);
        } catch (CompileError error) {
            compiler.diagnostics.add(error.diagnostic());
            return Optional.empty();
        } finally {
            diagnostics.addAll(compiler.diagnostics);
        }
    }

    /** The steps, and the changes that they need. */
    private record Translation(LoopSteps steps, Map<Integer, Scalar> fixed, Thresholds thresholds) {
        int helpers() {
            return thresholds.helpers();
        }
    }

    private Translation translate(Budget budget) {
        List<Step> start = steps.start(entered.start());
        Map<Integer, Scalar> fixed = steps.enterBody();
        LoopSteps written = new LoopSteps(start, steps.compile(entered.guard()), steps.compile(entered.body()));
        Set<String> typed =
                entered.types().stream().map(type -> type.variable().name()).collect(Collectors.toSet());
        Predicate<Update> whole = update -> advice.unsplit().contains(update.span())
                || inputs.drawn(update).isPresent()
                || typed.contains(vocabulary.variables().get(update.variable()));
        return new Translation(written, fixed, new Thresholds(written, vocabulary, whole, budget));
    }

    private Optional<CompiledLoop> run(Translation translation, Budget budget) {
        LoopSteps split = translation.thresholds().apply(steps.requirements());
        List<Step> written = split.start();
        Map<Integer, Scalar> fixed = new HashMap<>(translation.fixed());
        fixed.keySet().removeAll(translation.thresholds().assignedInStart());
        List<Step> start = vocabulary.probabilistic() ? written : List.of(assigning(fixed));
        Proposition guard = split.guard();
        List<Step> body = split.body();
        Map<Integer, Integer> declared = new HashMap<>();
        for (Program.Type type : entered.types()) {
            DeclaredType compiled = DeclaredType.of(type, vocabulary, budget);
            declared.put(compiled.variable(), compiled.domain().size());
        }
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            return Optional.empty();
        }
        int size = vocabulary.variables().size();
        FiniteValues values = FiniteValues.infer(size, start, body, declared);
        Guard reading = Guard.NONE;
        if (!(guard instanceof Proposition.Free)
                && guard.decide(RightSideCompiler::number) != Proposition.Outcome.TRUE) {
            List<Step> guarded = List.of(
                    new Step.Branch(guard, body, List.of(), entered.guard().span()));
            Optional<FiniteValues> frozen =
                    freezing(guard, values, () -> FiniteValues.infer(size, start, guarded, declared));
            body = frozen.isPresent() ? guarded : body;
            values = frozen.orElse(values);
            reading = frozen.isPresent() ? Guard.FOLLOWED : Guard.LEFT_ASIDE;
        }
        CompiledLoop loop = new CompiledLoop(
                vocabulary,
                start,
                written,
                body,
                reading,
                reading == Guard.LEFT_ASIDE ? Optional.of(guard) : Optional.empty(),
                Map.copyOf(fixed),
                steps.symbolic(),
                steps.divisors(),
                steps.requirements(),
                steps.callPlaces(),
                inputs,
                new Noise(vocabulary.probabilistic() ? body : List.of(), inputs, vocabulary::isHelper),
                new Finiteness(values, start, body, inputs, vocabulary::isHelper));
        diagnostics.addAll(new Approximations(entered, loop).notes());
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
