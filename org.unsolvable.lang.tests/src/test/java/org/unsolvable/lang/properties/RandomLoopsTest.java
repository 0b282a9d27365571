package org.unsolvable.lang.properties;

import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** One property for each family of loops: all that is reported holds, and enough is reported to say so. */
@AddLifecycleHook(Mode.class)
@StatisticsReport(onFailureOnly = true)
class RandomLoopsTest {
    private static final double LEAST_PERCENTAGE = 5;

    private static void check(Family family, Random random) {
        Sample sample = family.sample(random);
        Set<Evidence> evidence;
        try {
            evidence = Oracle.check(sample, Oracle.analyze(sample));
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError(sample + failure.toString(), failure);
        }
        for (Evidence kind : family.expected()) {
            Statistics.label(kind.name())
                    .collect(evidence.contains(kind))
                    .coverage(seen -> seen.check(true).percentage(share -> share >= LEAST_PERCENTAGE));
        }
    }

    @Property
    void linear(@ForAll Random random) {
        check(Family.LINEAR, random);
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
