package org.unsolvable.lang.engine.termination;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.Divergence;
import org.unsolvable.lang.report.reason.LeastChange;
import org.unsolvable.lang.report.reason.RankingPhase;
import org.unsolvable.lang.report.reason.Stem;
import org.unsolvable.lang.report.reason.TerminationReason;
import org.unsolvable.lang.report.reason.Variant;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.Constant;
import org.unsolvable.lang.result.Draft;

/** Puts the reason of a proof rule as an argument for the checker. Empty where the checker knows no such theorem. */
record TerminationDrafts(int loop) implements TerminationReason.Visitor<Optional<Draft>> {
    private static final Formula ONE = Formula.of(1);

    @Override
    public Optional<Draft> noLoop(TerminationReason.NoLoop reason) {
        return Optional.empty();
    }

    @Override
    public Optional<Draft> noInvariants(TerminationReason.NoInvariants reason) {
        return Optional.empty();
    }

    @Override
    public Optional<Draft> noRuleApplies(TerminationReason.NoRuleApplies reason) {
        return Optional.empty();
    }

    @Override
    public Optional<Draft> forEachLoop(TerminationReason.ForEachLoop reason) {
        return Optional.empty();
    }

    @Override
    public Optional<Draft> meanNotProved(TerminationReason.MeanNotProved reason) {
        return Optional.empty();
    }

    @Override
    public Optional<Draft> logarithmicSupermartingale(TerminationReason.LogarithmicSupermartingale reason) {
        return unscaled(
                reason.negated() ? Argument.Criterion.LOGARITHM_RISES : Argument.Criterion.LOGARITHM_FALLS,
                reason.variable());
    }

    @Override
    public Optional<Draft> eventualRepulsion(TerminationReason.EventualRepulsion reason) {
        return Optional.of(Draft.of(repulsion(
                reason.repulsion(),
                new Argument.Steps(reason.divergence().values(), reason.scale(), Optional.empty(), Optional.empty()))));
    }

    @Override
    public Optional<Draft> exponentialRepulsion(TerminationReason.ExponentialRepulsion reason) {
        return Optional.of(Draft.of(repulsion(
                reason.repulsion(),
                new Argument.Steps(
                        reason.divergence().values(), reason.scale(), Optional.empty(), Optional.of(reason.falls())))));
    }

    @Override
    public Optional<Draft> endless(TerminationReason.Endless reason) {
        return Optional.of(endless(loop));
    }

    @Override
    public Optional<Draft> noSecondIteration(TerminationReason.NoSecondIteration reason) {
        return ranking(List.of(), 2);
    }

    @Override
    public Optional<Draft> boundedIterations(TerminationReason.BoundedIterations reason) {
        return ranking(List.of(), reason.iterations() + 1);
    }

    @Override
    public Optional<Draft> rankingFunction(TerminationReason.RankingFunction reason) {
        return Optional.of(new Draft(
                new Argument.Ranking(
                        loop, List.of(reason.function()), iterations(reason.period()), Argument.Growth.NONE),
                stated(reason.bound(), Constant.DECREASE, reason.decrease()),
                Map.of(),
                true));
    }

    @Override
    public Optional<Draft> lexicographicRanking(TerminationReason.LexicographicRanking reason) {
        return ranking(reason.components(), iterations(reason.period()));
    }

    @Override
    public Optional<Draft> multiphaseRanking(TerminationReason.MultiphaseRanking reason) {
        return ranking(reason.phases().stream().map(RankingPhase::function).toList(), iterations(reason.period()));
    }

    @Override
    public Optional<Draft> eventualExit(TerminationReason.EventualExit reason) {
        return reason.divergence().sure()
                ? eventually(reason.divergence(), List.of())
                : Optional.of(Draft.of(new Argument.Leaving(loop, 1, growth(reason.divergence()))));
    }

    @Override
    public Optional<Draft> eventualRanking(TerminationReason.EventualRanking reason) {
        return reason.variant()
                .divergence()
                .map(growing -> eventually(growing, List.of(reason.variant().function())))
                .orElseGet(() -> ranking(List.of(reason.variant().function()), 1));
    }

    @Override
    public Optional<Draft> chanceOfLeaving(TerminationReason.ChanceOfLeaving reason) {
        return Optional.of(new Draft(
                new Argument.Leaving(loop, reason.iterations() + 1, Argument.Growth.NONE), Map.of(), Map.of(), true));
    }

    @Override
    public Optional<Draft> rankingSupermartingale(TerminationReason.RankingSupermartingale reason) {
        return drift(Argument.Criterion.RANKING_SUPERMARTINGALE, reason.variant(), reason.meanDecrease());
    }

    @Override
    public Optional<Draft> boundedVariant(TerminationReason.BoundedVariant reason) {
        return unscaled(Argument.Criterion.BOUNDED_VARIANT, reason.function());
    }

