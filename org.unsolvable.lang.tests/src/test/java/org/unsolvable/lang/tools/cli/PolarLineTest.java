package org.unsolvable.lang.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Command lines as Polar's users write them. */
class PolarLineTest {
    private static final String LOOP = "x, s, w = 0, 0, 2\nwhile s == 0:\ns = Bernoulli(p)\nx = x + 1\nw = w**2\nend\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "FILE --goals E(x) --at_n 1 # 0 # E(x) = 1",
                "--goals E(x) FILE --trivial_guard --invariants # 0 # E(x) = n",
                "FILE --trivial_guard --goals Var(s) -sens p # 0 # ∂Var(s)/∂p = 1 − 2p",
                "FILE --trivial_guard -sens_diff p # 0 # ∂E(w)/∂p = 0",
                "FILE --trivial_guard --goals P(x>=2)<=? --tail_bound_moments 3 # 0 # P(x ≥ 2) ≤ n³/8",
                "--synth_unsolv_inv w FILE # 0 # degree 2",
                "FILE --synth_solv_loop --inv_deg=1 # 0 # degree 1",
                "FILE --goals E(x) --solvability_check # 0 # Goals",
                "FILE --goals E(x*w) --solvability_check --inv_deg 1 # 1 # --solvability_check: w is defective",
                "FILE --numeric_eps 1e-3 --goals E(s) # 0 # --numeric_eps is ignored",
                "FILE --goals E(x) --after_loop --json # 0 # \"afterLoop\":\"1/p\"",
                "FILE --plot x # 2 # use 'unsolvable plot",
                "FILE --simulate --goals E(x) --set p=1 --simulation_iter 5 --number_samples 7 # 0 # 7 of the runs left the loop",
                "FILE --simulate --trivial_guard --goals P(x>=n)<=? --simulation_iter 5 # 0 # P(x ≥ n) ≈ 1",
                "FILE --simulate --goals d(E(x),p) --simulation_iter 1 # 1 # a derivative has no value in runs"
            })
    void aLineIsAnswered(String line, int status, String shown) throws IOException {
        String file = Files.writeString(folder.resolve("a.prob"), LOOP).toString();
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        int exit = InProcess.run(
                Stream.of(line.split(" "))
                        .map(word -> word.equals("FILE") ? file : word)
                        .toList(),
                terminal,
                terminal);
        String printed = terminal.toString(StandardCharsets.UTF_8);
        assertTrue(printed.contains(shown), printed);
        assertEquals(status, exit, printed);
    }
}
