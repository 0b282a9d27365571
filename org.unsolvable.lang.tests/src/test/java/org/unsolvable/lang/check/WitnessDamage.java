package org.unsolvable.lang.check;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.Constant;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Proof;

/** The ways to spoil a lemma. Each gives none where the lemma has nothing of that kind. */
enum WitnessDamage {
    /** Each constant in turn is made far too bold, and a claimed value is off by one. */
    CONSTANT,
    /** The functions change their signs, and the sets are turned round. */
    SIGN,
    /** Each invariant is left out in turn, and then all are. */
    INVARIANT;

    private static final Formula ONE = Formula.of(1);

    Stream<Lemma> of(Lemma lemma) {
        return switch (this) {
            case CONSTANT ->
                Stream.concat(
                        lemma.constants().keySet().stream()
                                .map(constant -> lemma.with(
                                        constant, Formula.of(constant.sense() == Constant.Sense.LARGE ? -1000 : 1000))),
                        Stream.of(lemma.with(lemma.argument()
                                .accept(new Change(
                                        UnaryOperator.identity(),
                                        value -> Formulas.sum(List.of(value, ONE)),
                                        UnaryOperator.identity())))));
            case SIGN ->
                Stream.of(lemma.with(lemma.argument()
                        .accept(new Change(Formulas::negated, UnaryOperator.identity(), WitnessDamage::turned))));
            case INVARIANT ->
                Stream.concat(
                        lemma.premises().invariants().stream()
                                .flatMap(List::stream)
                                .map(dropped -> without(lemma, dropped::equals)),
                        Stream.of(
                                without(lemma, any -> true),
                                lemma.with(lemma.argument()
                                        .accept(new Change(
                                                UnaryOperator.identity(),
                                                UnaryOperator.identity(),
                                                any -> List.of())))));
        };
    }

    private static List<Clause> turned(List<Clause> set) {
        return set.stream()
                .map(fact -> new Clause(fact.alternatives().stream()
                        .map(one -> new Equation(one.left(), one.relation().negated(), one.right()))
                        .toList()))
                .toList();
    }

    private static Lemma without(Lemma lemma, Predicate<Clause> dropped) {
        Proof premises = lemma.premises();
        return lemma.with(premises.with(
                premises.invariants().stream()
                        .map(ofLoop -> ofLoop.stream().filter(dropped.negate()).toList())
                        .toList(),
                premises.whole()));
    }

    /** Of the functions, the claimed values and the sets of an argument. */
    private record Change(
            UnaryOperator<Formula> function, UnaryOperator<Formula> value, UnaryOperator<List<Clause>> set)
            implements Argument.Visitor<Argument> {
        private Equation claim(Equation claim) {
            return new Equation(claim.left(), claim.relation(), value.apply(claim.right()));
        }

        private List<Formula> each(List<Formula> functions) {
            return functions.stream().map(function).toList();
        }

        @Override
        public Argument ranking(Argument.Ranking one) {
            return new Argument.Ranking(one.loop(), each(one.components()), one.period(), one.growth());
        }

        @Override
        public Argument drift(Argument.Drift one) {
            return new Argument.Drift(
                    one.loop(), one.criterion(), function.apply(one.function()), one.scale(), one.growth());
        }

        @Override
        public Argument leaving(Argument.Leaving one) {
            return new Argument.Leaving(
                    one.loop(),
                    one.iterations() - (value.apply(ONE).equals(ONE) ? 0 : 1),
                    new Argument.Growth(
                            each(one.growth().values()),
                            one.growth().sure(),
                            one.growth().ratios()));
        }

        @Override
        public Argument recurrentSet(Argument.RecurrentSet one) {
            return new Argument.RecurrentSet(
                    one.loop(), one.stem(), one.sets().stream().map(set).toList());
        }

        @Override
        public Argument repulsion(Argument.Repulsion one) {
            return new Argument.Repulsion(
                    one.loop(), one.stem(), set.apply(one.set()), each(one.functions()), one.steps());
        }

        @Override
        public Argument noExit(Argument.NoExit one) {
            return one;
        }

        @Override
        public Argument infiniteTime(Argument.InfiniteTime one) {
            return new Argument.InfiniteTime(one.loop(), function.apply(one.distance()));
        }

        @Override
        public Argument atExit(Argument.AtExit one) {
            return new Argument.AtExit(claim(one.claim()));
        }

        @Override
        public Argument potential(Argument.Potential one) {
            TreeMap<Integer, Formula> potentials = new TreeMap<>(one.potentials());
            potentials.replaceAll((loop, potential) -> function.apply(potential));
            return new Argument.Potential(claim(one.claim()), potentials, one.pastGuard());
        }

        @Override
        public Argument bound(Argument.Bound one) {
            TreeMap<Integer, Argument.Bound.Cut> cuts = new TreeMap<>(one.cuts());
            cuts.replaceAll((loop, cut) ->
                    new Argument.Bound.Cut(set.apply(cut.domain()), cut.tests(), each(cut.potentials()), cut.phases()));
            // A bound is spoiled only by a move towards the goal.
            Equation claim = one.claim();
            Formula bound = claim.relation().holds(1)
                    ? value.apply(claim.right())
                    : value.apply(ONE).equals(ONE)
                            ? claim.right()
                            : Formulas.sum(List.of(claim.right(), Formula.of(-1000)));
            return new Argument.Bound(
                    new Equation(claim.left(), claim.relation(), bound),
                    one.inMean(),
                    one.pastGuard(),
                    cuts,
                    one.restraint(),
                    one.ratios());
        }

        @Override
        public Argument table(Argument.Table one) {
            return new Argument.Table(
                    claim(one.claim()),
                    one.rows().stream()
                            .map(row -> new Argument.Table.Row(
                                    row.loop(),
                                    row.state(),
                                    Formulas.replace(
                                            row.potential(),
                                            part -> Optional.of(part)
                                                    .filter(Formulas::isPositiveNumber)
                                                    .map(function))))
                            .toList());
        }

        @Override
        public Argument ofMean(Argument.OfMean one) {
            return one;
        }

        @Override
        public Argument oneStep(Argument.OneStep one) {
            return new Argument.OneStep(
                    one.loop(),
                    set.apply(one.set()),
                    one.premises(),
                    one.conclusions().stream()
                            .map(sides -> new Equation(changed(sides.left()), sides.relation(), sides.right()))
                            .toList(),
                    one.faultless());
        }

        private Formula changed(Formula side) {
            return side instanceof Formula.Quotient quotient
                    ? new Formula.Quotient(changed(quotient.numerator()), quotient.denominator())
                    : value.apply(function.apply(side));
        }

        @Override
        public Argument recurrences(Argument.Recurrences one) {
            return new Argument.Recurrences(
                    one.withGuard(),
                    one.counter(),
                    set.apply(one.domains()),
                    one.lag(),
                    one.moments().stream()
                            .map(moment -> new Argument.Recurrences.Moment(
                                    moment.polynomial(),
                                    function.apply(moment.next()),
                                    value.apply(moment.closedForm()),
                                    moment.validFrom()))
                            .toList(),
                    one.multiplier());
        }
    }
}
