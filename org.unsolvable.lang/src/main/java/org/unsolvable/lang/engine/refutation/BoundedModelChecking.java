package org.unsolvable.lang.engine.refutation;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Answer;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Model;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.math.logic.Query;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.math.logic.Theory;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.RefutationLimits;
import org.unsolvable.lang.program.budget.SolverLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.semantics.Path;
import org.unsolvable.lang.semantics.TransitionSystem;

/** Follows paths from the start on symbols, shortest first, and asks the solver for inputs that lead to a failure. */
public final class BoundedModelChecking {
    private static final long[] SMALL = {4, 100, 100_000};

    private final TransitionSystem system;
    private final ControlFlowGraph flow;
    private final Solver solver;
    private final Set<Obligation> open;
    private final Map<Obligation, Replay> found = new LinkedHashMap<>();
    private final Budget work;
    private final int stride;
    private int questions;
    private int hardQuestions;

    /** The temporaries of its k-th path are numbered k strides up. */
    private record Prefix(
            Location at,
            int length,
            int nestedQuotients,
            Map<Integer, Polynomial<Rational>> state,
            List<Fact> conditions,
            List<Polynomial<Rational>> decisions) {}

    private BoundedModelChecking(TransitionSystem system, Solver solver, Collection<Obligation> open) {
        this.system = system;
        flow = system.graph();
        this.solver = solver;
        this.open = new HashSet<>(open);
        work = solver.budget().withWork(RefutationLimits.MODEL_CHECKING_WORK);
        stride = system.symbols().size();
    }

    /** Those of the obligations that a replayed run breaks. */
    public static Map<Obligation, Replay> refute(TransitionSystem system, Solver solver, Collection<Obligation> open) {
        BoundedModelChecking unrolling = new BoundedModelChecking(system, solver, open);
        Stopped.unlessTooLarge(unrolling::search);
        return unrolling.found;
    }

    private boolean search() {
        Deque<Prefix> waiting =
                new ArrayDeque<>(List.of(new Prefix(flow.start(), 0, 0, Map.of(), List.of(), List.of())));
        for (int taken = 0; taken < RefutationLimits.PREFIXES && !waiting.isEmpty(); taken++) {
            Prefix prefix = waiting.removeFirst();
            for (Path path : system.from(prefix.at())) {
                if (open.isEmpty()
                        || questions > RefutationLimits.SOLVER_QUESTIONS
                        || hardQuestions > RefutationLimits.HARD_SOLVER_QUESTIONS) {
                    return false;
                } else if (!path.vague()
                        && !(path.has(Path.Trait.ROOT) && prefix.length() > RefutationLimits.NESTED_ROOTS)
                        && (path.to().isPresent()
                                || path.failure().filter(open::contains).isPresent())) {
                    extend(prefix, path)
                            .ifPresent(longer -> path.failure()
                                    .ifPresentOrElse(
                                            failure -> tryToBreak(failure, longer), () -> waiting.addLast(longer)));
                }
            }
        }
        return true;
    }

    private Optional<Prefix> extend(Prefix prefix, Path path) {
        UnaryOperator<Polynomial<Rational>> now = polynomial -> {
            Map<Integer, Polynomial<Rational>> values = new HashMap<>();
            polynomial
                    .variables()
                    .forEach(symbol -> values.put(
                            symbol,
                            flow.names().kind(symbol) == SymbolTable.Kind.TEMPORARY
                                    ? Polynomials.variable(symbol + stride * prefix.length())
                                    : prefix.state().getOrDefault(symbol, Polynomials.variable(symbol))));
            return polynomial.substitute(values, work);
        };
        Fact added = Fact.all(Stream.concat(
                                path.conditions().stream(),
                                path.draws().stream().map(draw -> draw.support().inner()))
                        .toList())
                .withEach(now);
        boolean nests = path.has(Path.Trait.QUOTIENT)
                && added.variables().stream()
                        .anyMatch(symbol -> symbol / stride < prefix.length()
                                && flow.names().kind(symbol % stride) == SymbolTable.Kind.TEMPORARY);
        int nestedQuotients = prefix.nestedQuotients() + (nests ? 1 : 0);
        if (added.equals(Fact.FALSE)
                || added.degree() > RefutationLimits.PATH_CONDITION_DEGREE
                || nestedQuotients > RefutationLimits.NESTED_QUOTIENTS) {
            return Optional.empty();
        }
        List<Fact> conditions = Fact.all(prefix.conditions()).and(added).conjuncts();
        if (conditions.size() > prefix.conditions().size()) {
            questions++;
            if (solver.check(conditions, this::isWhole, Theory.LINEAR, SolverLimits.FEW_STEPS)
                    .isUnsatisfiable()) {
                return Optional.empty();
            }
        }
        Map<Integer, Polynomial<Rational>> state = new HashMap<>(prefix.state());
        path.updates().forEach((symbol, value) -> state.put(symbol, now.apply(value)));
        work.spend(state.size() + prefix.decisions().size());
        return Optional.of(new Prefix(
                path.to().orElse(prefix.at()),
                prefix.length() + 1,
                nestedQuotients,
                state,
                conditions,
                Stream.concat(
                                prefix.decisions().stream(),
                                path.decisions().stream().map(now))
                        .toList()));
    }

    private boolean isWhole(int symbol) {
        return flow.isWhole(symbol % stride);
    }

    private void tryToBreak(Obligation obligation, Prefix prefix) {
        Query query = solver.given(prefix.conditions(), this::isWhole);
        Answer answer = query.check(Fact.TRUE, Theory.EXACT, SolverLimits.FEW_STEPS);
        hardQuestions += answer.status() == Answer.Status.UNKNOWN ? 1 : 0;
        answer.model()
                .flatMap(any -> Stream.concat(
                                LongStream.of(SMALL)
                                        .mapToObj(bound -> query.check(
                                                        within(bound, prefix), Theory.EXACT, SolverLimits.FEW_STEPS)
                                                .model())
                                        .flatMap(Optional::stream),
                                Stream.of(any))
                        .flatMap(model -> Replay.smallest(
                                flow,
                                obligation,
                                witness(model, prefix),
                                RefutationLimits.REPLAY_VISITS,
                                solver.budget())
                                .stream())
                        .findFirst())
                .ifPresent(replay -> {
                    found.put(obligation, replay);
                    open.remove(obligation);
                });
    }

    private Fact within(long bound, Prefix prefix) {
        return Fact.all(Stream.concat(flow.inputs().stream().map(Polynomials::variable), prefix.decisions().stream())
                .flatMap(value -> Stream.of(value, value.negate()))
                .map(value -> Fact.notNegative(value.plus(Polynomials.constant(bound))))
                .toList());
    }

    private RunChoices witness(Model model, Prefix prefix) {
        SortedMap<Integer, Rational> inputs = new TreeMap<>();
        flow.inputs().forEach(input -> inputs.put(input, model.value(input)));
        return new RunChoices(
                inputs, prefix.decisions().stream().map(model::value).toList());
    }
}
