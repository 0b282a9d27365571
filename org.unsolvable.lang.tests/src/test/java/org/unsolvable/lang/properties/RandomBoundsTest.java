package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;

/** Every bound on the iterations or on a value holds whatever the stars do, for negative inputs and zero too. */
class RandomBoundsTest {
    private static final int LONG_PROGRAMS = Integer.getInteger("unsolvable.programs", 500);

    /** One program in four takes seconds. Those are left to the long mode. */
    private static final List<Long> QUICK_SEEDS = LongStream.of(18, 22, 23, 29, 32, 34, 35, 36, 37, 41, 43, 48, 65, 67)
            .boxed()
            .toList();

    private static final Options OPTIONS = Options.DEFAULT
            .withDegree(1)
            .withAfterLoop(true)
            .withFigures(Options.Figures.NONE)
            .withGoals(GameProgram.GOALS.stream()
                    .map(name -> Oracle.goal("E(" + name + ")"))
                    .toList())
            .forPrograms();

    @Test
    void everyBoundHoldsForTheBestAndTheWorstStars() {
        List<Long> seeds = Mode.seeds(QUICK_SEEDS, LONG_PROGRAMS);
        Map<BoundEvidence, Integer> counts = new TreeMap<>();
        assertAll(seeds.stream()
                .<Executable>map(seed -> () -> check(seed).forEach(kind -> counts.merge(kind, 1, Integer::sum))));
        for (BoundEvidence kind : BoundEvidence.values()) {
            assertTrue(
                    100 * counts.getOrDefault(kind, 0) >= kind.leastPercentage * seeds.size(),
                    "too little of " + kind + " in " + counts);
        }
    }

    /** Two steps of one are the most, and one of two the fewest. With chance, each step of one takes two tries. */
    @Test
    void theGameKnowsTheBestAndTheWorstMean() {
        Phrase<BigFraction> x = Phrase.name("x");
        GamePiece slow = GamePiece.assignment(
                "x", RandomDraws.choice(Phrase.sum(x, Phrase.number(1)), Phrase.number(new BigFraction(1, 2)), x));
        GamePiece fast = GamePiece.assignment("x", Phrase.sum(x, Phrase.number(2)));
        GamePiece loop = GamePiece.loop(
                0, Phrase.compare(x, "<", Phrase.number(2)), GamePiece.branch(Optional.empty(), slow, fast));
        Game.Range range = new Game(
                        loop.before().apply(Game.END, new GamePiece.Jumps(Game.END, Game.END)),
                        Map.of("x", BigFraction.ZERO))
                .total(Fates.ITERATIONS);
        assertEquals(1, range.least(), 1e-9);
        assertEquals(4, range.greatest(), 1e-9);
    }

    static Set<BoundEvidence> check(long seed) {
        GameProgram program = new GameProgram(seed);
        try {
            Report report = Oracle.analyzeProgram(program.source(), OPTIONS);
            assertEquals(
                    List.of(),
                    report.diagnostics().stream()
                            .filter(note -> note.isError() || note.code().equals(Diagnostic.INTERNAL))
                            .toList());
            Consistency.ofItself(report);
            return BoundCheck.check(program, report);
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError("With seed " + seed + ":\n" + program.source() + failure, failure);
        }
    }
}
