package org.unsolvable.lang.check.theorem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.walk.AnyRun;
import org.unsolvable.lang.check.walk.Arrival;
import org.unsolvable.lang.check.walk.Averaging;
import org.unsolvable.lang.check.walk.Segments;
import org.unsolvable.lang.check.walk.Unfolding;
import org.unsolvable.lang.math.cone.Polyhedron;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.Demand;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Obstacle;

/**
 * Bounds by potentials (Ngo, Carbonneaux and Hoffmann, "Bounded Expectations", 2018). For a bound from above, the potential starts at the
 * bound or below, does not rise from one cut point to the next, and is the goal at the end. One from below is one from above on minus the goal.
 *
 * <p>If it only keeps from rising on average, it needs a restraint. Fatou's lemma serves where it has a floor and the program ends, and
 * monotone convergence where it falls by bounded steps and the mean time is finite. For the time itself the floor is the counter, so
 * the bound holds at every step, and no end is taken for granted.
 */
final class BoundTheorem {
    private static final SmtTerm ZERO = SmtTerm.of(0);

    private final Argument.Bound bound;
    private final Equation claim;
    private final Setting setting;
    private final List<Statement.While> loops;
    private final OpaqueTerms opaque;
    private final Averaging averaging;

    /** The signs on which the values of maxima were taken, each with its path. */
    private final List<SmtTerm> evident = new ArrayList<>();

    BoundTheorem(Argument.Bound bound, Setting setting) {
        this.bound = bound;
        this.setting = setting;
        claim = bound.claim();
        loops = setting.program().loops();
        opaque = new OpaqueTerms(setting, bound.ratios());
        averaging = new Averaging(setting.unknowns(), setting.expansion());
    }

    Setting apply() {
        requireShape();
        setting.approximate();
        setting.run(setting.rest(), bound.inMean());
        Arrival start = setting.start();
        setting.fixed(Formulas.sum(Formulas.names(claim.right()).stream()
                .<Formula>map(Formula.Name::new)
                .toList()));
        List<SmtTerm> needed = new ArrayList<>();
        SmtTerm first = signed(
                new Reading(Arrival.START, Optional.empty(), any -> Optional.empty(), needed::add).of(claim.right()));
        if (!needed.isEmpty()) {
            setting.require(Demand.of(Demand.Kind.LOGARITHM_DEFINED, 0), start, Connectives.all(needed));
        }
        requireStep(Optional.empty(), start, claim.right(), first);
        bound.cuts()
                .forEach((index, cut) -> setting.visit(loops.get(index))
                        .ifPresent(visit -> requireAt(loops.get(index), cut, visit.head())));
        return setting;
    }

    private boolean boundsTime() {
        return setting.lemma().counter().isPresent() && claim.relation() == Relation.LESS_OR_EQUAL;
    }

