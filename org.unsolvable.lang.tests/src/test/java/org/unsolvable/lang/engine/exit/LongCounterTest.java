package org.unsolvable.lang.engine.exit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.numeric.FormulaValues;

/** The bounds of a leap, against a chain that is stepped through in floating point. A semicolon ends a line. */
class LongCounterTest {
    private static final int LEVELS = 20_000;

    private static ExitValue atEnd(String text, String goal) {
        Options options = Options.DEFAULT
                .withDegree(1)
                .withAfterLoop(true)
                .forPrograms()
                .withFigures(Options.Figures.NONE)
                .withGoals(List.of(Loops.LANGUAGE.parseGoal(goal).value().orElseThrow()));
        return ProgramAnalysis.analyze(Loops.program(text.replaceAll("; *", "\n") + "\n"), options, Budget.unlimited())
                .termination()
                .orElseThrow()
                .after()
                .values()
                .get(0);
    }

    private static void assertClose(double truth, ExitValue found) {
        Bounds bounds = found.bounds().orElseThrow();
        for (Optional<Formula> end : List.of(bounds.lower(), bounds.upper())) {
            assertEquals(
                    truth,
                    FormulaValues.unlessZero(end.orElseThrow(), name -> Optional.empty(), Budget.unlimited())
                            .orElseThrow()
                            .doubleValue(),
                    1e-10 * truth);
        }
    }

    @Test
    void longStepsARemainderAndAThresholdOfTheCounterAreFollowed() {
        double[][] chance = new double[LEVELS + 3][3];
        chance[0][0] = 1;
        double mean = 0;
        for (int sent = 0; sent < chance.length; sent++) {
            for (int failed = 0; failed < 3; failed++) {
                double here = chance[sent][failed];
                if (sent >= LEVELS || failed == 2) {
                    mean += sent * here;
                    continue;
                }
                double loss = sent % 2 == 0 || sent > 9000 ? 0.01 : 0.02;
                for (int step : List.of(1, 3)) {
                    chance[sent + step][failed + 1] += here * loss / 2;
                    chance[sent + step][0] += here * (1 - loss) / 2;
                }
            }
        }
        assertClose(
                mean,
                atEnd(
                        "s, f = 0, 0; while s < 20000 && f < 2:; if s % 2 == 0 || s > 9000:; f = f + 1 {1/100} 0;"
                                + " else:; f = f + 1 {1/50} 0; end; s = s + 1 {1/2} s + 3; end",
                        "E(s)"));
    }

    @Test
    void aPowerThatNoProgramCouldMultiplyOutIsGivenByItsDigits() {
        assertClose(
                -Math.expm1(1e9 * Math.log1p(-1e-9)),
                atEnd("l, s = 0, 0; while l == 0 && s < 10**9:; l = Bernoulli(1/10**9); s = s + 1; end", "P(l == 1)"));
    }

    @Test
    void aSeriesThatDivergesWithinALevelGivesNoValue() {
        assertEquals(
                Optional.empty(),
                Optional.of(atEnd(
                                "s, f, y = 0, 0, 1; while s < 10**9 && f == 0:; d = 0; while d == 0:; d = Bernoulli(1/2);"
                                        + " y = 3*y; end; f = Bernoulli(1/10); s = s + 1; end",
                                "E(y)"))
                        .flatMap(found -> found.value().or(() -> found.bounds().flatMap(Bounds::upper))));
    }
}
