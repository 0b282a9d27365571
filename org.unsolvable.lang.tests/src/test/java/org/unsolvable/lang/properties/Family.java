package org.unsolvable.lang.properties;

import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** A kind of random loop, with the evidence that a fair share of its loops must yield. */
enum Family {
    LINEAR(SolvableLoops::linear, Evidence.CLOSED_FORM, Evidence.VALUE_AT, Evidence.NOTHING_MISSED),
    IRRATIONAL(SolvableLoops::irrational, Evidence.RADICAL, Evidence.ROOT_SUM, Evidence.LEADING_TERM),
    PARAMETRIC(SolvableLoops::parametric, Evidence.ASSUMPTION, Evidence.INVARIANT, Evidence.NOTHING_MISSED),
    POLYNOMIAL(
            SolvableLoops::polynomial,
            Evidence.VALID_LATER,
            Evidence.INVARIANT,
            Evidence.SOLVABLE_LOOP,
            Evidence.BASIS_IMPLIED,
            Evidence.OFFER_PROVED),
    FINITE_BRANCHES(
            dice -> WildLoops.of(dice, Feature.SYMBOLS),
            Evidence.INVARIANT,
            Evidence.SOLVABLE_LOOP,
            Evidence.OFFER_PROVED),
    FREE_BRANCHES(dice -> WildLoops.of(dice, Feature.SYMBOLS, Feature.FREE_CHOICES), Evidence.INVARIANT),
    CALLS(dice -> WildLoops.of(dice, Feature.CALLS), Evidence.INVARIANT),
    FINITE_DRAWS(
            dice -> Questions.withGoals(WildLoops.of(dice, Feature.SYMBOLS, Feature.FINITE_DRAWS), dice),
            Evidence.RAW_GOAL,
            Evidence.CENTRAL_GOAL,
            Evidence.INVARIANT,
            Evidence.SOLVABLE_LOOP),
    CONTINUOUS_DRAWS(
            dice -> Questions.withGoals(WildLoops.of(dice, Feature.SYMBOLS, Feature.CONTINUOUS_DRAWS), dice),
            Evidence.RAW_GOAL,
            Evidence.CENTRAL_GOAL,
            Evidence.SOLVABLE_LOOP),
    BRANCHES_ON_DRAWS(
            dice -> WildLoops.of(
                    dice,
                    Feature.FREE_CHOICES,
                    Feature.FINITE_DRAWS,
                    dice.chance(50) ? Feature.CONTINUOUS_DRAWS : Feature.SYMBOLS),
            Evidence.CLOSED_FORM),
    CALLS_OF_DRAWS(
            dice -> Questions.withGoals(WildLoops.of(dice, Feature.CALLS, Feature.FINITE_DRAWS), dice),
            Evidence.CLOSED_FORM),
    SENSITIVE(GoalLoops::sensitive, Evidence.DERIVATIVE, Evidence.SLOPE, Evidence.CONDITIONAL_LIMIT),
    TAILS(GoalLoops::tails, Evidence.TAIL_BOUND, Evidence.CENTRAL_GOAL),
    CHANGING_CHANCES(ModelLoops::chances, Evidence.CLOSED_FORM, Evidence.RAW_GOAL, Evidence.SOLVABLE_LOOP),
    COUNTING_DRAWS(ModelLoops::counts, Evidence.CLOSED_FORM, Evidence.RAW_GOAL),
    THRESHOLDS(ModelLoops::thresholds, Evidence.CLOSED_FORM, Evidence.RAW_GOAL),
    COUNTERS(ModelLoops::counters, Evidence.SPECIAL_FORM),
    MONOMIAL_MAPS(ModelLoops::monomials, Evidence.SPECIAL_FORM),
    MEANS_OF_CALLS(CallLoops::onDraws, Evidence.CALL, Evidence.RAW_GOAL),
    HEAVY_TAILS(CallLoops::heavyTailed, Evidence.NO_MOMENT, Evidence.RAW_GOAL),
    CONSTANT_CALLS(CallLoops::onConstants, Evidence.CALL, Evidence.INVARIANT, Evidence.PROVED, Evidence.OFFER_PROVED),
    ROTATING(CallLoops::rotating, Evidence.CALL, Evidence.INVARIANT),
    FUNCTIONS_OF_VARIABLES(FunctionLoops::onVariables, Evidence.CLOSED_FORM, Evidence.INVARIANT),
    FUNCTIONS_OF_DRAWS(FunctionLoops::onDraws, Evidence.CLOSED_FORM, Evidence.RAW_GOAL),
    FUNCTIONS_OF_CONSTANTS(FunctionLoops::onConstants, Evidence.CLOSED_FORM),
    CONSERVING(BirationalLoops::conserving, Evidence.CONSERVED),
    PROJECTIVE(BirationalLoops::projective, Evidence.RATIO, Evidence.SOLVABLE_LOOP),
    NUMERIC_ANGLES(WaveLoops::numeric, Evidence.WAVE, Evidence.NAMED_ANGLE, Evidence.ORDER_OF_SIZE),
    SYMBOLIC_ANGLES(WaveLoops::symbolic, Evidence.WAVE),
    DAMPED(WaveLoops::damped, Evidence.WAVE, Evidence.LIMIT),
    RESONANT(WaveLoops::resonant, Evidence.WAVE, Evidence.ORDER_OF_SIZE),
    WRAPPING(
            CountingLoops::wrapping,
            Evidence.REMAINDER,
            Evidence.VALUES,
            Evidence.BASIS_IMPLIED,
            Evidence.OFFER_PROVED),
    PERMUTING(
            CountingLoops::permuting,
            Evidence.TABLE,
            Evidence.ARRANGED_INVARIANT,
            Evidence.BASIS_IMPLIED,
            Evidence.OFFER_PROVED),
    BOUNDED(CountingLoops::bounded, Evidence.EARLY),
    STOPPING(GuardedLoops::stopping, Evidence.GUARD_FOLLOWED, Evidence.RAW_GOAL),
    TYPED(GuardedLoops::typed, Evidence.PROVED, Evidence.REFUTED),
    JUMBLED(
            dice -> JumbledLoops.of(dice, Feature.SYMBOLS, Feature.FREE_CHOICES, Feature.CALLS),
            Evidence.WELL_BEHAVED,
            Evidence.INVARIANT),
    JUMBLED_DRAWS(Family::jumbledDraws, Evidence.WELL_BEHAVED, Evidence.VALID_LATER, Evidence.RAW_GOAL),
    JUMBLED_CLAIMS(Family::jumbledClaims, Evidence.PROVED, Evidence.REFUTED),
    DISGUISED(
            dice -> PlantedLoops.disguised(
                    WildLoops.of(dice, dice.chance(50) ? Feature.SYMBOLS : Feature.FINITE_DRAWS), dice),
            Evidence.WELL_BEHAVED),
    HIDDEN(
            PlantedLoops::hidden,
            Evidence.PLANTED,
            Evidence.WELL_BEHAVED,
            Evidence.SOLVABLE_LOOP,
            Evidence.OFFER_PROVED),
    HIDDEN_RANDOM(PlantedLoops::hiddenRandom, Evidence.RAW_GOAL, Evidence.WELL_BEHAVED, Evidence.SOLVABLE_LOOP),
    START_ONLY(PlantedLoops::startOnly, Evidence.PLANTED, Evidence.INVARIANT),
    ANY_BRANCH(PlantedLoops::anyBranch, Evidence.PLANTED, Evidence.INVARIANT, Evidence.OFFER_PROVED),
    TURNING(PlantedLoops::turning, Evidence.PLANTED, Evidence.INVARIANT, Evidence.OFFER_PROVED),
    PLANTED_CLAIMS(Family::plantedClaims, Evidence.PROVED, Evidence.REFUTED),
    GUESSED_CLAIMS(Family::guessedClaims, Evidence.PROVED, Evidence.REFUTED),
    OWN_CLAIMS(Family::ownClaims, Evidence.PROVED);

