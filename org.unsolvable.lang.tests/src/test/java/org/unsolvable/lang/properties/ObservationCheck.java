package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Observations;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Holds the probability of the observations, and the means at an iteration, against the fates of all runs. */
record ObservationCheck(EnumeratedProgram program, Report report, Set<Compared> compared) {
    private static final double MOST_CUT = 1e-9;

    /** What was really compared, with the share of programs that must yield it. */
    enum Compared {
        CHANCE_BETWEEN_0_AND_1(30),
        IMPOSSIBLE(5),
        CHANCE_SO_FAR(5),
        MEAN_AFTER_REJECTIONS(5),
        VALUE_AFTER_REJECTIONS(30);

        final int leastPercentage;

        Compared(int leastPercentage) {
            this.leastPercentage = leastPercentage;
        }
    }

    /** Beside what {@link FateCheck} holds. */
    static Set<Compared> check(EnumeratedProgram program, Report report) {
        FateCheck.check(program, report);
        ObservationCheck check = new ObservationCheck(program, report, EnumSet.noneOf(Compared.class));
        program.grid().forEach(inputs -> program.fates(inputs).ifPresent(check::hold));
        return check.compared;
    }

    private void hold(Fates fates) {
        Inputs inputs = new Inputs(program.symbols(fates.inputs));
        Observations observations = report.observations().orElseThrow();
        if (!inputs.meet(report.assumptions()) || fates.blocked) {
            return;
        }
        List<ExitValue> values = report.termination().orElseThrow().after().values();
        if (observations.impossible()) {
            assertTrue(fates.ended.isEmpty(), () -> "some run passes for " + fates.inputs);
            assertTrue(values.stream().noneMatch(ExitValue::isKnown));
            compared.add(Compared.IMPOSSIBLE);
        } else if (!fates.rejected.isZero()
                && !fates.ended.isEmpty()
                && values.stream().anyMatch(ExitValue::isKnown)) {
            compared.add(Compared.VALUE_AFTER_REJECTIONS);
        }
        ExitValue chance = observations.probability();
        if (chance.value().isPresent() && inputs.meet(chance.assumptions()) && fates.cut.doubleValue() <= MOST_CUT) {
            FateCheck.compare(
                    "the probability of the observations",
                    chance.value().get(),
                    BigFraction.ONE.subtract(fates.rejected),
                    fates,
                    inputs);
            if (!fates.rejected.isZero() && !fates.ended.isEmpty()) {
                compared.add(Compared.CHANCE_BETWEEN_0_AND_1);
            }
        }
        // A closed form leaves faults aside, and takes as given what a start that is not plain has drawn.
        if (!report.loops().isEmpty()
                && fates.faultLines.isEmpty()
                && report.first().structure().probabilistic()
                && fates.inputs.keySet().containsAll(report.first().structure().parameters())) {
            List<Fates.Round> rounds =
                    fates.rounds.getOrDefault(report.first().structure().head().line(), List.of());
            IntStream.range(0, rounds.size()).forEach(n -> atIteration(n, rounds.get(n), fates));
        }
    }

    private void atIteration(int n, Fates.Round round, Fates fates) {
        LoopReport loop = report.first();
        Inputs inputs = new Inputs(
                Runs.with(program.symbols(fates.inputs), loop.symbols().counter(), new BigFraction(n)));
        if (round.anyLeft() && loop.structure().isWithoutGuard()
                || !round.whole()
                || inputs.broken(loop.assumptions()).isPresent()) {
            return;
        }
        BiPredicate<GoalAnswer.Solved, BigFraction> agrees = (said, truth) -> n >= said.validFrom()
                && TooLarge.unless(() -> {
                            assertEquals(
                                    truth,
                                    inputs.fraction(said.closedForm()),
                                    () -> SourceNotation.of(said.goal()) + " for " + inputs.values());
                            return true;
                        })
                        .isPresent();
        BigFraction passing = round.runs().probability();
        loop.observations()
                .flatMap(Observations::soFar)
                .filter(chance -> agrees.test(chance, passing) && passing.compareTo(BigFraction.ONE) < 0)
                .ifPresent(chance -> compared.add(Compared.CHANCE_SO_FAR));
        Iterator<GoalAnswer> answers = loop.goals().iterator();
        FateCheck.GOALS.forEach((goal, meaning) -> {
            if (answers.next() instanceof GoalAnswer.Solved said
                    && agrees.test(said, meaning.apply(round.runs()))
                    && passing.compareTo(BigFraction.ONE) < 0) {
                compared.add(Compared.MEAN_AFTER_REJECTIONS);
            }
        });
    }
}
