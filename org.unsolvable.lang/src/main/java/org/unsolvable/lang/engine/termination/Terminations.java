package org.unsolvable.lang.engine.termination;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.termination.iteration.AnnotatedProgram;
import org.unsolvable.lang.engine.termination.iteration.Iteration;
import org.unsolvable.lang.engine.termination.iteration.IterationSymbols;
import org.unsolvable.lang.engine.termination.iteration.LoopSlice;
import org.unsolvable.lang.engine.termination.iteration.UniformBounds;
import org.unsolvable.lang.engine.termination.rules.InductiveFacts;
import org.unsolvable.lang.engine.termination.rules.LoopVerdict;
import org.unsolvable.lang.engine.termination.rules.Rules;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.FactWriter;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Loop;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.reason.TerminationReason;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;
import org.unsolvable.lang.result.TerminationResult;
import org.unsolvable.lang.semantics.Path;
import org.unsolvable.lang.semantics.TransitionSystem;

/**
 * Decides for each loop, and for the program, whether it ends. A loop's verdict covers its inner loops. For an outermost
 * loop a finite mean is one over all runs of the program, and for an inner loop one for each state in which it is entered.
 */
public final class Terminations {
    private static final LoopVerdict UNKNOWN =
            LoopVerdict.of(TerminationResult.unknown(new TerminationReason.NoRuleApplies()));

    private final AnnotatedProgram program;
    private final ResultStore store;
    private final ControlFlowGraph flow;
    private final Map<Loop, LoopSlice> slices = new HashMap<>();
    private final Map<Loop, LoopVerdict> verdicts = new HashMap<>();
    private final Map<Loop, Boolean> finiteMeans = new HashMap<>();

    /** {@code loops} are in the order of the text. */
    public record Verdicts(TerminationResult program, List<TerminationResult> loops) {}

    private Terminations(AnnotatedProgram program, ResultStore store) {
        this.store = store;
        this.program = program;
        flow = program.flow();
    }

    /** It rests on the invariants and the obligations that the store has of this graph, and adds the invariants that it proves. */
    public static Verdicts of(TransitionSystem system, ResultStore store, Solver solver) {
        return new Terminations(new AnnotatedProgram(system, store, solver), store).decide();
    }

    private Verdicts decide() {
        for (Location head : flow.heads()) {
            verdicts.put(loop(head), Stopped.unlessTooLarge(() -> examine(head)).orElse(UNKNOWN));
        }
        for (Location head : flow.heads()) {
            result(head)
                    .reason()
                    .accept(new TerminationDrafts(flow.heads().indexOf(head)))
                    .ifPresent(draft -> store.publish(
                            new TerminationDraft(Place.of(loop(head).statement()), draft)));
        }
        List<TerminationResult> loops =
                flow.heads().stream().map(this::withInnerLoops).toList();
        List<Location> outermost = flow.heads().stream()
                .filter(head -> loop(head).outer().isEmpty())
                .toList();
        if (outermost.size() == 1) {
            return new Verdicts(loops.get(0), loops);
        }
        return new Verdicts(
                outermost.isEmpty()
                        ? new TerminationResult(Termination.Ending.SURELY, new TerminationReason.NoLoop())
                        : together(flow.heads(), () -> outermost.stream().allMatch(head -> hasFiniteMean(loop(head)))),
                loops);
    }

    private static Loop loop(Location head) {
        return head.loop().orElseThrow();
    }

    private LoopVerdict examine(Location head) {
        // A fault only cuts a run short, so a proof that the loop ends may overlook one. An endless run may not.
        LoopSlice lean = slice(head, node -> program.alwaysPasses(node) || isOfDraw(node));
        LoopSlice exact = slice(head, program::alwaysPasses);
        Optional<LoopVerdict> ending = couldOnlyFault(loop(head))
                ? Optional.empty()
                : ends(head, lean)
                        .or(() -> exact.symbols().equals(lean.symbols()) ? Optional.empty() : ends(head, exact));
        return ending.or(() -> new Nontermination(program, head, exact, isRandom(head))
                        .prove()
                        .map(found -> loop(head).statement().isEndless()
                                ? LoopVerdict.of(TerminationResult.ENDLESS)
                                : noted(head, found)))
                .orElse(UNKNOWN);
    }

    /** No rule shows that every run of a rational map comes to a pole or a negative radicand, and the solver takes very long to fail at it. */
    private boolean couldOnlyFault(Loop loop) {
        return loop.statement().isEndless()
                && program.system().inside(loop).stream()
                        .anyMatch(path -> path.has(Path.Trait.QUOTIENT) || path.has(Path.Trait.ROOT));
    }

    private LoopVerdict noted(Location head, Nontermination.Witness witness) {
        store.publish(new EndlessInputs(Place.of(loop(head).statement()), witness.inputs()));
        return witness.verdict();
    }

    private Optional<LoopVerdict> ends(Location head, LoopSlice slice) {
        slices.put(loop(head), slice);
        return Stopped.unlessTooLarge(() -> {
                    program.learn(head, InductiveFacts.bounds(program, head, body(head, true)));
                    return rules(head, true);
                })
                .flatMap(found -> found);
    }