    private final Function<Dice, Sample> generator;
    private final List<Evidence> expected;

    Family(Function<Dice, Sample> generator, Evidence... expected) {
        this.generator = generator;
        this.expected = List.of(expected);
    }

    Sample sample(Random random) {
        return generator.apply(new Dice(random));
    }

    List<Evidence> expected() {
        return expected;
    }

    private static Sample jumbledDraws(Dice dice) {
        Feature extra = dice.among(List.of(Feature.FREE_CHOICES, Feature.CALLS, Feature.CONTINUOUS_DRAWS));
        return Questions.withGoals(JumbledLoops.of(dice, Feature.SYMBOLS, Feature.FINITE_DRAWS, extra), dice);
    }

    private static Sample jumbledClaims(Dice dice) {
        Feature feature = dice.chance(50) ? Feature.FREE_CHOICES : Feature.FINITE_DRAWS;
        return Questions.withGuesses(JumbledLoops.of(dice, feature), dice);
    }

    private static Sample plantedClaims(Dice dice) {
        if (dice.chance(30)) {
            return Questions.withPlantedClaims(PlantedLoops.anyBranch(dice).withGuard("true"), dice.between(0, 2));
        }
        Sample sample = dice.chance(50) ? PlantedLoops.hidden(dice) : PlantedLoops.startOnly(dice);
        return Questions.withPlantedClaims(sample, dice.pick(0, 1, 2, 3, 5, 12, 40));
    }

    private static Sample ownClaims(Dice dice) {
        Sample sample = dice.among(List.of(POLYNOMIAL, FINITE_BRANCHES, FREE_BRANCHES, HIDDEN_RANDOM))
                .sample(dice.random());
        return Questions.withOwnInvariants(sample, Oracle.analyze(sample));
    }

    /** Symbols stay out of many-valued conditions, where a counterexample may need other values than the trial's. */
    private static Sample guessedClaims(Dice dice) {
        Feature feature = dice.among(List.of(Feature.FREE_CHOICES, Feature.FINITE_DRAWS, Feature.CONTINUOUS_DRAWS));
        return Questions.withGuesses(WildLoops.of(dice, feature), dice);
    }
}
