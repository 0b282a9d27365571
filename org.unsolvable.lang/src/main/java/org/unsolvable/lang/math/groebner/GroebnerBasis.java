package org.unsolvable.lang.math.groebner;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.unsolvable.lang.math.algebra.Field;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;

/**
 * Buchberger's algorithm with the criteria of Gebauer and Möller, and pairs by degree. It is our own so that its budget
 * can count steps: where it gives up is then the same on every machine, and so are the generated files.
 */
public final class GroebnerBasis<C extends Field<C>> {
    private final MonomialOrder order;
    private final Budget budget;
    private final List<Member<C>> members = new ArrayList<>();
    private final List<Pair<C>> pairs = new ArrayList<>();

    /** The polynomial is monic. */
    private record Member<C extends Field<C>>(Monomial lead, Polynomial<C> polynomial, long weight) {
        /** How far its degree lies above its lead's. */
        int excess() {
            return polynomial.degree() - lead.degree();
        }

        Polynomial<C> raisedTo(Monomial multiple) {
            return polynomial.times(
                    multiple.over(lead), polynomial.coefficient(lead).orElseThrow());
        }
    }

    private record Pair<C extends Field<C>>(Member<C> first, Member<C> second, Monomial lcm) {
        int degree() {
            return lcm.degree() + Math.max(first.excess(), second.excess());
        }

        boolean isCoprime() {
            return lcm.degree() == first.lead().degree() + second.lead().degree();
        }
    }

    public GroebnerBasis(MonomialOrder order, Budget budget) {
        this.order = order;
        this.budget = budget;
    }

    /** From polynomials that are a Gröbner basis already. */
    public static <C extends Field<C>> GroebnerBasis<C> trusting(
            List<Polynomial<C>> basis, MonomialOrder order, Budget budget) {
        GroebnerBasis<C> result = new GroebnerBasis<>(order, budget);
        basis.forEach(polynomial -> result.members.add(result.member(polynomial)));
        return result;
    }

    /** Adds the generators, and completes the basis. */
    public GroebnerBasis<C> add(Collection<Polynomial<C>> generators) {
        echelon(generators).forEach(this::insert);
        Comparator<Pair<C>> urgency =
                Comparator.<Pair<C>>comparingInt(Pair::degree).thenComparing(Pair::lcm, order);
        while (!pairs.isEmpty()) {
            budget.spend(pairs.size() / 8);
            int best = 0;
            for (int i = 1; i < pairs.size(); i++) {
                best = urgency.compare(pairs.get(i), pairs.get(best)) < 0 ? i : best;
            }
            Pair<C> pair = pairs.remove(best);
            insert(pair.first().raisedTo(pair.lcm()).minus(pair.second().raisedTo(pair.lcm())));
        }
        return this;
    }

    /** By rising lead. What linear algebra alone can cancel would otherwise be reduced by long detours. */
    private Collection<Polynomial<C>> echelon(Collection<Polynomial<C>> generators) {
        SortedMap<Monomial, Polynomial<C>> byLead = new TreeMap<>(order);
        for (Polynomial<C> generator : generators) {
            for (Polynomial<C> rest = generator; !rest.isZero(); ) {
                Term<C> lead = order.lead(rest);
                if (!byLead.containsKey(lead.monomial())) {
                    byLead.put(lead.monomial(), member(rest).polynomial());
                    break;
                }
                budget.spend(byLead.get(lead.monomial()).weight()
                        * lead.coefficient().weight());
                rest = rest.minus(byLead.get(lead.monomial()).times(lead.coefficient()));
            }
        }
        return byLead.values();
    }

    private Member<C> member(Polynomial<C> polynomial) {
        Term<C> lead = order.lead(polynomial);
        budget.spend(lead.coefficient().weight() * polynomial.weight());
        Polynomial<C> monic = polynomial.times(lead.coefficient().inverse());
        return new Member<>(lead.monomial(), monic, monic.weight());
    }

