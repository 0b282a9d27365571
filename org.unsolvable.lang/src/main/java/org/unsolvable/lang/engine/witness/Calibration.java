package org.unsolvable.lang.engine.witness;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.Checker;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.term.VerificationCondition;
import org.unsolvable.lang.check.theorem.SideConditions;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Constant;
import org.unsolvable.lang.report.witness.Demand;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Proof;

/** Finds constants for a lemma, and drops the invariants that it does not need or that the checker can't confirm. */
public final class Calibration {
    private final Program program;
    private final Checker checker;
    private final List<Formula> symbols;
    private final Budget budget;

    /** {@code symbols} may stand in the constants. */
    public Calibration(Checker checker, List<Formula> symbols, Budget budget) {
        this.checker = checker;
        program = checker.program();
        this.symbols = symbols;
        this.budget = budget;
    }

    /**
     * A lemma that the checker will confirm, with the first of the premises that will do. Only one about a loop is thinned: a
     * hover shows it, and a program has few of them.
     */
    public Optional<Lemma> complete(Lemma draft, List<Proof> premises) {
        return premises.stream()
                .distinct()
                .flatMap(proof -> inductive(draft.with(proof)).flatMap(this::withConstants).stream())
                .findFirst()
                .map(lemma -> lemma.argument().about().isPresent() ? thinned(lemma) : lemma);
    }

    private Optional<SideConditions> conditions(Lemma lemma) {
        try {
            return Optional.of(checker.conditions(lemma, budget));
        } catch (Untranslatable unfit) {
            // The checker says why, if no other candidate does better.
            return Optional.empty();
        }
    }

    private Stream<Demand> unconfirmed(List<VerificationCondition> conditions) {
        Function<VerificationCondition, CheckedLemma.Status> decision =
                checker.judge().within(budget);
        return conditions.stream()
                .filter(condition -> decision.apply(condition) != CheckedLemma.Status.CONFIRMED)
                .map(VerificationCondition::demand);
    }

    private boolean hold(List<VerificationCondition> conditions) {
        return unconfirmed(conditions).findAny().isEmpty();
    }

    /** For a lemma without constants, whose own conditions are too dear to try with each of the premises: the first that give all the others. */
    public Optional<Lemma> supported(Lemma draft, List<Proof> premises) {
        return premises.stream()
                .distinct()
                .flatMap(proof -> inductive(draft.with(proof)).stream())
                .filter(lemma -> conditions(lemma)
                        .filter(conditions -> hold(conditions.own().stream()
                                .filter(condition -> !condition.demand().kind().isOfPotential())
                                .toList()))
                        .isPresent())
                .findFirst();
    }

    /** Without the premises that the others do not support. */
    private Optional<Lemma> inductive(Lemma lemma) {
        return conditions(lemma).flatMap(conditions -> {
            List<Demand> failed = unconfirmed(conditions.premises()).toList();
            Set<String> whole = new TreeSet<>(lemma.premises().whole());
            failed.forEach(demand -> demand.terms().forEach(name -> whole.removeAll(Formulas.names(name))));
            Lemma fewer = without(
                    lemma,
                    whole,
                    (loop, invariant) -> failed.stream()
                            .anyMatch(demand -> demand.line()
                                            == program.loops().get(loop).head().line()
                                    && demand.facts().contains(invariant)));
            return failed.isEmpty() ? Optional.of(lemma) : fewer.equals(lemma) ? Optional.empty() : inductive(fewer);
        });
    }

    private Optional<Lemma> withConstants(Lemma lemma) {
        return passing(lemma)
                .flatMap(conditions -> conditions.wanted().isEmpty()
                        ? Optional.of(lemma)
                        : conditions.wanted().stream()
                                .flatMap(constant -> withValue(lemma, constant).stream())
                                .findFirst()
                                .flatMap(this::withConstants));
    }

    private Optional<SideConditions> passing(Lemma lemma) {
        return conditions(lemma).filter(conditions -> hold(conditions.own()));
    }

    /** Only a threshold bears on the constants that come after it. The bound at which a phase ends is one too. */
    private Optional<Lemma> withValue(Lemma lemma, Constant constant) {
        List<Formula> numbers = Ladder.numbers(constant);
        if (constant == Constant.THRESHOLD
                || constant == Constant.LOWER_BOUND
                        && lemma.argument() instanceof Argument.Ranking ranking
                        && ranking.components().size() > 1) {
            return Stream.concat(numbers.stream(), Ladder.symbolic(constant, symbols).stream())
                    .flatMap(value -> withConstants(lemma.with(constant, value)).stream())
                    .findFirst();
        }
        Predicate<Formula> fits = value -> passing(lemma.with(constant, value)).isPresent();
        Optional<Formula> found = Optional.of(numbers.get(0))
                .filter(fits)
                .or(() -> (fits.test(numbers.get(numbers.size() - 1))
                                ? numbers.subList(1, numbers.size())
                                : Stream.concat(
                                                Ladder.symbolic(constant, symbols).stream(),
                                                Ladder.gaps(constant, lemma.premises()))
                                        .toList())
                        .stream().filter(fits).findFirst());
        return found.map(value -> lemma.with(constant, value));
    }

    /** What is left when the work runs out is a lemma all the same. */
    private Lemma thinned(Lemma full) {
        Lemma lemma = full;
        List<List<Clause>> invariants = full.premises().invariants();
        if (invariants.stream().mapToInt(List::size).sum() > WitnessLimits.THINNED_INVARIANTS) {
            return full;
        }
        for (int loop = invariants.size() - 1; loop >= 0; loop--) {
            for (int i = invariants.get(loop).size() - 1; i >= 0; i--) {
                int at = loop;
                Clause dropped = invariants.get(loop).get(i);
                lemma = ifConfirmed(without(
                                lemma,
                                lemma.premises().whole(),
                                (other, invariant) -> other == at && invariant.equals(dropped)))
                        .orElse(lemma);
            }
        }
        return lemma.premises().whole().isEmpty()
                ? lemma
                : ifConfirmed(without(lemma, Set.of(), (loop, invariant) -> false))
                        .orElse(lemma);
    }

    private Optional<Lemma> ifConfirmed(Lemma lemma) {
        return Stopped.unlessTooLarge(() -> passing(lemma)
                        .filter(conditions -> conditions.wanted().isEmpty() && hold(conditions.premises())))
                .flatMap(found -> found)
                .map(confirmed -> lemma);
    }

    private static Lemma without(Lemma lemma, Set<String> whole, BiPredicate<Integer, Clause> dropped) {
        List<List<Clause>> invariants = lemma.premises().invariants();
        return lemma.with(lemma.premises()
                .with(
                        IntStream.range(0, invariants.size())
                                .mapToObj(loop -> invariants.get(loop).stream()
                                        .filter(invariant -> !dropped.test(loop, invariant))
                                        .toList())
                                .toList(),
                        whole));
    }
}
