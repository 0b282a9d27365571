package org.unsolvable.lang.engine.bound;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.semantics.Abstraction;
import org.unsolvable.lang.semantics.SymbolicExecution;
import org.unsolvable.lang.semantics.Transition;

/** What potentials see of a question's program. Each value that a path makes gets a symbol of its own, since several paths are weighed together. */
final class BoundAbstraction implements Abstraction {
    private final Question question;
    private final boolean inMean;
    private final Budget budget;
    private final Set<Integer> drawn = new HashSet<>();
    private final Set<List<Polynomial<Rational>>> divisions = new LinkedHashSet<>();
    private IntPredicate stops = node -> false;

    BoundAbstraction(Question question, boolean inMean, Budget budget) {
        this.question = question;
        this.inMean = inMean;
        this.budget = budget;
    }

    /** From just after a node. */
    Transition from(Location location, int node, IntPredicate ends) {
        stops = ends;
        divisions.clear();
        return SymbolicExecution.of(question.flow(), this, location, node, Map.of(), budget);
    }

    /** The dividend and the divisor of each whole division in the latest transition. */
    List<List<Polynomial<Rational>>> divisions() {
        return List.copyOf(divisions);
    }

    /** Whether it is a draw, or got its value in view of one. */
    boolean isDrawn(int symbol) {
        return drawn.contains(symbol);
    }

    @Override
    public boolean stopsAt(int node) {
        return stops.test(node);
    }

    @Override
    public void limit(int paths) {
        if (paths > BoundLimits.PATHS) {
            throw new Stopped(StopCause.ITERATION_PATHS);
        }
    }

    @Override
    public int fresh(Role role, boolean whole) {
        int symbol = question.symbols().fresh(whole);
        if (role == Role.DRAWN) {
            drawn.add(symbol);
        }
        return symbol;
    }

    @Override
    public int symbol(int temporary, Role role) {
        return fresh(role, isWhole(temporary));
    }

    @Override
    public boolean isWhole(int symbol) {
        return question.symbols().isWhole(symbol);
    }

    @Override
    public Optional<Polynomial<Rational>> substitute(
            Polynomial<Rational> polynomial, Map<Integer, Polynomial<Rational>> values) {
        return Optional.of(polynomial.substitute(values, budget)).filter(value -> value.degree() <= BoundLimits.DEGREE);
    }

    @Override
    public Optional<Map<Integer, Polynomial<Rational>>> values(
            Definition definition, List<Polynomial<Rational>> operands) {
        if (definition instanceof Definition.Division) {
            divisions.add(operands);
        }
        return Optional.empty();
    }

    /** Just those that the checker takes one by one. */
    @Override
    public int mostListedValues(Definition.Draw draw, int next) {
        return inMean && draw.distribution().name() == DistributionName.DISCRETE_UNIFORM
                ? WitnessLimits.LISTED_VALUES
                : 0;
    }

    @Override
    public ThresholdMode thresholds() {
        return inMean ? ThresholdMode.ALMOST_SURE_COINS : ThresholdMode.TESTED;
    }
}
