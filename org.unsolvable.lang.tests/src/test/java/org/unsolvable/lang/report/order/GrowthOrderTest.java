package org.unsolvable.lang.report.order;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;

class GrowthOrderTest {
    private static final List<Assumption> ASSUMED = List.of(
            Assumption.that(new Formula.Name("L"), Relation.GREATER_OR_EQUAL, Formula.of(1)),
            Assumption.that(Formula.of(0), Relation.LESS, new Formula.Name("p")),
            Assumption.that(new Formula.Name("p"), Relation.LESS_OR_EQUAL, Formula.of(1)));

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            12                                              ~ O(1)
            Min(N, 5) + mod(N, 3) + (-1)**N                 ~ O(1)
            N*(N - 1)/2                                     ~ O(N**2)
            Max(N, 0)*(log(Max(N, 1))/log(2) + 1)           ~ O(N*log(N))
            N*(floor(log(N)/log(2)) + 1)                    ~ O(N*log(N))
            log(Max(N, 1))*log(Max(N**2, 1)) + 3            ~ O(log(N)**2)
            ceiling(log(Max(N + M, 1))/log(3/2))            ~ O(log(N + M))
            sqrt(Max(N, 0)) + log(Max(N, 1))                ~ O(sqrt(N))
            N*sqrt(N) + N**(4/3)                            ~ O(N**(3/2))
            Max(N, 0)*Max(M, 0) + 3*Max(N, 0) + K           ~ O(N*M + K)
            Max(N, 0) - Max(M, 0)**2                        ~ O(N)
            Max(n - x + 4, 0)                               ~ O(n - x)
            Max(n - x, 0)*Max(m, 0)/2 + 3                   ~ O((n - x)*m)
            Max(n - x + 4, 0)*Max(m, 0)                     ~ O((n - x)*m + m)
            Max(n - x, 0)**2 + Max(n/2 - x/2, 0)            ~ O((n - x)**2)
            Max(-x + 2*n, 0) + m                            ~ O(Abs(2*n - x) + m)
            Max(10 - x, 0)                                  ~ O(Abs(x))
            Max(x, 0) + Max(-x, 0)                          ~ O(Abs(x))
            Max(-x, 0)/(x + 5)                              ~ O(Abs(x)/(x + 5))
            Max(Min(a, b), 0)                               ~ O(Min(a, b))
            -Min(a, b)                                      ~ O(Abs(a) + Abs(b))
            Min(a, a*a + 1)                                 ~ O(a)
            floor((N + k - 1)/k)                            ~ O(N/k)
            N/k + N                                         ~ O(N/k + N)
            N/k**2 + N/k                                    ~ O(N/k**2 + N/k)
            N*(1 + p)/p**2 + N/p                            ~ O(N/p**2)
            N*p + N                                         ~ O(N)
            3/(2*p - 1)                                     ~ O(1/(2*p - 1))
            e - log(e)                                      ~ O(e + log(e))
            3*2**(Max(N, 0) + 1) + N**3                     ~ O(2**N)
            2**(2*N) + M*(1/2)**Max(N, 0)                   ~ O(2**(2*N) + M)
            3 - 3*(2/3)**L - L*(2/3)**L                     ~ O(1)
            Max(10 - L, 0)                                  ~ O(1)
            (1/2)**N                                        ~
            N**M                                            ~
            factorial(N)                                    ~
            """)
    void keepsWhatGrowsFastest(String count, String order) {
        assertEquals(
                Optional.ofNullable(order),
                GrowthOrder.of(FormulaText.read(count), ASSUMED).map(GrowthOrder::source));
    }
}