    @Override
    public Optional<Draft> fosterFunction(TerminationReason.FosterFunction reason) {
        return drift(Argument.Criterion.FOSTER, reason.variant(), LeastChange.multipleOf(ONE));
    }

    @Override
    public Optional<Draft> geometricSteps(TerminationReason.GeometricSteps reason) {
        return drift(Argument.Criterion.GEOMETRIC_STEPS, reason.variant(), LeastChange.multipleOf(ONE));
    }

    @Override
    public Optional<Draft> progressingSupermartingale(TerminationReason.ProgressingSupermartingale reason) {
        return drift(
                reason.onlyWhereLarge() ? Argument.Criterion.PROGRESS_WHERE_LARGE : Argument.Criterion.PROGRESS,
                reason.variant(),
                LeastChange.multipleOf(ONE));
    }

    @Override
    public Optional<Draft> lampertiFunction(TerminationReason.LampertiFunction reason) {
        return unscaled(Argument.Criterion.LAMPERTI, reason.function());
    }

    @Override
    public Optional<Draft> recurrentSet(TerminationReason.RecurrentSet reason) {
        return Optional.of(Draft.of(
                new Argument.RecurrentSet(loop, Optional.of(reason.stem().route()), List.of(reason.set()))));
    }

    @Override
    public Optional<Draft> finiteRecurrentSet(TerminationReason.FiniteRecurrentSet reason) {
        return Optional.of(Draft.of(
                new Argument.RecurrentSet(loop, Optional.of(reason.stem().route()), reason.states())));
    }

    @Override
    public Optional<Draft> repulsingSupermartingale(TerminationReason.RepulsingSupermartingale reason) {
        return Optional.of(new Draft(
                repulsion(reason.repulsion(), Argument.Steps.bounded(reason.longestStep())),
                stated(Variant.Bound.BOUNDED_BELOW, Constant.DRIFT, reason.meanIncrease()),
                Map.of(),
                true));
    }

    @Override
    public Optional<Draft> jointRepulsion(TerminationReason.JointRepulsion reason) {
        return Optional.of(Draft.of(repulsion(
                reason.stem(),
                reason.region(),
                reason.kept(),
                reason.functions(),
                Argument.Steps.bounded(Optional.empty()))));
    }

    /** For a loop that is written to go on for ever. */
    static Draft endless(int loop) {
        return Draft.of(new Argument.RecurrentSet(loop, Optional.empty(), List.of(List.of())));
    }

    private static int iterations(TerminationReason.Period period) {
        return switch (period) {
            case ONE_ITERATION -> 1;
            case TWO_ITERATIONS -> 2;
        };
    }

    private Optional<Draft> ranking(List<Formula> components, int period) {
        return Optional.of(Draft.of(new Argument.Ranking(loop, components, period, Argument.Growth.NONE)));
    }

    private Optional<Draft> eventually(Divergence divergence, List<Formula> components) {
        return Optional.of(Draft.of(new Argument.Ranking(loop, components, 1, growth(divergence))));
    }

    private static Argument.Growth growth(Divergence divergence) {
        return new Argument.Growth(divergence.values(), divergence.sure(), divergence.ratios());
    }

    private Optional<Draft> unscaled(Argument.Criterion criterion, Formula function) {
        return Optional.of(Draft.of(new Argument.Drift(loop, criterion, function, ONE, Argument.Growth.NONE)));
    }

    private Optional<Draft> drift(Argument.Criterion criterion, Variant variant, LeastChange meanDecrease) {
        return Optional.of(new Draft(
                new Argument.Drift(
                        loop,
                        criterion,
                        variant.function(),
                        variant.scale(),
                        variant.divergence().map(TerminationDrafts::growth).orElse(Argument.Growth.NONE)),
                stated(variant.bound(), Constant.DRIFT, meanDecrease),
                Map.of(),
                true));
    }

    private Argument repulsion(TerminationReason.Repulsion found, Argument.Steps steps) {
        return repulsion(found.stem(), found.region(), found.kept(), List.of(found.function()), steps);
    }

    private Argument repulsion(
            Stem stem, List<Clause> region, List<Clause> kept, List<Formula> functions, Argument.Steps steps) {
        return new Argument.Repulsion(
                loop,
                stem.route(),
                Stream.concat(region.stream(), kept.stream()).distinct().toList(),
                functions,
                steps);
    }

    /** The constants that the words of the verdict name. */
    private static Map<Constant, Formula> stated(Variant.Bound bound, Constant constant, LeastChange change) {
        Map<Constant, Formula> constants = new EnumMap<>(Constant.class);
        if (bound != Variant.Bound.BOUNDED_BELOW) {
            constants.put(Constant.LOWER_BOUND, Formula.of(0));
        }
        if (change.kind() != LeastChange.Kind.FIXED_MULTIPLE) {
            constants.put(constant, change.amount());
        }
        return constants;
    }
}