    private LoopSlice slice(Location head, IntPredicate dispensable) {
        return new LoopSlice(flow, head, dispensable, program.solver().budget());
    }

    private boolean isOfDraw(int node) {
        return flow.testedAt(node)
                .filter(obligation -> obligation.kind() == Obligation.Kind.DRAW)
                .isPresent();
    }

    private Optional<LoopVerdict> rules(Location head, boolean forEachEntry) {
        return Rules.termination(body(head, forEachEntry), new FactWriter(flow.names()), isRandom(head));
    }

    private static boolean isRandom(Location head) {
        return Statement.values(loop(head).statement().body()).anyMatch(Value::isRandom);
    }

    /** The constants of a proof may depend on the inputs and, with {@code forEachEntry}, on the state at the entry. */
    private Iteration body(Location head, boolean forEachEntry) {
        Loop loop = loop(head);
        LoopSlice slice = slices.get(loop);
        Set<Integer> fixed = new HashSet<>();
        for (int symbol : forEachEntry ? slice.symbols() : List.<Integer>of()) {
            Optional.ofNullable(
                            loop.assigned().contains(symbol) ? loop.entries().get(symbol) : Integer.valueOf(symbol))
                    .ifPresent(fixed::add);
        }
        IterationSymbols symbols = new IterationSymbols(
                program.system(), symbol -> flow.names().isInput(symbol) || fixed.contains(symbol));
        return Iteration.of(program, slice, new UniformBounds(program.solver(), symbols, program.at(head)));
    }

    private List<Location> nest(Loop loop) {
        return flow.heads().stream().filter(loop::holds).toList();
    }

    private TerminationResult withInnerLoops(Location head) {
        Loop loop = loop(head);
        if (result(head).equals(TerminationResult.ENDLESS)) {
            return TerminationResult.ENDLESS;
        }
        return together(
                nest(loop),
                () -> loop.outer().isEmpty()
                        ? hasFiniteMean(loop)
                        : nest(loop).stream().skip(1).allMatch(this::hasUniformMean));
    }

    /** The weakest of the verdicts. One loop that may not end outweighs those that are unknown. */
    private TerminationResult together(List<Location> heads, BooleanSupplier finiteInAll) {
        Termination.Ending weakest = heads.stream().anyMatch(head -> verdict(head) == Termination.Ending.MAY_NOT_END)
                ? Termination.Ending.MAY_NOT_END
                : heads.stream()
                        .map(this::verdict)
                        .max(Comparator.naturalOrder())
                        .orElseThrow();
        Stream<Location> deciding = weakest.ends()
                ? heads.stream()
                : heads.stream().filter(head -> verdict(head) == weakest).limit(1);
        TerminationReason reason = heads.size() == 1
                ? result(heads.get(0)).reason()
                : new TerminationReason.ForEachLoop(deciding.map(head -> new TerminationReason.LoopAtLine(
                                head.span().line(), result(head).reason()))
                        .toList());
        return weakest == Termination.Ending.FINITE_MEAN
                        && !Stopped.unlessTooLarge(finiteInAll::getAsBoolean).orElse(false)
                ? new TerminationResult(Termination.Ending.ALMOST_SURELY, new TerminationReason.MeanNotProved(reason))
                : new TerminationResult(weakest, reason);
    }

    private TerminationResult result(Location head) {
        return verdicts.get(loop(head)).result();
    }

    private Termination.Ending verdict(Location head) {
        return result(head).verdict();
    }

    private EntryStates entries() {
        return new EntryStates(
                program,
                loop -> nest(loop).stream().allMatch(head -> verdict(head) == Termination.Ending.SURELY),
                this::hasFiniteMean);
    }

    /** Of all the iterations of an outermost loop and its inner ones, over all runs of the program. */
    private boolean hasFiniteMean(Loop loop) {
        if (finiteMeans.putIfAbsent(loop, false) == null) {
            List<Location> nest = nest(loop);
            Location head = nest.get(0);
            finiteMeans.put(
                    loop,
                    hasBoundedMean(head, measure -> entries().hasMean(measure, head))
                            && nest.stream().skip(1).allMatch(this::hasUniformMean));
        }
        return finiteMeans.get(loop);
    }

    /** Whether one bound holds for its mean number of iterations, wherever it is entered. */
    private boolean hasUniformMean(Location head) {
        return hasBoundedMean(head, measure -> entries().isBoundedAbove(measure, head));
    }

    private boolean hasBoundedMean(Location head, Predicate<Polynomial<Rational>> isBoundedAtEntry) {
        if (verdict(head).compareTo(Termination.Ending.FINITE_MEAN) > 0) {
            return false;
        }
        return verdicts.get(loop(head)).meanIsBounded()
                        && entries().areFinite(slices.get(loop(head)).symbols(), head)
                || rules(head, false)
                        .flatMap(LoopVerdict::meanIsLinearIn)
                        .filter(isBoundedAtEntry)
                        .isPresent();
    }
}