    private void insert(Polynomial<C> polynomial) {
        Polynomial<C> rest = normalForm(polynomial);
        if (rest.isZero()) {
            return;
        }
        Member<C> added = member(rest);
        Monomial lead = added.lead();
        pairs.removeIf(pair -> lead.divides(pair.lcm())
                && !lead.lcm(pair.first().lead()).equals(pair.lcm())
                && !lead.lcm(pair.second().lead()).equals(pair.lcm()));
        List<Pair<C>> fresh = members.stream()
                .map(member -> new Pair<>(member, added, member.lead().lcm(lead)))
                .sorted(Comparator.<Pair<C>>comparingInt(pair -> pair.lcm().degree())
                        .thenComparing(pair -> !pair.isCoprime()))
                .toList();
        List<Monomial> covered = new ArrayList<>();
        for (Pair<C> pair : fresh) {
            if (pair.isCoprime()) {
                covered.add(pair.lcm());
            } else if (covered.stream().noneMatch(lcm -> lcm.divides(pair.lcm()))) {
                covered.add(pair.lcm());
                pairs.add(pair);
            }
        }
        members.removeIf(member -> lead.divides(member.lead()));
        members.add(added);
    }

    public Polynomial<C> normalForm(Polynomial<C> polynomial) {
        // Most terms fall on a monomial that is there already, which a hash finds without comparing.
        Map<Monomial, C> work = new HashMap<>();
        Queue<Monomial> falling = new PriorityQueue<>(order.reversed());
        polynomial.terms().forEach(term -> work.put(term.monomial(), term.coefficient()));
        falling.addAll(work.keySet());
        PolynomialSum<C> rest = new PolynomialSum<>();
        while (!falling.isEmpty()) {
            Monomial top = falling.remove();
            C coefficient = work.remove(top);
            if (!coefficient.isZero()) {
                lightestDivisor(top)
                        .ifPresentOrElse(
                                member -> cancel(new Term<>(top, coefficient), member, work, falling),
                                () -> rest.add(top, coefficient));
            }
        }
        return rest.total();
    }

    private Optional<Member<C>> lightestDivisor(Monomial monomial) {
        Member<C> lightest = null;
        for (Member<C> member : members) {
            if ((lightest == null || member.weight() < lightest.weight())
                    && member.lead().divides(monomial)) {
                lightest = member;
            }
        }
        return Optional.ofNullable(lightest);
    }

    /** Subtracts the multiple of the member that leads with a term which has left the work. */
    private void cancel(Term<C> top, Member<C> member, Map<Monomial, C> work, Queue<Monomial> falling) {
        budget.spend(member.weight() * top.coefficient().weight());
        Monomial shift = top.monomial().over(member.lead());
        C factor = top.coefficient().negate();
        for (Term<C> term : member.polynomial().terms()) {
            Stopped.ifInterrupted();
            if (!term.monomial().equals(member.lead())) {
                Monomial monomial = term.monomial().times(shift);
                int before = work.size();
                work.merge(monomial, term.coefficient().times(factor), C::plus);
                if (work.size() > before) {
                    falling.add(monomial);
                }
            }
        }
    }

    /** Whether no leading monomial divides it. */
    public boolean isStandard(Monomial monomial) {
        return members.stream().noneMatch(member -> member.lead().divides(monomial));
    }

    /** Members of the ideal, also where the budget ended the completion. */
    public List<Polynomial<C>> found() {
        return members.stream().map(Member::polynomial).toList();
    }

    /** The reduced basis, by rising lead. */
    public List<Polynomial<C>> reduced() {
        return members.stream()
                .sorted(Comparator.comparing(Member::lead, order))
                .map(member -> {
                    Polynomial<C> head = member.polynomial().filter(member.lead()::equals);
                    return head.plus(normalForm(member.polynomial().minus(head)));
                })
                .toList();
    }
}
