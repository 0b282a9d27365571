package org.unsolvable.lang.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.witness.Argument;

/** The ways to spoil a bound by potentials. Each gives none where the bound has nothing of that kind. */
enum BoundDamage {
    /** The bound moves towards the goal by 1. */
    TIGHTER,
    /** So do all potentials with it, so that only the end or the floor can tell. */
    SHIFTED,
    /** The bound and the potentials are halved. */
    HALVED,
    NO_RESTRAINT,
    /** A floor is taken for a limit on the steps, or the other way round. */
    OTHER_RESTRAINT,
    /** Each loop in turn loses its cut point. */
    NO_CUT,
    /** A mean is taken for a bound in every run. */
    SURE,
    /** A bound in every run is taken for a mean. */
    IN_MEAN,
    /** Each domain in turn holds no state, so that anything would follow there. */
    FALSE_DOMAIN,
    /** The potentials of the cells change places. */
    OTHER_CELLS,
    /** Each component of a count of phases is negated in turn, and then the first is left out. */
    OTHER_PHASES,
    /** Logarithms are to the base 3 where they were to the base 2. */
    OTHER_BASE;

    private static final Clause FALSE = Clause.of(Equation.of(Formula.of(0), Formula.of(1)));

    Stream<Argument.Bound> of(Argument.Bound bound) {
        Formula step = Formula.of(bound.claim().relation().holds(1) ? 1 : -1);
        UnaryOperator<Formula> moved = value -> Formulas.sum(List.of(value, step));
        Stream<Argument.Bound> damaged =
                switch (this) {
                    case TIGHTER -> Stream.of(withValues(bound, moved, UnaryOperator.identity()));
                    case SHIFTED -> Stream.of(withValues(bound, moved, moved));
                    case HALVED -> Stream.of(withValues(bound, BoundDamage::half, BoundDamage::half));
                    case OTHER_BASE -> Stream.of(withValues(bound, BoundDamage::rebased, BoundDamage::rebased));
                    case NO_RESTRAINT -> Stream.of(with(bound, bound.inMean(), Optional.empty()));
                    case OTHER_RESTRAINT ->
                        Stream.of(with(
                                bound,
                                bound.inMean(),
                                bound.restraint()
                                        .map(one -> new Argument.Bound.Restraint(!one.ofSteps(), one.value()))));
                    // Only the counter is a restraint in every run too.
                    case SURE ->
                        Stream.of(bound.restraint(), Optional.<Argument.Bound.Restraint>empty())
                                .map(restraint -> with(bound, false, restraint));
                    case IN_MEAN -> Stream.of(with(bound, true, bound.restraint()));
                    case NO_CUT -> withEachCut(bound, cut -> Stream.of(Optional.empty()));
                    case FALSE_DOMAIN, OTHER_CELLS, OTHER_PHASES ->
                        withEachCut(bound, cut -> of(cut).map(Optional::of));
                };
        return damaged.filter(other -> !other.equals(bound));
    }

    private Stream<Argument.Bound.Cut> of(Argument.Bound.Cut cut) {
        List<Formula> potentials = new ArrayList<>(cut.potentials());
        if (this == OTHER_CELLS) {
            Collections.reverse(potentials);
        }
        return (this == OTHER_PHASES
                        ? cut.phases().stream().flatMap(BoundDamage::changed).map(Optional::of)
                        : Stream.of(cut.phases()))
                .map(phases -> new Argument.Bound.Cut(
                        this == FALSE_DOMAIN ? List.of(FALSE) : cut.domain(), cut.tests(), potentials, phases));
    }

    private static Stream<Argument.Bound.Phases> changed(Argument.Bound.Phases phases) {
        List<Formula> all = phases.components();
        return Stream.concat(
                        all.stream()
                                .map(turned -> all.stream()
                                        .map(one -> one.equals(turned) ? Formulas.negated(one) : one)
                                        .toList()),
                        Stream.of(all.subList(1, all.size())))
                .map(components -> new Argument.Bound.Phases(phases.name(), components));
    }

    private static Formula half(Formula value) {
        return new Formula.Quotient(value, Formula.of(2));
    }

    private static Formula rebased(Formula value) {
        return Formulas.replace(
                value, part -> Optional.of(part).filter(logarithm(2)::equals).map(any -> logarithm(3)));
    }

    private static Formula logarithm(int value) {
        return new Formula.Call(NamedFunction.LOG, Formula.of(value));
    }

    private static Argument.Bound with(
            Argument.Bound bound, boolean inMean, Optional<Argument.Bound.Restraint> restraint) {
        return new Argument.Bound(bound.claim(), inMean, bound.pastGuard(), bound.cuts(), restraint, bound.ratios());
    }

    private static Argument.Bound with(
            Argument.Bound bound, Equation claim, SortedMap<Integer, Argument.Bound.Cut> cuts) {
        return new Argument.Bound(claim, bound.inMean(), bound.pastGuard(), cuts, bound.restraint(), bound.ratios());
    }

    private static Argument.Bound withValues(
            Argument.Bound bound, UnaryOperator<Formula> value, UnaryOperator<Formula> potential) {
        SortedMap<Integer, Argument.Bound.Cut> cuts = new TreeMap<>(bound.cuts());
        cuts.replaceAll((loop, cut) -> new Argument.Bound.Cut(
                cut.domain(),
                cut.tests(),
                cut.potentials().stream().map(potential).toList(),
                cut.phases()));
        Equation claim = bound.claim();
        return with(bound, new Equation(claim.left(), claim.relation(), value.apply(claim.right())), cuts);
    }

    private static Stream<Argument.Bound> withEachCut(
            Argument.Bound bound, Function<Argument.Bound.Cut, Stream<Optional<Argument.Bound.Cut>>> change) {
        return bound.cuts().entrySet().stream()
                .flatMap(entry -> change.apply(entry.getValue()).map(changed -> {
                    SortedMap<Integer, Argument.Bound.Cut> cuts = new TreeMap<>(bound.cuts());
                    cuts.remove(entry.getKey());
                    changed.ifPresent(cut -> cuts.put(entry.getKey(), cut));
                    return with(bound, bound.claim(), cuts);
                }));
    }
}
