package org.unsolvable.lang.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unsolvable.lang.output.text.SampleReports.loop;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/** SymPy reads awkward names, each kind of formula, and very long ones. */
class SympyTest extends SympyChecks {
    private static final List<String> NAMES = List.of(
            "sum",
            "S",
            "N",
            "lambda",
            "E",
            "I",
            "pi",
            "oo",
            "π",
            "sin",
            "exp",
            "gamma",
            "c2",
            "n",
            "t",
            "sp",
            "sqrt",
            "RootSum",
            "Lambda",
            "mod",
            "None",
            "__debug__",
            "сумма",
            "数",
            "गति",
            "かず");

    private static final List<String> LOOPS = List.of(
            "x, y, z = 1, 0, 2; while true:; x, y, z = y, z, t*x + u*y; end",
            "x, y, z = 1, 0, 2; while true:; x, y, z = y, z, cos(t)*x + y/3; end",
            "x, y = 1, I; while true:; x, y = -y, x; end",
            "types; a : Nat; end; x = 0; while true:; x = x + gcd(a, 4) + min(a, 1) + max(b, 1) + abs(b - 2) + log(b) + floor(b/2) + ceil(b); end",
            "x, y = 1, 0; while true:; x, y = cos(pi/7)*x - sin(pi/7)*y, sin(pi/7)*x + cos(pi/7)*y; end",
            "x, y = 1, 0; while true:; x, y = cos(t)*x - sin(t)*y, sin(t)*x + cos(t)*y; end",
            "sin = cos(cos); while true:; sin = sin + exp(exp); z = z + sin(1); end",
            "x = 0; while true:; u = Uniform(0, pi); g = Normal(0, s); x = x + sin(u) + exp(g); end",
            "x = 0; while true:; g = TruncNormal(0, 1, -1, 2); x = x + g + pi; end",
            "x = 0; while true:; g = TruncNormal(I, 1, -1, 2); x = x + g + cos(g); end",
            "# goals: E(E**2), c2(c2), c3(E); E, c2 = 0, 0; while true:; E = E + 1 {p} E - 1; c2 = c2 + E; end",
            "x = 0; while true:; g = DiscreteUniform(0, N); x = x + g {p} x - 1 {q}; end",
            "types; b : Finite(0, 1); end; x = 0; while true:; if b == 0:; x = x + 1; end; b = 1 - b; end",
            "x = 1; while true:; x = x + 1; g = Normal(0, x); end",
            "x = 10**200; while true:; x = x + 1; end");

    @Test
    void evaluatesEveryNameAsAVariableAndAsAParameter() throws IOException, InterruptedException {
        assertEvaluated(NAMES.stream()
                .flatMap(name -> Stream.of(
                                "@, y = 1, 0; while true:; @ = @ + 1 {1/3} @; y = y + @; end",
                                "x, y = 1, 0; while true:; x, y = @ - y, x + sin(1); end")
                        .map(line -> loop(line.replace("@", name))))
                .toList());
    }

    @Test
    void evaluatesRootSumsCallsConstantsGoalsAndAssumptions() throws IOException, InterruptedException {
        assertEvaluated(LOOPS.stream().map(SampleReports::loop).toList());
    }

    @Test
    void theModuleReadsEachFormAsDocumented() throws IOException, InterruptedException {
        SampleReports.assertHolds(
                "\nOK\n",
                run(
                        CHECKS.resolve("module_test.py"),
                        ROOT.resolve("docs/reference/json.md").toString()));
    }

    @Test
    void aNameOoIsNotInfinity() throws IOException, InterruptedException {
        String text = loop("x = 1; while x > 0:; x = x + 1 {1/2} x - 1; end; x = oo");
        Report report = SampleReports.LANGUAGE.analyze(text, Options.DEFAULT.withAfterLoop(true), Budget.unlimited());
        Path script = Files.writeString(folder.resolve("infinity.py"), """
                import json, sys
                from unsolvable_json import Answer
                answer = Answer(json.loads(sys.argv[1]))
                time = answer.expression(answer.fields["termination"]["expectedIterations"])
                print(time.is_infinite, answer.expression(answer.fields["variables"][0]["afterLoop"]).is_Symbol)
                """);
        assertEquals("True True\n", run(script, Json.of(new SourceText("a.loop", text), report, OptionalInt.empty())));
    }

    @Test
    void theExportOfALongSumOrALongNumberRuns() throws IOException, InterruptedException {
        Formula sum = new Formula.Sum(IntStream.rangeClosed(1, 20_000)
                .<Formula>mapToObj(i -> new Formula.Product(List.of(Formula.of(i), new Formula.Name("x"))))
                .toList());
        Equation equation = Equation.of(sum, new Formula.Whole(BigInteger.TEN.pow(5000)));
        String script = Export.SYMPY.of(List.of(new Outline.Entry("", "", Optional.of(equation), List.of())))
                + "print(equations[0].lhs, equations[0].rhs == 10**5000)\n";
        assertEquals("200010000*x True\n", run(Files.writeString(folder.resolve("long.py"), script)));
    }
}
