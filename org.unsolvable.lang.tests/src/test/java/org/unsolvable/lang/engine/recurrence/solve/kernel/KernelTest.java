package org.unsolvable.lang.engine.recurrence.solve.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.engine.recurrence.loop.dependency.DependencyGraph;
import org.unsolvable.lang.engine.recurrence.loop.dependency.Partition;
import org.unsolvable.lang.engine.recurrence.loop.operator.RecurrenceOperator;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.program.budget.Budget;

/** Ruling out candidates early must change nothing but the time. */
class KernelTest {
    private static final Kernel.Pruning NEVER = new Kernel.Pruning(Integer.MAX_VALUE, Integer.MAX_VALUE);
    private static final Kernel.Pruning ALWAYS = new Kernel.Pruning(0, 0);
    private static final Specialisation RESIDUES = Specialisation.general();

    private record Entry(List<Monomial> support, List<Long> residues, Set<Monomial> successors) {}

    private static List<Entry> space(String text, int degree, Kernel.Pruning pruning) {
        RecurrenceOperator operator = Loops.operator(text);
        Partition partition = new Partition(operator, DependencyGraph.of(operator));
        return new Kernel(operator, partition, degree, pruning, Budget.unlimited())
                .search(RESIDUES).basis().stream()
                        .map(vector -> new Entry(
                                vector.support(),
                                Arrays.stream(vector.residues()).boxed().toList(),
                                Set.copyOf(vector.successors())))
                        .toList();
    }

    @ParameterizedTest(name = "{0} at degree {1}")
    @CsvSource({
        "bees, 5",
        "squares-squared, 6",
        "yagzhev9, 7",
        "yagzhev11, 7",
        "fib1, 12",
        "fib3, 12",
        "nagata, 12",
        "squares, 6",
        "markov-triples-toggle, 8"
    })
    void thePapersLoopsKeepTheirSpace(String name, int degree) {
        List<Entry> whole = space(Loops.example(name), degree, NEVER);
        assertFalse(whole.isEmpty());
        assertEquals(whole, space(Loops.example(name), degree, ALWAYS));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
        a linear form that a counter drives @ | i, x, y = i + 1, x + y**2 + i**2, y - y**2 @ 5
        two forms that feed each other @ | x, y, u = y + u**2, x + y - u**2, u**2 + x @ 4
        leading forms that cancel @ | x, y = x + (x*x - y)**2, y + 2*x*(x*x - y)**2 + (x*x - y)**4 @ 4
        a leading coefficient that becomes zero @ | c, x, y = 0*x + 1, x + c*y**2, (c - 1)*y**2 + y + x @ 3
        a form that is forgotten @ | x, y, u = u**2 + 1, -u**2, (x + y - 1)*u**2 + x @ 3
        a variable that stays linear @ | x, y = y, y*y - x @ 6
        """)
    void soDoThoseAtTheEdgeOfTheArgument(String kind, String loop, int degree) {
        assertEquals(space(Loops.brief(loop), degree, NEVER), space(Loops.brief(loop), degree, ALWAYS));
    }

    @Test
    void soDoRandomMapsWithAPlantedLinearForm() {
        SplittableRandom random = new SplittableRandom(17);
        int withSpace = 0;
        for (int i = 0; i < 120; i++) {
            String x = polynomial(random);
            String y = polynomial(random);
            String text = Loops.brief("| n, x, y, z = n + 1, %s, %s, %d*(x + 2*y + z) - (%1$s) - 2*(%2$s) + %d*n**%d"
                    .formatted(x, y, random.nextInt(3), random.nextInt(2), random.nextInt(1, 3)));
            List<Entry> whole = space(text, 4, NEVER);
            assertEquals(whole, space(text, 4, ALWAYS), text);
            withSpace += whole.isEmpty() ? 0 : 1;
        }
        assertTrue(withSpace > 60, withSpace + " have a space");
    }

    private static String polynomial(SplittableRandom random) {
        List<String> factors = List.of("1", "n", "x", "y", "z", "x", "y", "(x + 2*y + z)");
        return IntStream.range(0, random.nextInt(1, 4))
                .mapToObj(term -> random.nextInt(1, 4) + "*" + factors.get(random.nextInt(factors.size())) + "*"
                        + factors.get(random.nextInt(factors.size())))
                .collect(Collectors.joining(" - "));
    }

    /** Without pruning, the images of the first do not fit in memory. */
    @ParameterizedTest(name = "{0} at degree {1}")
    @CsvSource({"squares-squared, 30, 30", "yagzhev11, 8, 6"})
    void highDegreesAreInReach(String name, int degree, int dimension) {
        assertEquals(
                dimension,
                space(Loops.example(name), degree, Kernel.Pruning.USUAL).size());
    }
}
