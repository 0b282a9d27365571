package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unsolvable.lang.analysis.Drifts;
import org.unsolvable.lang.result.MeanBounds;

/** The drift bounds of random queues hold the means that stepping their distributions gives. */
class DriftPropertyTest {
    private static final int STATES = 400;
    private static final int SETTLED = 3000;
    private static final double TOLERANCE = 1e-6;
    private static final Map<String, IntToDoubleFunction> GOALS = new TreeMap<>(Map.of(
            "q", q -> q,
            "q**2 - 3*q", q -> q * q - 3.0 * q,
            "if q == 0", q -> q == 0 ? 1 : 0,
            "max(q - 2, 0)", q -> Math.max(q - 2, 0)));

    /** A draw as it is written, and the chances of 0, 1, 2 and so on. */
    private record Batch(String text, double[] chances) {
        static Batch random(Random random, boolean finite) {
            double p = (1 + random.nextInt(9)) / 10.0;
            int most = 1 + random.nextInt(3);
            return switch (random.nextInt(finite ? 3 : 4)) {
                case 0 ->
                    new Batch(most + "*Bernoulli(" + p + ")", chances(most, k -> k == most ? p : k == 0 ? 1 - p : 0));
                case 1 ->
                    new Batch(
                            "Binomial(" + most + ", " + p + ")",
                            chances(
                                    most,
                                    k -> factorial(most)
                                            / factorial(k)
                                            / factorial(most - k)
                                            * Math.pow(p, k)
                                            * Math.pow(1 - p, most - k)));
                case 2 -> new Batch("DiscreteUniform(0, " + most + ")", chances(most, k -> 1.0 / (most + 1)));
                default ->
                    new Batch("Poisson(" + p + ")", chances(20, k -> Math.exp(-p) * Math.pow(p, k) / factorial(k)));
            };
        }

        private static double[] chances(int most, IntToDoubleFunction chance) {
            return IntStream.rangeClosed(0, most).mapToDouble(chance).toArray();
        }

        private static double factorial(int number) {
            return number == 0 ? 1 : number * factorial(number - 1);
        }

        double mean() {
            return IntStream.range(0, chances.length)
                    .mapToDouble(k -> k * chances[k])
                    .sum();
        }
    }

    /** {@code body} has A for the arrivals and S for the service. */
    private record Discipline(String body, Next next) {}

    /** The next length of the queue. */
    private interface Next {
        int of(int q, int arrivals, int service);
    }

    private static final List<Discipline> DISCIPLINES = List.of(
            new Discipline("q = max(0, q + A - S)", (q, a, s) -> Math.max(0, q + a - s)),
            new Discipline("q = max(0, q - S); q = q + A", (q, a, s) -> Math.max(0, q - s) + a),
            new Discipline("q = q + A; s = S; if q >= s:; q = q - s; end", (q, a, s) -> q + a >= s ? q + a - s : q + a),
            new Discipline("q = abs(q + A - S)", (q, a, s) -> Math.abs(q + a - s)),
            new Discipline(
                    "a = A; if q < 3:; q = q + a; end; q = max(0, q + a - S)",
                    (q, a, s) -> Math.max(0, q + (q < 3 ? 2 * a : a) - s)));

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("drift.seeds", 15));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBoundsHoldTheMeans(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        Batch arrivals;
        Batch service;
        do {
            arrivals = Batch.random(random, false);
            service = Batch.random(random, true);
        } while (arrivals.mean() > 0.7 * service.mean());
        Discipline discipline = DISCIPLINES.get(seed % DISCIPLINES.size());
        int first = random.nextInt(6);
        int early = random.nextInt(30);
        List<double[]> laws = new ArrayList<>(List.of(new double[STATES]));
        laws.get(0)[first] = 1;
        while (laws.size() <= SETTLED) {
            laws.add(step(laws.get(laws.size() - 1), arrivals, service, discipline.next()));
        }
        String loop = "q = " + first + " | "
                + discipline.body().replace("A", arrivals.text()).replace("S", service.text());
        try (Drifts drifts = new Drifts(loop)) {
            GOALS.forEach((goal, value) -> {
                // No step is longer than 3, so each period divides 6.
                double average = IntStream.range(0, 6)
                                .mapToDouble(back -> mean(laws.get(SETTLED - back), value))
                                .sum()
                        / 6;
                MeanBounds longRun = drifts.longRun(goal).orElseThrow(() -> new AssertionError(loop + ": " + goal));
                Drifts.assertWithin(longRun, average, TOLERANCE);
                if (longRun.converges()) {
                    assertEquals(average, mean(laws.get(SETTLED), value), TOLERANCE, loop);
                }
                Drifts.assertWithin(
                        drifts.at(early, goal)
                                .orElseThrow(() -> new AssertionError(loop + " at " + early + ": " + goal)),
                        mean(laws.get(early), value),
                        TOLERANCE);
                assertEquals(Optional.empty(), drifts.unbounded(goal), loop);
            });
            IntToDoubleFunction high = q -> Math.pow(q, 8);
            assertTrue(
                    mean(laws.get(early), high) * (1 - TOLERANCE) <= rough(drifts, OptionalInt.of(early), loop), loop);
            assertTrue(
                    IntStream.range(0, 6)
                                            .mapToDouble(back -> mean(laws.get(SETTLED - back), high))
                                            .sum()
                                    / 6
                                    * (1 - TOLERANCE)
                            <= rough(drifts, OptionalInt.empty(), loop),
                    loop);
        }
    }

    private static double rough(Drifts drifts, OptionalInt iteration, String loop) {
        return Drifts.number(drifts.roughly(iteration, "q**8")
                .orElseThrow(() -> new AssertionError(loop + " " + iteration))
                .bounds()
                .upper());
    }

    /** What would pass the last state is too little to matter. */
    private static double[] step(double[] law, Batch arrivals, Batch service, Next next) {
        double[] after = new double[STATES];
        for (int q = 0; q < STATES; q++) {
            for (int a = 0; a < arrivals.chances().length && law[q] > 1e-60; a++) {
                for (int s = 0; s < service.chances().length; s++) {
                    after[Math.min(STATES - 1, next.of(q, a, s))] +=
                            law[q] * arrivals.chances()[a] * service.chances()[s];
                }
            }
        }
        return after;
    }

    private static double mean(double[] law, IntToDoubleFunction value) {
        return IntStream.range(0, STATES)
                .mapToDouble(q -> law[q] * value.applyAsDouble(q))
                .sum();
    }
}
