package org.unsolvable.lang.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each line was worked out by hand. A semicolon ends a line of a loop. */
class HeadlineTest {
    private static void check(String program, String headline) {
        assertEquals(headline, Headline.of(Answers.of(program)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            u, v, t = 10, 2, 0; while true:; t = t + 1; e = u*v/10; u = 2*u - e; v = 2*v + e + t; end @ u + v = 14·2ⁿ − n − 2
            t, x = 0, 0; while true:; t = t + 1; x = x + t; end @ x = n(n + 1)/2
            r = 0; while true:; if r == 1:; r = Bernoulli(0.9); else:; r = Bernoulli(0.3); end; end @ E(r) → 3/4
            assume 0 < k && k < 1; x = 0; while true:; out = k*x; x = x - out + d; end @ x → d/k
            x = 0; while true:; x = a*x + 1; end @ x → 1/(1 − a) if −1 < a < 1
            a, b = 0, 1; while true:; t = a + b; a = b; b = t; end @ (a² + ab − b²)² = 1 · b ≈ 0.723607·1.61803ⁿ for large n
            while true:; x, y, z = y, z, 2*y*z - x; end @ x² + y² + z² − 2xyz never changes
            x, y = 1, 1; while true:; w = x + y; x = w**2; y = w**3; end @ x³ − y² = 0
            K = 100; x = 10; while true:; x = x + x*(1 - x/K); end @ x → 100
            K = 100; while true:; x = x + x*(1 - x/K); end @ no closed form found: x depends on itself through x**2 in line 3
            while true:; u = sin(x); x = x + u; end @ no closed form found: x depends on itself through sin(x) in line 2
            """)
    void anEndlessLoopShowsWhatSaysMost(String program, String headline) {
        check(program, headline);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            types; N : Nat; end; i, s = 0, 0; while i < N:; i = i + 1; s = s + i; end @ ends after N iterations · s = N(N + 1)/2 at the end
            r, k = 0, 0; while r != 6:; r = DiscreteUniform(1, 6); k = k + 1; end @ ends after 6 iterations on average
            x = 1; while x > 0:; x = x + 1 {1/2} x - 1; end @ ends with probability 1, in infinite mean time
            x = 1; while x > 0:; x = x + 1 {2/3} x - 1; end @ ends only with probability 1/2
            types; N : Nat; end; s = 0; for i in range(N):; for j in range(N):; s = s + 1; end; end; assert s == N**2 @ claim proved · ends after N² + N iterations
            """)
    void aGuardedLoopShowsHowItEnds(String program, String headline) {
        check(program, headline);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            b, t = 0, 0; while b == 0:; b = Bernoulli(p); t = t + 1; end @ may hang for p = 0 · ends after 1/p iterations on average if 0 < p < 1
            x, y = 1, 1; while true:; x, y = y, 3*x + y + a; end @ y = ((1 + √13)/2)ⁿ·(…)/78 − …
            x = 0; while true:; x = x/2 + 1; assume x < 7/4; end @ ends · x = 2 − 2·(1/2)ⁿ · unless blocked in line 4
            x = 0; while true:; x = x + 1; end; assert x == -1 @ claim proved, if it gets there · x = n
            k = Normal(0, 1); x = 1; while true:; x = x + k*k; end @ E(x) = n + 1
            """)
    void noConditionIsLeftOut(String program, String headline) {
        check(program, headline);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            ~# goals: E(x), Var(x); t, x = 0, 1; while true:; t = t + 1; x = x*x {1/2} x + 1; end~ @ no closed form found for Var(x) · E(x) → ∞ in the limit
            ~# goals: t; t, x = 0, 0; while true:; t = t + 1; x = x + t; end~ @ t = n
            x = 0; while true:; invariant x < 3; x = x + 2; end @ the claim in line 3 is false at iteration 2 · x = 2n
            types; N : Nat; end; x = N; while x != 0:; x = x - 2; end; assert x == 0 @ may hang for N = 1 · claim proved, if it gets there · x = N − 2n
            """)
    void troubleComesFirstAndThenWhatWasAsked(String program, String headline) {
        check(program, headline);
    }
}