    private void requireShape() {
        Optional<String> counter = setting.lemma().counter().map(Lemma.Counter::name);

        boolean fits = (claim.relation() == Relation.LESS_OR_EQUAL || claim.relation() == Relation.GREATER_OR_EQUAL)
                && counter.stream().allMatch(name -> claim.left().equals(new Formula.Name(name)))
                && (boundsTime()
                        ? bound.restraint().equals(Optional.of(new Argument.Bound.Restraint(false, claim.left())))
                        : bound.restraint().isPresent() == bound.inMean())
                && (!bound.inMean() || setting.program().observations().isEmpty())
                && bound.cuts().values().stream()
                        .allMatch(cut ->
                                cut.potentials().size() == 1 << cut.tests().size())
                && loops.stream()
                        .filter(loop -> !isCut(loop))
                        .allMatch(loop -> Statement.all(loop.body(), Statement.While.class)
                                        .noneMatch(this::isCut)
                                && Statement.targets(loop.body())
                                        .noneMatch(target -> counter.equals(Optional.of(target.name()))));
        if (!fits) {
            throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, Span.START);
        }
    }

    private boolean isCut(Statement.While loop) {
        return bound.cuts().containsKey(loops.indexOf(loop));
    }

    /** Turned so that the bound is one from above. */
    private SmtTerm signed(SmtTerm value) {
        return claim.relation() == Relation.LESS_OR_EQUAL ? value : value.negate();
    }

    private void requireAt(Statement.While loop, Argument.Bound.Cut cut, Arrival head) {
        Arrival reached = bound.pastGuard() ? head.where(setting.again(false).holds(loop.guard(), head)) : head;
        if (!cut.domain().isEmpty()) {
            setting.require(
                    Demand.of(Demand.Kind.IN_DOMAIN, loop.head().line(), cut.domain()),
                    reached,
                    setting.holds(reached, cut.domain()));
        }
        Arrival any = anyState(head);
        Arrival domain = any.where(setting.holds(any, cut.domain()));
        if (bound.pastGuard() && !domain.equals(Arrival.NEVER)) {
            domain = domain.where(setting.again(false).holds(loop.guard(), domain));
        }
        requireInCells(loop, cut, domain);
    }

    /** The invariants may speak of many more values than the potential needs, and each would be an axis. */
    private Arrival anyState(Arrival head) {
        SmtSymbols unknowns = setting.unknowns();
        Map<String, SmtTerm> values = new HashMap<>();
        new TreeMap<>(head.values())
                .forEach((name, value) ->
                        values.put(name, unknowns.fresh(name, SmtSymbols.Role.FREE, unknowns.isWhole(value))));
        return new Arrival(List.of(), values, head.entries());
    }

    /** The cut point where its first test holds, or fails. */
    private static Argument.Bound.Cut half(Argument.Bound.Cut cut, boolean holds) {
        int size = cut.potentials().size();
        return new Argument.Bound.Cut(
                cut.domain(),
                cut.tests().subList(1, cut.tests().size()),
                cut.potentials().subList(holds ? 0 : size / 2, holds ? size / 2 : size),
                cut.phases());
    }

    private SmtTerm firstTest(Argument.Bound.Cut cut, Arrival here) {
        return setting.holds(here, List.of(Clause.of(cut.tests().get(0))));
    }

    private void requireInCells(Statement.While loop, Argument.Bound.Cut cut, Arrival here) {
        if (here.equals(Arrival.NEVER)) {
            return;
        } else if (!cut.tests().isEmpty()) {
            requireInCells(loop, half(cut, true), here.where(firstTest(cut, here)));
            requireInCells(loop, half(cut, false), here.where(Connectives.negated(firstTest(cut, here))));
            return;
        }
        Formula potential = cut.potentials().get(0);
        SmtTerm value = signed(value(here, cut, potential));
        requireStep(Optional.of(loop), here, potential, value);
        bound.restraint()
                .filter(one -> !one.ofSteps())
                .ifPresent(floor -> refute(
                        demand(Demand.Kind.POTENTIAL_STAYS, Optional.of(loop), potential, floor.value()),
                        here,
                        Connectives.TRUE,
                        isAbove(signed(setting.at(here, floor.value())), value)));
    }

    /** From a cut point, or from the start. */
    private void requireStep(Optional<Statement.While> from, Arrival here, Formula potential, SmtTerm before) {
        if (bound.inMean()) {
            Averaging.Mean mean = mean(from, here, before);
            SmtTerm evidence = Connectives.all(List.of(averaging.takeEvident(), Connectives.all(evident)));
            evident.clear();
            if (!evidence.equals(Connectives.TRUE)) {
                setting.require(Demand.of(Demand.Kind.EVIDENT_TESTS, 0), here, evidence);
            }
            refute(
                    demand(from.isEmpty() ? Demand.Kind.POTENTIAL_STARTS : Demand.Kind.POTENTIAL_KEPT, from, potential),
                    here,
                    mean.fact(),
                    isAbove(mean.values().get(0), ZERO));
        } else {
            refute(
                    demand(from.isEmpty() ? Demand.Kind.BOUND_STARTS : Demand.Kind.BOUND_KEPT, from, potential),
                    here,
                    Connectives.TRUE,
                    someRun(from, here, after -> isAbove(after, before), after -> isAbove(after, before)));
        }
        bound.restraint().filter(restraint -> !boundsTime()).ifPresent(restraint -> {
            SmtTerm value = setting.fixed(restraint.value());
            UnaryOperator<SmtTerm> tooLow =
                    after -> isAbove(restraint.ofSteps() ? before.minus(value) : signed(value), after);
            refute(
                    demand(
                            restraint.ofSteps() ? Demand.Kind.SHORT_MOVES : Demand.Kind.GOAL_STAYS,
                            from,
                            potential,
                            restraint.value()),
                    here,
                    Connectives.TRUE,
                    someRun(from, here, restraint.ofSteps() ? tooLow : after -> Connectives.FALSE, tooLow));
        });
    }

    private static SmtTerm isAbove(SmtTerm value, SmtTerm other) {
        return Operator.GREATER.of(value, other);
    }

    private Demand demand(Demand.Kind kind, Optional<Statement.While> at, Formula... terms) {
        return new Demand(
                kind, at.map(loop -> loop.head().line()).orElse(0), List.of(terms), List.of(Clause.of(claim)));
    }

    private void refute(Demand demand, Arrival here, SmtTerm fact, SmtTerm failure) {
        SmtTerm known = Connectives.all(here.facts());
        setting.require(
                demand, here.where(fact).where(opaque.facts(known, List.of(failure))), Connectives.negated(failure));
    }

    private <R> R follow(
            Unfolding<R> unfolding,
            Optional<Statement.While> from,
            Arrival here,
            BiFunction<Argument.Bound.Cut, Arrival, R> atCut,
            Function<SmtTerm, R> atEnd) {
        Segments<R> segments = new Segments<>(
                unfolding,
                setting.rest(),
                this::isCut,
                bound.pastGuard(),
                (loop, there) -> atCut.apply(bound.cuts().get(loops.indexOf(loop)), there),
                end -> atEnd.apply(signed(setting.at(end, claim.left()))));
        return from.map(loop -> segments.fromCut(loop, here)).orElseGet(() -> segments.fromStart(here));
    }

    /** The result for the cell in which the state lies. */
    private <R> R inCell(Unfolding<R> unfolding, Argument.Bound.Cut cut, Arrival here, Function<Formula, R> result) {
        return cut.tests().isEmpty()
                ? result.apply(cut.potentials().get(0))
                : unfolding.branch(
                        firstTest(cut, here),
                        () -> inCell(unfolding, half(cut, true), here, result),
                        () -> inCell(unfolding, half(cut, false), here, result));
    }

    /** That some run comes to a potential, or to a value of the goal, which meets these. */
    private SmtTerm someRun(
            Optional<Statement.While> from, Arrival here, UnaryOperator<SmtTerm> atCut, UnaryOperator<SmtTerm> atEnd) {
        Unfolding<SmtTerm> unfolding = AnyRun.unfolding(setting.again(false).withoutInvariants(), setting.budget());
        return follow(
                unfolding,
                from,
                here,
                (cut, there) ->
                        inCell(unfolding, cut, there, potential -> atCut.apply(signed(value(there, cut, potential)))),
                atEnd);
    }

    /** Of the step. */
    private Averaging.Mean mean(Optional<Statement.While> from, Arrival here, SmtTerm before) {
        Unfolding<Averaging.Mean> unfolding =
                averaging.unfolding(setting.again(false).withoutInvariants(), setting.budget());
        Function<SmtTerm, Averaging.Mean> step = after -> Averaging.Mean.of(true, List.of(after.minus(before)));
        return follow(
                unfolding,
                from,
                here,
                (cut, there) -> inCell(
                        unfolding,
                        cut,
                        there,
                        potential -> step.apply(signed(
                                new Reading(there, cut.phases(), term -> evidentMaximum(term, here), this::refuse)
                                        .of(potential)))),
                step);
    }

    /** The greater of 0 and a term with a draw, if the path decides which that is. Only then has it a mean. */
    private Optional<SmtTerm> evidentMaximum(SmtTerm term, Arrival from) {
        SmtSymbols unknowns = setting.unknowns();
        if (unknowns.within(List.of(term)).stream().noneMatch(unknowns::isLoose)) {
            return Optional.empty();
        }
        Expansion expansion = setting.expansion();
        SmtTerm path = averaging.path();
        List<Polyhedron> cases = Polyhedron.all(
                        number -> unknowns.isWhole(expansion.numbered(number)), setting.budget())
                .cases(expansion.fact(Connectives.all(from.where(path).facts())));
        for (SmtTerm signed : List.of(term, term.negate())) {
            if (cases.stream().allMatch(one -> one.isNotNegative(expansion.of(signed)))) {
                evident.add(Connectives.implies(path, setting.atMost(ZERO, signed)));
                return Optional.of(signed == term ? term : ZERO);
            }
        }
        return Optional.empty();
    }

    private void refuse(SmtTerm needed) {
        throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, Span.START);
    }

    private SmtTerm value(Arrival here, Argument.Bound.Cut cut, Formula potential) {
        return new Reading(here, cut.phases(), any -> Optional.empty(), this::refuse).of(potential);
    }

    /** Of formulas in one state. */
    private final class Reading {
        private final Arrival here;
        private final Optional<Argument.Bound.Phases> phases;
        private final Function<SmtTerm, Optional<SmtTerm>> maxima;
        private final Consumer<SmtTerm> needed;

        /** {@code maxima} may know the greater of a term and 0, and {@code needed} hears what a logarithm or a root needs. */
        Reading(
                Arrival here,
                Optional<Argument.Bound.Phases> phases,
                Function<SmtTerm, Optional<SmtTerm>> maxima,
                Consumer<SmtTerm> needed) {
            this.here = here;
            this.phases = phases;
            this.maxima = maxima;
            this.needed = needed;
        }

        SmtTerm of(Formula formula) {
            return setting.at(here, formula, this::known);
        }

        private Optional<SmtTerm> known(Formula part) {
            if (part instanceof Formula.Bivariate greater
                    && greater.kind() == Formula.Bivariate.Kind.MAX
                    && greater.second().equals(Formula.of(0))) {
                return maxima.apply(of(greater.first()));
            }
            return phases.filter(count -> part.equals(new Formula.Name(count.name()))
                            && !count.components().isEmpty())
                    .map(count -> opaque.phases(count.components().stream()
                            .map(one -> setting.at(here, one))
                            .toList()))
                    .or(() -> opaque.of(part, this::of, needed));
        }
    }
}
