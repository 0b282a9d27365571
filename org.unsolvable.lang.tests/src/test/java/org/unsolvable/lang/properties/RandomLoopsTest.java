package org.unsolvable.lang.properties;

import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.unsolvable.lang.report.LoopReport;

/** One property for each family of loops: all that is reported holds, and enough is reported to say so. */
@AddLifecycleHook(Mode.class)
@StatisticsReport(onFailureOnly = true)
class RandomLoopsTest {
    /** Of all loops, those that must give something to compare. */
    private static final double LEAST_COMPARED = 75;

    /** Of the loops that have an SMT script with something in it. */
    private static final double LEAST_PROVED = 75;

    private static void check(Family family, Random random) {
        Sample sample = family.sample(random);
        Set<Evidence> evidence;
        Optional<Boolean> proved;
        try {
            LoopReport report = Oracle.analyze(sample);
            evidence = Oracle.check(sample, report);
            Evidence.OFFER_PROVED.note(OfferCheck.proves(sample, report, mostOffers(family)), evidence);
            proved = SmtCheck.proves(sample, report);
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError(sample + failure.toString(), failure);
        }
        proved.ifPresent(all -> demand("proved by Z3", all, LEAST_PROVED));
        demand("anything compared", !evidence.isEmpty(), LEAST_COMPARED);
        for (Evidence kind : family.expected()) {
            demand(kind.name(), evidence.contains(kind), kind.leastPercentage());
        }
    }

    /** The quick mode has time for few. */
    private static int mostOffers(Family family) {
        if (Mode.isLong()) {
            return Integer.MAX_VALUE;
        }
        return family.expected().contains(Evidence.OFFER_PROVED) ? 1 : 0;
    }

    private static void demand(String label, boolean seen, double leastPercentage) {
        Statistics.label(label)
                .collect(seen)
                .coverage(counts -> counts.check(true).percentage(share -> share >= leastPercentage));
    }

    @Property
    void linear(@ForAll Random random) {
        check(Family.LINEAR, random);
    }

    @Property
    void irrational(@ForAll Random random) {
        check(Family.IRRATIONAL, random);
    }

    @Property
    void parametric(@ForAll Random random) {
        check(Family.PARAMETRIC, random);
    }

    @Property
    void polynomial(@ForAll Random random) {
        check(Family.POLYNOMIAL, random);
    }

    @Property
    void finiteBranches(@ForAll Random random) {
        check(Family.FINITE_BRANCHES, random);
    }

    @Property
    void freeBranches(@ForAll Random random) {
        check(Family.FREE_BRANCHES, random);
    }

    @Property
    void calls(@ForAll Random random) {
        check(Family.CALLS, random);
    }

    @Property
    void finiteDraws(@ForAll Random random) {
        check(Family.FINITE_DRAWS, random);
    }

    @Property
    void continuousDraws(@ForAll Random random) {
        check(Family.CONTINUOUS_DRAWS, random);
    }

    @Property
    void branchesOnDraws(@ForAll Random random) {
        check(Family.BRANCHES_ON_DRAWS, random);
    }

    @Property
    void callsOfDraws(@ForAll Random random) {
        check(Family.CALLS_OF_DRAWS, random);
    }

    @Property
    void sensitive(@ForAll Random random) {
        check(Family.SENSITIVE, random);
    }

    @Property
    void tails(@ForAll Random random) {
        check(Family.TAILS, random);
    }

    @Property
    void changingChances(@ForAll Random random) {
        check(Family.CHANGING_CHANCES, random);
    }

    @Property
    void countingDraws(@ForAll Random random) {
        check(Family.COUNTING_DRAWS, random);
    }

    @Property
    void thresholds(@ForAll Random random) {
        check(Family.THRESHOLDS, random);
    }

    @Property
    void counters(@ForAll Random random) {
        check(Family.COUNTERS, random);
    }

    @Property
    void monomialMaps(@ForAll Random random) {
        check(Family.MONOMIAL_MAPS, random);
    }

    @Property
    void meansOfCalls(@ForAll Random random) {
        check(Family.MEANS_OF_CALLS, random);
    }

    @Property
    void heavyTails(@ForAll Random random) {
        check(Family.HEAVY_TAILS, random);
    }

    @Property
    void constantCalls(@ForAll Random random) {
        check(Family.CONSTANT_CALLS, random);
    }

    @Property
    void rotating(@ForAll Random random) {
        check(Family.ROTATING, random);
    }

    @Property
    void numericAngles(@ForAll Random random) {
        check(Family.NUMERIC_ANGLES, random);
    }

    @Property
    void symbolicAngles(@ForAll Random random) {
        check(Family.SYMBOLIC_ANGLES, random);
    }

    @Property
    void damped(@ForAll Random random) {
        check(Family.DAMPED, random);
    }

    @Property
    void resonant(@ForAll Random random) {
        check(Family.RESONANT, random);
    }

    @Property
    void wrapping(@ForAll Random random) {
        check(Family.WRAPPING, random);
    }

    @Property
    void permuting(@ForAll Random random) {
        check(Family.PERMUTING, random);
    }

    @Property
    void bounded(@ForAll Random random) {
        check(Family.BOUNDED, random);
    }

    @Property
    void stopping(@ForAll Random random) {
        check(Family.STOPPING, random);
    }

    @Property
    void typed(@ForAll Random random) {
        check(Family.TYPED, random);
    }

    @Property
    void jumbled(@ForAll Random random) {
        check(Family.JUMBLED, random);
    }

    @Property
    void jumbledDraws(@ForAll Random random) {
        check(Family.JUMBLED_DRAWS, random);
    }

    @Property
    void jumbledClaims(@ForAll Random random) {
        check(Family.JUMBLED_CLAIMS, random);
    }

    @Property
    void disguised(@ForAll Random random) {
        check(Family.DISGUISED, random);
    }

    @Property
    void hidden(@ForAll Random random) {
        check(Family.HIDDEN, random);
    }

    @Property
    void hiddenRandom(@ForAll Random random) {
        check(Family.HIDDEN_RANDOM, random);
    }

    @Property
    void startOnly(@ForAll Random random) {
        check(Family.START_ONLY, random);
    }

    @Property
    void anyBranch(@ForAll Random random) {
        check(Family.ANY_BRANCH, random);
    }

    @Property
    void turning(@ForAll Random random) {
        check(Family.TURNING, random);
    }

    @Property
    void plantedClaims(@ForAll Random random) {
        check(Family.PLANTED_CLAIMS, random);
    }

    @Property
    void guessedClaims(@ForAll Random random) {
        check(Family.GUESSED_CLAIMS, random);
    }

    @Property
    void ownClaims(@ForAll Random random) {
        check(Family.OWN_CLAIMS, random);
    }
}
