package org.unsolvable.lang.analysis.loop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.budget.Budget;

/** From a program to a {@link CompiledLoop}, with its mistakes, and a note wherever the analysis must approximate. */
public final class LoopCompiler {
    private final EnteredLoop entered;
    private final List<Diagnostic> diagnostics;
    private final Vocabulary vocabulary;
    private final Inputs inputs;
    private final StepCompiler steps;

    private LoopCompiler(EnteredLoop entered, List<Diagnostic> diagnostics, Budget budget) {
        this.entered = entered;
        this.diagnostics = diagnostics;
        vocabulary = new Vocabulary(entered);
        inputs = new Inputs(vocabulary.variables().size());
        steps = new StepCompiler(vocabulary, inputs, diagnostics, budget);
    }

    /** Empty if an error was added to the diagnostics. */
    public static Optional<CompiledLoop> compile(EnteredLoop entered, List<Diagnostic> diagnostics, Budget budget) {
        try {
            return new LoopCompiler(entered, diagnostics, budget).run(budget);
        } catch (CompileError mistake) {
            diagnostics.add(mistake.diagnostic());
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
        Optional<Proposition> aside = Optional.empty();
        if (!(guard instanceof Proposition.Free)
                && guard.decide(RightSideCompiler::number) != Proposition.Outcome.TRUE) {
            List<Step> guarded = List.of(
                    new Step.Branch(guard, body, List.of(), entered.guard().span()));
            Optional<FiniteValues> frozen =
                    freezing(guard, values, () -> FiniteValues.infer(size, start, guarded, declared));
            body = frozen.isPresent() ? guarded : body;
            values = frozen.orElse(values);
            aside = frozen.isPresent() ? aside : Optional.of(guard);
        }
        CompiledLoop loop = new CompiledLoop(
                vocabulary,
                start,
                written,
                body,
                aside,
                fixed,
                steps.symbolic(),
                steps.divisors(),
                inputs,
                new Noise(vocabulary.probabilistic() ? body : List.of(), inputs),
                new Finiteness(values, start, body, inputs));
        noteApproximations(loop);
        return Optional.of(loop);
    }

    private Step assigning(Map<Integer, Scalar> values) {
        return new Step.Assign(IntStream.range(0, values.size())
                .mapToObj(
                        v -> new Update(v, new RightSide.Plain(Polynomial.of(values.get(v))), vocabulary.assignment(v)))
                .toList());
    }

    /** The values under the guard, if it reads only variables that are finite-valued without its help. */
    private static Optional<FiniteValues> freezing(
            Proposition guard, FiniteValues unguarded, Supplier<FiniteValues> guarded) {
        Predicate<FiniteValues> decides = values -> guard.atoms()
                .allMatch(
                        atom -> Valuations.deciding(atom, values.atHead()::get).isPresent());
        return decides.test(unguarded) ? Optional.of(guarded.get()).filter(decides) : Optional.empty();
    }

    private void noteApproximations(CompiledLoop loop) {
        if (loop.guardLeftAside().isPresent()) {
            diagnostics.add(Diagnostic.info(
                    Diagnostic.GUARD_LEFT_ASIDE,
                    "the guard is left aside, as what it reads has many values without it: the results "
                            + (loop.probabilistic()
                                    ? "are those of the loop without it"
                                    : "hold as long as the loop runs"),
                    entered.guard().span()));
        }
        Stream.concat(Step.branches(loop.start()).stream(), Step.branches(loop.body()).stream())
                .filter(branch -> loop.finiteness().selector(branch).free())
                .forEach(branch -> diagnostics.add(Diagnostic.info(
                        "free-choice",
                        (branch.test() instanceof Proposition.Free
                                        ? "this is a free choice"
                                        : "this condition reads more than finite-valued variables, so it is treated as a free choice")
                                + ": only what holds however it falls is reported",
                        branch.span())));
        steps.callPlaces().forEach((input, span) -> {
            if (loop.isFree(input)) {
                boolean exponential =
                        inputs.get(input) instanceof Inputs.Call call && call.function() == Transcendental.EXP;
                diagnostics.add(Diagnostic.info(
                        "unanalysed-call",
                        "this call is no polynomial, so it is taken as a fresh value"
                                + (exponential ? "" : " with sin² + cos² = 1")
                                + ": only what holds for any such value is reported",
                        span));
            }
        });
    }
}
