package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.unsolvable.lang.report.Course;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.Tendency;
import org.unsolvable.lang.report.formula.Formula;

/** Holds limits, cycles, escapes and ranges against long runs in floating point. */
@AddLifecycleHook(Mode.class)
@StatisticsReport(onFailureOnly = true)
class RandomCoursesTest {
    private static final int ITERATIONS = 100_000;
    private static final double ROUNDING = 1e-9;

    /** A slope of 1 at the limit brings the run no closer than this. */
    private static final double CLOSE = 1e-2;

    private static final double FAR = 100;

    /** The next x, from x and the x before it, which is y. */
    private record Update(String text, DoubleBinaryOperator value) {}

    private static Update update(Dice dice) {
        double a = dice.between(5, 399) / 100.0;
        double b = dice.between(-30, 30) / 100.0;
        return dice.among(List.of(
                new Update(a + "*x*(1 - x)", (x, y) -> a * x * (1 - x)),
                new Update(a + "*x*(1 - y)/2", (x, y) -> a * x * (1 - y) / 2),
                new Update("1 - " + a + "*x**2/2 + (" + b + ")*y", (x, y) -> 1 - a * x * x / 2 + b * y),
                new Update("1 - " + a + "*abs(x)/2 + (" + b + ")*y", (x, y) -> 1 - a * Math.abs(x) / 2 + b * y),
                new Update("x*exp(" + a + "*(1 - x))", (x, y) -> x * Math.exp(a * (1 - x))),
                new Update(a + "*cos(x) + (" + b + ")", (x, y) -> a * Math.cos(x) + b),
                new Update("sqrt(" + a + " + x*y)", (x, y) -> Math.sqrt(a + x * y)),
                new Update(a + "*y/(1 + x**2) + 1", (x, y) -> a * y / (1 + x * x) + 1),
                new Update("x**2 + (" + b + ")", (x, y) -> x * x + b)));
    }

    @Property
    void aLongRunDoesWhatIsProved(@ForAll Random random) {
        Dice dice = new Dice(random);
        Update update = update(dice);
        double[] run = new double[ITERATIONS + 1];
        run[0] = dice.between(1, 96) / 97.0;
        String source =
                "x, y = %d/97, 1/2\nwhile true:\nx, y = %s, x\nend\n".formatted(Math.round(run[0] * 97), update.text());
        for (int n = 1; n <= ITERATIONS; n++) {
            run[n] = update.value().applyAsDouble(run[n - 1], n == 1 ? 0.5 : run[n - 2]);
        }
        LoopReport report = Oracle.analyze(source, Options.DEFAULT);
        assertEquals(Optional.empty(), report.stopped(), source);
        Optional<Course> course = report.dynamics().course(new Formula.Name("x"));
        course.flatMap(Course::range)
                .ifPresent(range -> assertTrue(
                        Arrays.stream(run).allMatch(x -> isWithin(range, x, ROUNDING)), () -> source + range));
        Optional<Tendency> tendency = course.flatMap(Course::tendency);
        tendency.ifPresent(found -> assertTrue(found.accept(new Seen(run)), () -> source + found));
        Statistics.label("a tendency")
                .collect(tendency.isPresent())
                .coverage(counts -> counts.check(true).percentage(share -> share >= 50));
    }

    private static boolean isWithin(RealNumber number, double value, double slack) {
        return number.low().doubleValue() - slack <= value
                && value <= number.high().doubleValue() + slack;
    }

    private record Seen(double[] run) implements Tendency.Visitor<Boolean> {
        @Override
        public Boolean converges(Tendency.Converges tendency) {
            return isWithin(tendency.limit(), run[ITERATIONS], CLOSE);
        }

        @Override
        public Boolean cycles(Tendency.Cycles tendency) {
            int period = tendency.values().size();
            return IntStream.rangeClosed(ITERATIONS - period, ITERATIONS)
                    .allMatch(n -> isWithin(tendency.values().get(n % period), run[n], ROUNDING));
        }

        @Override
        public Boolean diverges(Tendency.Diverges tendency) {
            double last = Arrays.stream(run).takeWhile(Double::isFinite).reduce(0, (earlier, later) -> later);
            return Math.abs(last) > FAR && last * tendency.sign() >= 0;
        }
    }
}
