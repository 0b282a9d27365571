package org.unsolvable.lang.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.output.smt.Z3;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Lemma;

/** The checker and Z3 confirm a witness of each kind, and agree on whether a damaged one is still valid. */
class WitnessDamageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ranking function @ CONSTANT SIGN INVARIANT @ d = 1; while x > 0:; x, d = x - d, d + 1; end
            lexicographic ranking function @ CONSTANT SIGN @ while x > 0:; x, y = x + y, y - 1; end
            ranking supermartingale @ CONSTANT SIGN @ x = 9; while x > 0:; x = x + 2 {1/4} x - 1; end
            ranking supermartingale @ CONSTANT SIGN @ x, y = 9, 0; while x > 0:; y = y + 1; x = x + y {2/5} x - y; end
            bounded variant @ CONSTANT SIGN @ x = 4; while x > 0 && x < 30:; x = x + 1 {1/2} x - 1; end
            geometric steps @ CONSTANT SIGN INVARIANT @ x, y = 5, 1; while x > 0:; y = 3*y; x = x + y {3/4} x - y; end
            supermartingale with progress @ CONSTANT SIGN @ x = 3; while x > 0:; x = x + Normal(0, 2); end
            zero-one law @ CONSTANT @ d = 0; while d != 6:; d = DiscreteUniform(1, 6); end
            recurrent set @ SIGN INVARIANT @ x = 5; while x != 0:; x = x + 3; end
            repulsing supermartingale @ CONSTANT SIGN @ x = 2; while x > 0:; x = x + 3 {1/2} x - 2; end
            repulsing supermartingale @ CONSTANT SIGN @ x = 9; while x > 0:; x = 2*x + 3 {1/2} x - 1; end
            eventual repulsion @ CONSTANT SIGN @ x, y = 9, 1; while x > 0:; y = y + 1; x = x + y**2 {2/3} x - y**2; end
            exponential repulsion @ CONSTANT SIGN INVARIANT @ x, y, z = 9, 1, 1; while x > 0:; y, z = 3*y, 2*z; x = x + y {1/2} x - z; end
            drifting logarithm @ CONSTANT SIGN @ x = 9; while x > 1:; x = 3*x {1/3} x/2; end
            ranking function @ CONSTANT INVARIANT @ x, y = 99, 1; while x > y:; x, y = 2*x, 3*y; end
            unreachable end @ INVARIANT @ x = 2; while x > 0:; x = x + Poisson(3); end
            submartingale @ CONSTANT SIGN @ x = 3; while x > 0:; x = x + 2 {1/2} x - 2; end
            invariant @ CONSTANT INVARIANT @ types; N : Nat; end; i = 0; while i < N:; i = i + 1; end
            optional stopping @ CONSTANT SIGN INVARIANT @ x = 7; while x > 0:; x = x + 1 {1/3} x - 1; end
            optional stopping in a finite chain @ CONSTANT SIGN @ s = 0; while s < 3:; s = s + 1 {2/3} 0; end
            linear recurrences @ CONSTANT SIGN INVARIANT @ x, b = 1, 0; while true:; if b == 0:; x = 2*x + 1; end; b = 1 - b {1/3} b; end
            linear recurrences up to a common factor @ CONSTANT SIGN @ x = 1; while true:; x = 3*x/(1 + x); end
            substitution @ CONSTANT SIGN @ while true:; x, y = x*(x + y), y*(x + y); end
            """)
    void eachKindOfDamageIsSeenByBoth(String theorem, String fatal, String source) {
        Program program = Lemmata.program(source);
        Lemma lemma = Lemmata.confirmed(Lemmata.analyze(source), theorem);
        String script = Lemmata.script(program, lemma);
        assertEquals(Set.of(Z3.Answer.UNSAT), Set.copyOf(Z3.answers(script)), script);
        assertEquals(Set.of(Z3.Answer.UNSAT), Set.copyOf(Z3.answersOfCvc5(script)), script);

        Set<WitnessDamage> seen = EnumSet.noneOf(WitnessDamage.class);
        for (WitnessDamage damage : WitnessDamage.values()) {
            for (Lemma damaged : damage.of(lemma)
                    .filter(other -> !other.equals(lemma))
                    .distinct()
                    .toList()) {
                boolean confirmed = Lemmata.checked(program, damaged) == CheckedLemma.Status.CONFIRMED;
                assertEquals(
                        !confirmed,
                        Z3.answers(Lemmata.script(program, damaged)).contains(Z3.Answer.SAT),
                        damaged::toString);
                if (!confirmed) {
                    seen.add(damage);
                }
            }
        }
        assertEquals(fatal, seen.stream().map(WitnessDamage::name).collect(Collectors.joining(" ")));
    }
}
