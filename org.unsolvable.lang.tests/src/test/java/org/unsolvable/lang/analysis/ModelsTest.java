package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.output.text.Json;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.numeric.FormulaValues;

/** Changing probabilities, counting draws, thresholds, and closed forms past exponential polynomials, against values from the textbooks. */
class ModelsTest {
    private static String loop(String brief) {
        return Loops.brief(brief).replace("; ", "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        z = 1 | z = Poisson(z)                                     @ Var(z) @ n
        x = 0 | x = x + Geometric(1/4)                             @ Var(x) @ 12*n
        x = 0 | x = x + Hypergeometric(10, 4, 5)                   @ Var(x) @ 2*n/3
        k = 2 | k = Binomial(4, k/4)                               @ E(k*(4 - k)) @ 4*(3/4)**n
        x = 0 | x = x + Normal(0, 1) - 2*Normal(0, 1)              @ Var(x) @ 5*n
        x = 0 | x = x + Normal(0, Uniform(0, 2))                   @ Var(x) @ n
        x = 0 | x = x + exp(Poisson(1))                            @ E(x) @ n*exp(exp(1) - 1)
        x = 0 | x = x + exp(Binomial(2, 1/2))                      @ E(x) @ n*(exp(1) + 1)**2/4
        x = 0 | x = x + exp(-Geometric(1/2))                       @ E(x) @ n*exp(-1)/(2 - exp(-1))
        x = 0 | u = Uniform(0, 1); if u < 0.3:; x = x + u; end     @ E(x) @ 9*n/200
        x = 0 | u = Uniform(0, 1); if u < p:; x = x + 1; elif u < q:; x = x + 2; end @ E(x) @ n*(2*q - p)
        b = 0 | if Uniform(0, 1) < p + q*b:; b = 1 - b; end        @ E(b) @ p/(2*p + q) - p*(-(2*p + q - 1))**n/(2*p + q)
        x = 0 | d = DiscreteUniform(1, 1000); if d > 990:; x = x + d; end @ E(x) @ 1991*n/200
        x = 0 | if DiscreteUniform(1, 100) == 7:; x = x + 1; end   @ E(x) @ n/100
        x = 0 | t = Exponential(1); if t > 2:; x = x + t; end      @ E(x) @ 3*n*exp(-2)
        x = 0 | t = Gamma(2, 1); if t > 1:; x = x + t; end         @ E(x) @ 5*n*exp(-1)
        x = 0 | t = Laplace(0, 1); if t < -1:; x = x + t; end      @ E(x) @ -n*exp(-1)
        x = 0 | t = Beta(2, 1); if t < 1/2:; x = x + t; end        @ E(x) @ n/12
        x = 0 | g = Normal(0, 1); if g > 0:; x = x + g**2; end     @ E(x) @ n/2
        x = 0 | c = Poisson(1); if c <= 1:; x = x + c; end         @ E(x) @ n*exp(-1)
        x = 0 | c = Geometric(1/2); if c >= 3:; x = x + c; end     @ E(x) @ n
        x = 0; while Uniform(0, 1) < 1/2:; x = x + 1               @ E(x) @ 1 - (1/2)**n
        red, all = 1, 3 | red, all = red + Bernoulli(red/all), all + 1 @ Var(red) @ n*(n + 3)/18
        r, b = 1, 1 | if Bernoulli(r/(r + b)) == 1:; r = r + 1; else:; b = b + 1; end @ E(r/(r + b)) @ 1/2
        m, k = 0, 0 | k = k + 1; m = m + (Normal(0, v) - m)/k      @ Var(m) @ v/n from 1
        x, k = 0, 0 | k = k + 1; x = x + 1 {1/k} x                 @ Var(x) @ Sum(1/j, (j, 1, n)) - Sum(1/j**2, (j, 1, n))
        x, k = 0, 0 | k = k + 1; if Uniform(0, 1) < 1/k:; x = k; end @ E(x) @ (n + 1)/2 from 1
        t, have = 0, 0; while have < 3:; t = t + Geometric(1 - have/3); have = have + 1 @ E(t) @ 11/2 from 3
            m, left = 2, 4; while left > 0:; m = m - Bernoulli(m/left); left = left - 1 @ E(m) @ 0 from 4
            m, left = 2, N | m = m - Bernoulli(m/left); left = left - 1 @ Var(m) @ 2*n*(N - 2)*(N - n)/(N**2*(N - 1))
        """)
    void moments(String brief, String goal, String closedForm) {
        assertEquals(List.of(closedForm), Loops.goals(Loops.withGoals(loop(brief), goal)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        f, k = 1, 0 | k = k + 1; f = 2*f + 3**k                    @ f = 3**(n + 1) - 2**(n + 1)
        a, i = 1, 1 | i = i + 1; a = a*i                           @ a = factorial(n + 1)
        c, k = 1, 0 | c = c*(N - k)/(k + 1); k = k + 1             @ c = binomial(N, n)
        s, k = 0, 1 | s = s + 1/(k*(k + 1)); k = k + 1             @ s = n/(n + 1)
        h, s, k = 0, 0, 0 | k = k + 1; h = h + 1/k; s = s + h      @ s = (n + 1)*Sum(1/j, (j, 1, n)) - n
        d, k = 1, 0 | k = k + 1; d = k*d + (-1)**k                 @ d = factorial(n)*Sum((-1)**j/factorial(j), (j, 0, n))
        f = c | f = f**2                                           @ f = c**(2**n)
        f, k = 1, 0 | f = f*2**(2*k + 1); k = k + 1                @ f = 2**(n**2)
        """)
    void closedForms(String brief, String closedForm) {
        Loops.assertHolds(Loops.closedForms(Loops.analyze(loop(brief), 1)), closedForm);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        k = 0 | k = k - 1 {k/N} k + 1                              @
        x = 1/2 | x = x/2 + 1/2 {x} x/2                            @
        x = 1/2 | if Bernoulli(x) == 1:; x = x/2 + 1/2; else:; x = x/2; end @
        x = 1/2 | x = x/2 {x} x                                    @ x
        x = 1/2 | b = Bernoulli(x); if b == 1:; x = x/2; end       @ x b
        s, i = 99, 1 | c = Binomial(s, i/100); s, i = s - c, i + c @ s i c
        a, i = 1, 0 | i = i + 1; a = a*i                           @ a
        """)
    void defectiveVariables(String brief, String defective) {
        assertEquals(
                defective == null ? "" : defective,
                String.join(" ", Loops.analyze(loop(brief), 0).structure().defective()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        x, y = 1, 2 | x = x + 1/y; y = 2*x                         @ defective
        x, k = 1, 1 | k = k + x {1/2} k; x = x/k                   @ defective
        s, k = 0, 3 | s = s + 1/k; k = k - 1                       @ division-by-zero
        x, k = 1, 0 | k = k + 1; x = x + 2**(k*x)                  @ defective
        x, k = 1, 0 | k = k + 1; x = x + 4**(k/2)                  @ fractional-exponent
        x = 0 | x = Binomial(3/2, 1/2)                             @ draw-argument
        x = 0 | x = Hypergeometric(5, 6, 1)                        @ draw-argument
        x = 0 | x = x + 1/2; b = Bernoulli(x)                      @ impossible-draw
        x = 0 | x = x + exp(Geometric(1/2))                        @ no-moment
        x, k = 0, 0 | k = k + 1; if Uniform(0, 1) < k/10000:; x = x + 1; end @ free-choice
        x = 0 | if Uniform(0, 1) < x + 1/2:; x = x + 1; end        @ free-choice
        b = 0 | if Uniform(0, 1) < p - b:; b = 1 - b; end          @ free-choice
        b = 0 | if Uniform(b, b + 1) < p:; b = 1 - b; end          @ free-choice
        """)
    void messages(String brief, String code) {
        Loops.assertHolds(
                Loops.analyze(loop(brief), 0).diagnostics().stream()
                        .map(Diagnostic::code)
                        .toList(),
                code);
    }

    @Test
    void aProbabilityIsProvedToLieWithinItsRangeOrElseAssumed() {
        Function<String, List<String>> assumed =
                size -> Loops.analyze(loop("k = 0 | k = k - 1 {k/%s} k + 1".formatted(size)), 0).assumptions().stream()
                        .map(Assumption::source)
                        .toList();
        assertEquals(List.of(), assumed.apply("10"));
        Loops.assertHolds(assumed.apply("N"), "k/N <= 1  # in line 3");
    }

    @Test
    void claimsMayRestOnPowersAndQuotientsOfCounters() {
        LoopReport report = Loops.analyze(
                loop(
                        "x, m, s, k = 1, 0, 0, 0 | invariant x == 2**k; invariant m*k == s;  invariant x == 3**k; k = k + 1; x, s, m = 2*x, s + k, m + (k - m)/k"),
                1);
        assertEquals(
                List.of(Verdict.Status.PROVED, Verdict.Status.PROVED, Verdict.Status.REFUTED),
                report.claims().stream().map(Verdict::status).toList());
    }

    /** Written from j = 1, this summand would divide by j − 2. */
    @Test
    void aSumHasNoPoleWhereItsProductEnds() {
        ClosedForm sum = Loops.analyze(loop("x, y, k = 2, 1, 1 | x = x*(k - 3); y = y + x/(k*(k + 1)); k = k + 2"), 0)
                .closedForms()
                .get(2);
        assertEquals(
                -1, new FormulaValues(name -> Optional.empty(), Budget.unlimited()).at(sum.closedForm(), "n", 5), 1e-9);
    }

    @Test
    void noResultShowsAHelper() {
        LoopReport report = Loops.analyze(
                loop("x, k = 0, 0 | k = k + 1; if Uniform(0, 1) < 1/2:; x = x + 2**k*Bernoulli(1/2); end"), 2);
        assertEquals(
                List.of("x", "k"),
                report.structure().variables().stream()
                        .map(Structure.Variable::name)
                        .toList());
        assertEquals(List.of("x = 2**(n - 1) - 1/2", "k = n"), Loops.closedForms(report));
    }

    @Test
    void aFormThatIsNoExponentialPolynomialHasAFieldOfItsOwn() {
        String text = Loops.brief("a, i = 1, 0 | i = i + 1; a = a*i");
        String json = Json.of(new SourceText("a.loop", text), Report.of(Loops.analyze(text, 1)), OptionalInt.empty());
        assertTrue(json.contains("\"specialForms\":[{\"polynomial\":\"a\",\"closedForm\":\"factorial(n)\""), json);
    }
}
