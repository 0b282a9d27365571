package org.unsolvable.lang.math.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.program.budget.Budget;

class DiagonalisationTest {
    @Test
    void theColumnsAreABasisInWhichTheFormsGenerateTheDiagonal() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int width = 1 + random.nextInt(4);
            List<IntegerVector> forms = Stream.generate(() -> Lattices.random(width, 1 + random.nextInt(4), random))
                    .limit(random.nextInt(5))
                    .toList();
            Diagonalisation result = Diagonalisation.of(forms, width, Budget.unlimited());
            for (int i = 0; i < width; i++) {
                assertTrue(Lattices.holds(result.columns(), IntegerVector.unit(width, i)), forms::toString);
                BigInteger common =
                        forms.stream().map(result.columns().get(i)::dot).reduce(BigInteger.ZERO, BigInteger::gcd);
                assertEquals(i < result.diagonal().size() ? result.diagonal().get(i) : BigInteger.ZERO, common);
            }
            for (IntegerVector point : Lattices.box(width, 1)) {
                boolean vanish = forms.stream().allMatch(form -> form.dot(point).signum() == 0);
                assertEquals(vanish, Lattices.holds(result.kernel(), point), () -> forms + " at " + point);
            }
        }
    }
}
