package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.SourceNotation;

/**
 * Each count is the formula that is expected, and it and the values at the end are those of the runs from a grid of inputs. N and M are
 * whole, K is natural, and X and Y are real. A semicolon ends a line.
 */
class CountedLoopsTest {
    private static final Options OPTIONS = Options.DEFAULT
            .withDegree(1)
            .withAfterLoop(true)
            .withFigures(Options.Figures.NONE)
            .forPrograms();

    private static final Map<String, String> TYPES =
            Map.of("N", "Int", "M", "Int", "K", "Nat", "X", "Real", "Y", "Real");

    /** With powers and squares, and their neighbours. */
    private static final List<BigFraction> GRID = Stream.concat(
                    IntStream.of(-5, -1, 0, 1, 2, 3, 4, 8, 9, 10, 100).mapToObj(BigFraction::new),
                    IntStream.of(-4, 1, 4, 12).mapToObj(eighths -> new BigFraction(eighths, 8)))
            .toList();

    private static final int MOST_ITERATIONS = 1000;

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        i = 1; while i < N:; i = 2*i; end @ ceiling(log(Max(N, 1))/log(2))
        x = X; while x >= Y:; x = x/2; end @ floor(log(Max(2*X/Y, 1))/log(2)) if Y > 0
        assume X > 0 && 10*X < 9; d = 10; while d > 0:; d = d + X*d - 9; end @ ceiling(log(9/(9 - 10*X))/log(X + 1))
        j = K; while j != 0:; j = j div 10; end @ ceiling(log(K + 1)/log(10))
        j = N; while j > 1:; j = ceil(j/2); end @ ceiling(log(Max(N, 1))/log(2))
        j = N; while j >= K:; j = j div K; end @ floor(log(Max(N, 1))/log(K)) if K > 1
        j = X; while j > 0:; j = j div 2; end @ floor(log(Max(X, 1))/log(2)) + 1 if X > 0
        i = 0; while i < K:; j = K; while j > 0:; j = j div 2; end; i += 1; end; j = 0 @ K*(ceiling(log(K + 1)/log(2)) + 1)
        i, s = 0, 0; while s < K:; s += i; i += 1; end @ ceiling((sqrt(8*K + 1) + 1)/2)*Min(K, 1)
        i = 1; while i*i <= N:; i += 1; end @ floor(sqrt(Max(N, 0)))
        i, j = 0, N; while i < M && j > 0:; i += 1; j = j div 2; end @ Max(Min(M, floor(log(Max(2*N, 1))/log(2))), 0)
        i, j = 0, 1; while i < N || j < M:; i += 1; j *= 2; end @ Max(N, ceiling(log(Max(M, 1))/log(2)))
        i, p = 0, 1; while i < N:; p *= 3; if i >= K:; break; end; i += 1; end @ Max(Min(N, K + 1), 0)
        """)
    void aCountAndTheValuesAtTheEndAreThoseOfTheRuns(String program, String count) {
        Termination found = analyze(program);
        assertEquals(count, count(found));
        assertTrue(
                found.after().values().stream().allMatch(value -> value.value().isPresent()), found::toString);
        holdToRuns(program, found);
    }

    /** The logarithm of one case must not spoil the formula where the other applies. */
    @Test
    void aValueByCasesIsDefinedInEachCase() {
        String program = "i = 1; if N > 1:; while i < N:; i = 2*i; end; end";
        Termination found = analyze(program);
        assertTrue(
                found.after().values().stream().allMatch(value -> value.cases().size() == 2), found::toString);
        holdToRuns(program, found);
    }

    /** Max(N, 0)·⌊(2N − 1)/N⌋ has no value at N = 0. */
    @Test
    void aCountThatDividesByAnInputIsNotUsedWhereTheLoopIsSkipped() {
        String program = "a = 0; while a < N:; a += N; end";
        holdToRuns(program, analyze(program));
    }

    /** They are too long to be run, and just past the place where a rounded logarithm or root could be off by one. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        x = 1; while x < (3**50)**40 + 1:; x = 3*x; end @ 2001
        i = 0; while i*i < 10**40 + 1:; i += 1; end @ 100000000000000000001
        """)
    void aCountWithoutSymbolsIsANumber(String program, String count) {
        assertEquals(count, count(analyze(program)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x = X; while x > 1:; x = -2*x; end", "j = N; while j != 0:; j = j div 2; end"})
    void aGuardWithoutSuchAClosedFormHasNoCount(String program) {
        assertEquals(Optional.empty(), analyze(program).expectedIterations());
    }

    @Test
    void aRandomLoopWithSuchAGuardHasItsMeans() {
        assertEquals(
                "ceiling(log(K + 1)/log(2))/3",
                SourceNotation.of(analyze("s, j = 0, K; while j > 0:; j = j div 2; s = s + 1 {1/3} s; end")
                        .after()
                        .values()
                        .get(1)
                        .value()
                        .orElseThrow()));
    }

    /** Its last iteration counts, although it does not come back to the head. */
    @Test
    void anObservedLoopThatBreaksIsNotCountedShort() {
        Termination found =
                analyze("i = 0; while true:; if i >= K:; break; end; observe Bernoulli(1/2) == 1; i += 1; end");
        assertNotEquals("K", count(found));
    }

    private static Stream<String> inputs(String program) {
        return TYPES.keySet().stream().filter(program::contains).sorted();
    }

    /** With k counting the iterations of all loops. */
    private static String source(String program) {
        String types = inputs(program)
                .map(name -> name + " : " + TYPES.get(name) + ";")
                .collect(Collectors.joining());
        return ((types.isEmpty() ? "" : "types;" + types + "end;") + "k = 0;"
                        + program.replaceAll("while [^:]*:", "$0; k += 1") + ";")
                .replaceAll("; *", "\n");
    }

    private static Termination analyze(String program) {
        Report report = Oracle.analyzeProgram(source(program), OPTIONS);
        assertEquals(
                List.of(),
                report.diagnostics().stream()
                        .filter(note -> note.isError() || note.code().equals(Diagnostic.INTERNAL))
                        .toList());
        return report.termination().orElseThrow();
    }

    private static String count(Termination found) {
        return found.expectedIterations().map(SourceNotation::of).orElse("?")
                + found.after().assumptions().stream()
                        .map(assumption -> " if " + assumption.source())
                        .collect(Collectors.joining());
    }

    private static void holdToRuns(String program, Termination found) {
        List<Statement> statements = Loops.program(source(program)).statements();
        List<Map<String, BigFraction>> grid = List.of(Map.of());
        for (String name : inputs(program).toList()) {
            grid = grid.stream()
                    .flatMap(some -> GRID.stream()
                            .filter(value -> TYPES.get(name).equals("Real")
                                    || value.isInteger() && (TYPES.get(name).equals("Int") || value.signum() >= 0))
                            .map(value -> Runs.with(some, name, value)))
                    .toList();
        }
        int compared = 0;
        for (Map<String, BigFraction> values : grid) {
            Inputs inputs = new Inputs(values);
            Optional<Map<String, BigFraction>> end = run(statements, values);
            if (end.isPresent() && inputs.meet(found.after().assumptions())) {
                assertEquals(
                        end.get().get("k"),
                        inputs.fraction(found.expectedIterations().orElseThrow()),
                        values::toString);
                compared++;
            }
            end.ifPresent(state -> found.after().values().stream()
                    .filter(value -> inputs.meet(value.assumptions()))
                    .forEach(value -> assertEquals(
                            state.get(SourceNotation.of(value.subject())),
                            inputs.fraction(value.value().orElseThrow()),
                            () -> SourceNotation.of(value.subject()) + " for " + values)));
        }
        assertTrue(compared > 1, "too few runs end");
    }

    /** Empty if it is blocked, faults or goes on for too long. */
    private static Optional<Map<String, BigFraction>> run(List<Statement> statements, Map<String, BigFraction> inputs) {
        ProgramState state =
                new ProgramState(inputs, Choices.seeded(0), new ProgramState.Watcher() {}, MOST_ITERATIONS);
        try {
            new LoweredRun(state).run(statements);
            return Optional.of(state.values());
        } catch (ProgramState.Halt stopped) {
            return Optional.empty();
        }
    }
}
