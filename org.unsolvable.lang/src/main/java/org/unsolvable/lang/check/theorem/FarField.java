package org.unsolvable.lang.check.theorem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.Polyhedra;
import org.unsolvable.lang.check.term.Relevance;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.walk.Arrival;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.cone.PolyhedralCases;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.witness.Demand;

/**
 * Asks that a value be bounded above, without naming the bound, which may have a formula for each case of the parameters. A polynomial
 * is so on a polyhedron if its terms of highest degree are negative in each direction in which that reaches to infinity.
 */
final class FarField {
    private final Setting setting;
    private final Expansion expansion;
    private final SmtSymbols unknowns;

    FarField(Setting setting) {
        this.setting = setting;
        expansion = setting.expansion();
        unknowns = setting.unknowns();
    }

    private boolean varies(int symbol) {
        return !unknowns.isFixed(expansion.numbered(symbol));
    }

    void requireBounded(Demand demand, Arrival given, SmtTerm value, int degree) {
        Polynomial<Rational> polynomial = expansion.of(value);
        List<SmtTerm> facts = new Relevance(unknowns).completed(given.facts(), Operator.EQUAL.of(value, value));
        Fact known = Fact.all(facts.stream().map(expansion::fact).toList());
        PolyhedralCases split = Polyhedra.of(known.and(Fact.zero(polynomial)), unknowns, expansion, setting.budget());
        for (PolyhedralCases.Case one : split.cases(known)) {
            Polynomial<Rational> here = polynomial.substitute(one.solved(), setting.budget());
            Map<Integer, Polynomial<Rational>> direction = new HashMap<>();
            Stream.concat(here.variables().stream(), Fact.all(one.comparisons()).variables().stream())
                    .filter(this::varies)
                    .forEach(symbol -> direction.computeIfAbsent(
                            symbol, key -> expansion.of(unknowns.fresh("direction!", SmtSymbols.Role.FREE, false))));
            SmtTerm outwards = Connectives.any(here.variables().stream()
                    .filter(this::varies)
                    .map(symbol -> expansion.term(direction.get(symbol)))
                    .flatMap(entry -> Stream.of(1, -1).map(end -> Operator.EQUAL.of(entry, SmtTerm.of(end))))
                    .toList());
            Stream<SmtTerm> ofInputs = one.solved().entrySet().stream()
                    .filter(solved -> !varies(solved.getKey()))
                    .map(solved ->
                            Operator.EQUAL.of(expansion.numbered(solved.getKey()), expansion.term(solved.getValue())));
            Stream<SmtTerm> within = one.comparisons().stream().map(fact -> atInfinity((Fact.Compare) fact, direction));
            Stream<SmtTerm> noHigher = here.collect(this::varies).entrySet().stream()
                    .filter(term -> term.getKey().degree() > degree)
                    .map(term -> expansion.term(term.getValue()).isZero());
            Arrival far = Arrival.START
                    .where(Connectives.all(Stream.concat(ofInputs, within).toList()))
                    .where(outwards);
            if (!far.equals(Arrival.NEVER)) {
                setting.require(
                        demand,
                        far,
                        Connectives.all(Stream.concat(
                                        noHigher,
                                        Stream.of(Operator.LESS.of(part(here, degree, direction), SmtTerm.of(0))))
                                .toList()));
            }
        }
    }

    /** What the fact says of the inputs, or of a direction. */
    private SmtTerm atInfinity(Fact.Compare fact, Map<Integer, Polynomial<Rational>> direction) {
        int degree = fact.polynomial().terms().stream()
                .mapToInt(term -> term.monomial().only(this::varies).degree())
                .max()
                .orElse(0);
        if (degree > 1 || degree == 1 && fact.relation() == Relation.NOT_EQUAL) {
            return Connectives.TRUE;
        }
        Relation relation =
                degree == 1 && fact.relation() == Relation.GREATER ? Relation.GREATER_OR_EQUAL : fact.relation();
        return Operator.of(relation).of(part(fact.polynomial(), degree, direction), SmtTerm.of(0));
    }

    private SmtTerm part(Polynomial<Rational> polynomial, int degree, Map<Integer, Polynomial<Rational>> direction) {
        return expansion.term(polynomial
                .filter(monomial -> monomial.only(this::varies).degree() == degree)
                .substitute(direction, setting.budget()));
    }
}
