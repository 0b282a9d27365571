package org.unsolvable.lang.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.output.text.SampleReports;

class UnsolvableTest {
    private static final Unsolvable UNSOLVABLE = new Unsolvable();

    @Test
    void analysesAFile() throws IOException {
        Result result = UNSOLVABLE.withDegree(1).analyze(SampleReports.EXAMPLES.resolve("squares.loop"));
        assertTrue(result.complete() && result.idealComplete());
        assertEquals(List.of("x", "y"), result.defective());
        assertEquals(
                new Result.Equality("x + y", "2**n*(x0 + y0 + 2) - (-1)**n/2 - 3/2", 0),
                result.closedForms().get(1));
        assertEquals(List.of(new Result.Equality("z**2 - z", "0", 0)), result.invariants());
        assertTrue(UNSOLVABLE
                .analyze(result.solvableLoop().orElseThrow())
                .defective()
                .isEmpty());
    }

    @Test
    void aMistakeInTheTextIsAMessage() {
        Result result = UNSOLVABLE.analyze("while true:\n    x = Normal(0)\nend\n");
        assertFalse(result.complete());
        assertTrue(result.messages().get(0).error());
        assertEquals(2, result.messages().get(0).line());
    }

    @Test
    void aMistakeInTheCallIsAnException() {
        assertThrows(IllegalArgumentException.class, () -> UNSOLVABLE.withDegree(1000));
        assertThrows(IllegalArgumentException.class, () -> UNSOLVABLE.withTimeLimit(Duration.ZERO));
        assertThrows(IllegalArgumentException.class, () -> UNSOLVABLE.withGoals("E("));
    }

    @Test
    void solvesGoals() {
        Result result = UNSOLVABLE
                .withGoals("c2(x)")
                .analyze(SampleReports.loop("x = 0; while true:; x = x + 1 {1/2} x - 1; end"));
        assertEquals(List.of(new Result.Equality("c2(x)", "n", 0)), result.goals());
    }

    @Test
    void anInterruptStopsTheWork() {
        Unsolvable deep = UNSOLVABLE.withDegree(7);
        String text = SampleReports.example("yagzhev11");
        Thread.currentThread().interrupt();
        Result result = deep.analyze(text);
        assertTrue(Thread.interrupted());
        assertFalse(result.complete());
    }

    @Test
    void exposesNoInternalType() {
        Pattern internal = Pattern.compile("org\\.(?!unsolvable\\.lang\\.api\\.)");
        List<String> leaks = Stream.of(Unsolvable.class, Result.class, Result.Equality.class, Result.Message.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::toGenericString)
                .filter(signature -> internal.matcher(signature).find())
                .toList();
        assertEquals(List.of(), leaks);
    }

    @Test
    void givesEachLoopAndAllClaims() {
        Result result = new Unsolvable()
                .withDegree(1)
                .analyze("for i in range(3):\n  a = i\nend\nk = 0\nwhile k < M:\n  k = k + 1\nend\nassert k == 0\n");
        assertEquals(List.of(1, 5), result.loops().stream().map(Result::line).toList());
        assertTrue(result.loops().get(1).inequalities().contains("k >= 0"), result::toString);
        Result.Claim claim = result.claims().get(0);
        assertEquals(Result.Status.REFUTED, claim.status());
        assertTrue(claim.assertion() && claim.inputs().containsKey("M"), claim::toString);
    }
}
