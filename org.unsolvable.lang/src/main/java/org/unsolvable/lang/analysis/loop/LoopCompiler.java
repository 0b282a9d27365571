package org.unsolvable.lang.analysis.loop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.symbols.CallArguments;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Guard;

/** From a program to a {@link CompiledLoop}, with its mistakes, and a note wherever the analysis must approximate. */
public final class LoopCompiler {
    private final EnteredLoop entered;
    private final List<Diagnostic> diagnostics;
    private final Vocabulary vocabulary;
    private final Inputs inputs;
    private final StepCompiler steps;

    private LoopCompiler(EnteredLoop entered, CallArguments expected, List<Diagnostic> diagnostics, Budget budget) {
        this.entered = entered;
        this.diagnostics = diagnostics;
        vocabulary = new Vocabulary(entered, expected);
        inputs = new Inputs(vocabulary.variables().size());
        steps = new StepCompiler(vocabulary, inputs, diagnostics, budget);
    }

    /** Empty if an error was added to the diagnostics. */
    public static Optional<CompiledLoop> compile(EnteredLoop entered, List<Diagnostic> diagnostics, Budget budget) {
        return compile(entered, new CallArguments(), diagnostics, budget);
    }

    /** {@code expected} are the arguments of calls that an earlier look at the same loop met. */
    public static Optional<CompiledLoop> compile(
            EnteredLoop entered, CallArguments expected, List<Diagnostic> diagnostics, Budget budget) {
        try {
            return new LoopCompiler(entered, expected, diagnostics, budget).run(budget);
        } catch (CompileError error) {
            diagnostics.add(error.diagnostic());
            return Optional.empty();
        }
    }

    private Optional<CompiledLoop> run(Budget budget) {
        List<Step> written = steps.compile(entered.start());
        Map<Integer, Scalar> fixed = steps.enterBody();
        List<Step> start = vocabulary.probabilistic() ? written : List.of(assigning(fixed));
        Proposition guard = steps.compile(entered.guard());
        List<Step> body = steps.compile(entered.body());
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
                fixed,
                steps.symbolic(),
                steps.divisors(),
                steps.requirements(),
                steps.callPlaces(),
                inputs,
                new Noise(vocabulary.probabilistic() ? body : List.of(), inputs),
                new Finiteness(values, start, body, inputs));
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
