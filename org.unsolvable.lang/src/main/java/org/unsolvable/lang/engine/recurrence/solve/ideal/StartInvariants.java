package org.unsolvable.lang.engine.recurrence.solve.ideal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.operator.RecurrenceOperator;
import org.unsolvable.lang.engine.recurrence.verify.induction.Induction;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.groebner.GroebnerBasis;
import org.unsolvable.lang.math.groebner.MonomialOrder;
import org.unsolvable.lang.math.modular.DenseConstraints;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.math.modular.Unlucky;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.RecurrenceLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.reason.IdealGap;

/**
 * The invariants up to a degree that hold for the given start, however the branches fall. Samples suggest them and
 * bound their number; only induction establishes them.
 */
final class StartInvariants {
    private static final long EXACT_WORK = 20_000;
    private static final int[] EFFORTS = {1, 8, 64};

    private final RecurrenceOperator operator;
    private final CompiledLoop loop;
    private final List<Polynomial<Scalar>> known;
    private final int from;
    private final Budget budget;

    /** {@code known} is a graded Gröbner basis of invariants from iteration {@code from} on. */
    StartInvariants(RecurrenceOperator operator, List<Polynomial<Scalar>> known, int from, Budget budget) {
        this.operator = operator;
        this.known = known;
        this.from = from;
        this.budget = budget;
        loop = operator.loop();
    }

    /** The reduced basis of the known invariants together with the new ones. */
    Relations upTo(int degree) {
        GroebnerBasis<Scalar> ideal = GroebnerBasis.trusting(known, MonomialOrder.GRADED, budget);
        int[] variables = IntStream.range(0, loop.size()).toArray();
        // Anything new can be reduced to the monomials that the known invariants leave.
        Optional<List<Monomial>> standard =
                Monomial.upTo(degree, variables, ideal::isStandard, RecurrenceLimits.START_INVARIANT_MONOMIALS);
        if (standard.isEmpty()) {
            return upTo(degree - 1).incompleteSince(new IdealGap.ManyMonomials(degree));
        }
        List<Monomial> monomials =
                standard.get().stream().sorted(MonomialOrder.GRADED).toList();
        for (int effort : EFFORTS) {
            try {
                Optional<Relations> found = search(monomials, new SampledSpace(loop, from, effort, budget));
                if (found.isPresent()) {
                    return found.get();
                }
            } catch (Unlucky tooFewSamples) {
                budget.check();
            }
        }
        return new Relations(known, Optional.of(IdealGap.Plain.UNPROVED_GUESS));
    }

    /** Empty if the samples suggested something false. */
    private Optional<Relations> search(List<Monomial> monomials, SampledSpace space) {
        DenseConstraints sampled = space.of(
                monomials, Specialisation.seeded(space.fields().findFirst().orElseThrow(), space.effort()), 0);
        List<Monomial> leads = new ArrayList<>();
        List<Polynomial<Scalar>> guesses = new ArrayList<>();
        for (int free : sampled.freeUnknowns()) {
            if (leads.stream().noneMatch(lead -> lead.divides(monomials.get(free)))) {
                leads.add(monomials.get(free));
                long[] solution = sampled.solution(free);
                List<Monomial> support = IntStream.rangeClosed(0, free)
                        .filter(i -> solution[i] != 0)
                        .mapToObj(monomials::get)
                        .toList();
                fit(support, space).ifPresent(guesses::add);
            }
        }
        Optional<IdealGap> doubt = Optional.<IdealGap>of(IdealGap.Plain.LARGE_COEFFICIENTS)
                .filter(reason -> guesses.size() < leads.size());
        if (guesses.isEmpty()) {
            return Optional.of(new Relations(known, doubt));
        }
        UnaryOperator<Scalar> independent = Abbreviations.madeIndependent(
                Stream.concat(known.stream(), guesses.stream())
                        .flatMap(p -> p.terms().stream())
                        .map(Term::coefficient),
                loop,
                budget);
        guesses.replaceAll(p -> p.map(independent));
        List<Polynomial<Scalar>> premises =
                known.stream().map(p -> p.map(independent)).toList();
        return new Induction(operator, budget).prove(guesses, premises, from) instanceof Induction.Proved proved
                ? Optional.of(new Relations(proved.ideal().reduced(), doubt))
                : Optional.empty();
    }

    private Optional<Polynomial<Scalar>> fit(List<Monomial> support, SampledSpace space) {
        Optional<Polynomial<Scalar>> exact = symbols().isEmpty() || loop.bodyReads(loop.inputs()::isInput)
                ? Optional.empty()
                : Stopped.unlessTooLarge(
                                () -> new ExactFit(operator, known, from, budget.withWork(EXACT_WORK)).run(support))
                        .flatMap(found -> found);
        return exact.or(() -> space.fitted(support, symbols()));
    }

    private Set<Integer> symbols() {
        Set<Integer> symbols = new TreeSet<>(loop.vocabulary().parameterSymbols());
        loop.fixedAtStart().values().forEach(value -> symbols.addAll(value.symbols()));
        symbols.addAll(loop.symbols().constants().symbols());
        return symbols;
    }
}
