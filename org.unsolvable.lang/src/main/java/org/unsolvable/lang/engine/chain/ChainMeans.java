package org.unsolvable.lang.engine.chain;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.result.Draft;
import org.unsolvable.lang.result.FinalMean;

/** Expected values at the end of a finite chain, and after a number of its iterations. */
public final class ChainMeans {
    private static final Polynomial<Scalar> ONE = Polynomial.of(Scalar.ONE);

    private final Chain chain;
    private final BitSet ending;
    private final List<SortedSet<Integer>> components;
    private Optional<Scalar> probability = Optional.empty();

    public ChainMeans(Chain chain) {
        this.chain = chain;
        ending = chain.reachingEnd();
        components = chain.components(ending);
    }

    public Chain chain() {
        return chain;
    }

    public ExitReason method() {
        return chain.question().probabilistic() ? new ExitReason.FiniteChain(chain.states()) : ExitMethod.EXECUTION;
    }

    private boolean hasTraps() {
        return chain.stopping(edge -> true).cardinality() < chain.edges().size();
    }

    /** Where a probability that may be zero could change what ends, it is assumed to be positive. */
    private InputHypotheses hypotheses() {
        InputHypotheses hypotheses = chain.hypotheses().copy();
        boolean straight = !hasTraps() && components.stream().noneMatch(chain::isCyclic);
        if (chain.mayFault() || !straight && !chain.surelyStops()) {
            chain.assumePositive(hypotheses);
        }
        return hypotheses;
    }

    /** An infinite time, if some runs never end. */
    public Optional<FinalMean> endlessTime() {
        return hasTraps()
                ? Optional.of(FinalMean.infinite(1, method(), hypotheses().assumed()))
                : Optional.empty();
    }

    /** Whether some run faults, and none ends. */
    public boolean faultsInsteadOfEnding() {
        return chain.mayFault()
                && !ending.get(0)
                && chain.hypotheses().assumed().isEmpty();
    }

    /** That the program ends, given that it does not fault. */
    public FinalMean probability(Budget budget) {
        if (chain.mayFault() && (hasTraps() || !ending.get(0))) {
            throw new Unanswered(ExitObstacle.FAULTS_AND_ENDLESS_RUNS, true);
        }
        return FinalMean.of(
                hasTraps() ? chanceOfEnd(budget) : Scalar.ONE,
                method(),
                hypotheses().assumed());
    }

    private Scalar chanceOfEnd(Budget budget) {
        if (probability.isEmpty()) {
            probability = Optional.of(
                    !hasTraps() && !chain.mayFault()
                            ? Scalar.ONE
                            : !ending.get(0)
                                    ? Scalar.ZERO
                                    : equations(ONE, budget).total(budget));
        }
        return probability.get();
    }

    /** Of a polynomial in the outputs, given that the program ends. Throws {@link Unanswered} unless it is proved to exist. */
    public FinalMean of(Polynomial<Scalar> polynomial, Budget budget) {
        if (!ending.get(0)) {
            throw new Unanswered(chain.mayFault() ? ExitObstacle.NO_RUN_ENDS : ExitObstacle.NEVER_ENDS, true);
        }
        InputHypotheses hypotheses = hypotheses();
        ChainEquations unknowns = equations(polynomial, budget);
        int infinite = new AbsoluteConvergence(unknowns, hypotheses, budget).infiniteSign();
        if (infinite != 0) {
            chain.assumePositive(hypotheses);
            return FinalMean.infinite(infinite, method(), hypotheses.assumed());
        }
        return FinalMean.of(unknowns.total(budget).over(chanceOfEnd(budget)), method(), hypotheses.assumed())
                .provedBy(
                        (claim, work) -> draft(polynomial, claim, work).stream().toList());
    }

    /** The mean over all runs, where those that fault or never end count as 0. The polynomial must be bounded. */
    public FinalMean ofAllRuns(Polynomial<Scalar> polynomial, Budget budget) {
        return FinalMean.of(
                ending.get(0) ? equations(polynomial, budget).total(budget) : Scalar.ZERO,
                method(),
                (components.stream().anyMatch(chain::isCyclic) ? hypotheses() : chain.hypotheses()).assumed());
    }

    private ChainEquations equations(Polynomial<Scalar> goal, Budget budget) {
        ChainEquations equations = new ChainEquations(chain, components, goal, budget);
        equations.dropUnread();
        return equations;
    }

    /** The solution for every state. Without states, the statements and their invariants must give the claim. */
    private Optional<Draft> draft(Polynomial<Scalar> goal, Equation claim, Budget budget) {
        if (chain.states() == 0 && !chain.question().probabilistic()) {
            return Optional.of(new Draft(new Argument.AtExit(claim), Map.of(), Map.of(), false));
        } else if (hasTraps()
                || chain.mayFault()
                || chain.described().isEmpty()
                || chain.states() > WitnessLimits.TABLE_STATES) {
            return Optional.empty();
        }
        QuestionSymbols symbols = chain.question().symbols();
        return new ChainEquations(chain, components, goal, budget)
                .potentials()
                .map(potentials -> Draft.of(new Argument.Table(
                        claim,
                        IntStream.rangeClosed(1, chain.states())
                                .mapToObj(state -> {
                                    Chain.State described =
                                            chain.described().orElseThrow().apply(state);
                                    Map<String, Formula> values = new TreeMap<>();
                                    described
                                            .values()
                                            .forEach((variable, value) ->
                                                    values.put(symbols.names().name(variable), symbols.write(value)));
                                    return new Argument.Table.Row(
                                            chain.question().numberOf(described.head()),
                                            values,
                                            symbols.writeInVariables(potentials.apply(state)));
                                })
                                .toList())));
    }

    /**
     * After so many iterations, or at the end if that comes sooner, given that no run is rejected until then. The question must
     * observe throughout.
     */
    public Scalar after(int iterations, Polynomial<Scalar> polynomial, Budget budget) {
        Optional<Polynomial<Scalar>> weight = chain.question().weight();
        if (weight.isEmpty()) {
            return stepped(iterations, polynomial, budget);
        }
        Scalar chance = stepped(iterations, weight.get(), budget);
        if (chance.isZero()) {
            throw new Unanswered(ObservationReason.IMPOSSIBLE, true);
        }
        chain.hypotheses().assumePositive(chance);
        return stepped(iterations, polynomial.times(weight.get()), budget).over(chance);
    }

    private Scalar stepped(int iterations, Polynomial<Scalar> polynomial, Budget budget) {
        if (chain.mayFault()) {
            throw new Unanswered(ExitObstacle.SOME_RUNS_FAULT);
        }
        List<List<Chain.Edge>> edges = chain.edges();
        List<Polynomial<Scalar>> values = Collections.nCopies(edges.size(), polynomial);
        for (int left = 0; left <= iterations; left++) {
            List<Polynomial<Scalar>> later = values;
            values = edges.stream()
                    .map(leaving -> {
                        PolynomialSum<Scalar> sum = new PolynomialSum<>();
                        for (Chain.Edge edge : leaving) {
                            Polynomial<Scalar> value = edge.to() == Chain.END ? polynomial : later.get(edge.to());
                            budget.spend(1 + value.weight());
                            sum.add(
                                    chain.effects().get(edge.effect()).expected(value, budget),
                                    Monomial.ONE,
                                    edge.probability());
                        }
                        return sum.total();
                    })
                    .toList();
            if (values.equals(later)) {
                break;
            }
        }
        return Scalar.constantOf(values.get(0));
    }
}
