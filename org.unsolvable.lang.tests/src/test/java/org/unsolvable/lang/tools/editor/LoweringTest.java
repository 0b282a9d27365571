package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unsolvable.lang.tools.editor.Samples.LANGUAGE;
import static org.unsolvable.lang.tools.editor.Samples.loop;
import static org.unsolvable.lang.tools.editor.Samples.program;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

class LoweringTest {
    private static Value value(String written) {
        return ((Statement.Assignment) program(loop("x = " + written))
                        .plainLoop()
                        .orElseThrow()
                        .body()
                        .get(0))
                .values()
                .get(0);
    }

    private static Expression expression(String written) {
        return ((Value.Plain) value(written)).expression();
    }

    private static String shape(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return name.name();
        } else if (expression instanceof Expression.Literal literal) {
            return literal.value().toPlainString();
        }
        return expression.operands().stream()
                .map(LoweringTest::shape)
                .collect(Collectors.joining(" ", expression.getClass().getSimpleName() + "(", ")"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            a - b + c      → Sum(a Negation(b) c)
            a/b*c          → Product(a Reciprocal(b) c)
            a ÷ b × c      → Product(a Reciprocal(b) c)
            a - (b - c)    → Sum(a Negation(Sum(b Negation(c))))
            -a**2*b        → Product(Negation(Power(a 2)) b)
            a**b**c        → Power(a Power(b c))
            .5 + 1. + 2e3  → Sum(0.5 1 2000)
            """)
    void sumsAndProductsAreFlat(String written, String shape) {
        assertEquals(shape, shape(expression(written)));
    }

    @Test
    void eachPartKnowsItsText() {
        String text = loop("x =  (a + 1)*b² {p} -c # why");
        assertEquals(
                List.of(
                        "x",
                        "a",
                        "1",
                        "a + 1",
                        "b",
                        "²",
                        "b²",
                        "(a + 1)*b²",
                        "c",
                        "-c",
                        "p",
                        "(a + 1)*b² {p} -c",
                        "x =  (a + 1)*b² {p} -c"),
                Samples.spans(
                        (Statement.Assignment)
                                program(text).plainLoop().orElseThrow().body().get(0),
                        text));
    }

    @Test
    void aChoiceMayGiveItsLastProbability() {
        Value.Choice choice = (Value.Choice) value("1 {p} 2 {q}");
        assertEquals(
                List.of("1", "2"),
                choice.options().stream().map(LoweringTest::shape).toList());
        assertEquals(
                List.of("p", "q"),
                choice.probabilities().stream().map(LoweringTest::shape).toList());
    }

    @Test
    void aWholeFile() {
        Program program = program(Samples.EVERYTHING);
        assertEquals(OptionalInt.of(2), program.degree());
        assertEquals(
                List.of(false, true),
                program.types().stream().map(Program.Type::range).toList());
        assertEquals("while", Samples.at(program.plainLoop().orElseThrow().head(), Samples.EVERYTHING));
        assertEquals(10, program.plainLoop().orElseThrow().head().line());
        assertEquals(
                "Expectation(Sum(x Negation(StartValue())))",
                shape(program.plainLoop().orElseThrow().claims().get(0).left()));
        Statement.Branch first =
                (Statement.Branch) program.plainLoop().orElseThrow().body().get(1);
        Statement.Branch second = (Statement.Branch) first.otherwise().get(0);
        assertEquals("k /= 1 and not b < 1", Samples.at(second.condition().span(), Samples.EVERYTHING));
        assertEquals(
                Condition.Free.class,
                ((Statement.Branch) second.otherwise().get(0)).condition().getClass());
    }

    @Test
    void eAtZeroIsAStartValueOnlyIfEIsAssigned() {
        assertEquals(
                "StartValue()",
                shape(program(loop("invariant E(0) == 0; E = E"))
                        .plainLoop()
                        .orElseThrow()
                        .claims()
                        .get(0)
                        .left()));
        assertEquals(
                "Expectation(0)",
                shape(program(loop("invariant E(0) == 0; x = x"))
                        .plainLoop()
                        .orElseThrow()
                        .claims()
                        .get(0)
                        .left()));
    }

    @ParameterizedTest
    @CsvSource({
        "E(x**2), Mean, Power(x 2)",
        "c2(x), Central, x",
        "' x ', Mean, x",
        "c3(x - y), Central, Sum(x Negation(y))",
        "c2, Mean, c2",
        "k3(x), Cumulant, x",
        "Var(x), Variance, x",
        "'Cov(x, y)', Covariance, x y",
        "P(x == 1 || !(y < 2)), Probability, x 1 y 2",
        "'d(Var(x), p)', Derivative, x p",
        "P(x >= a) <= ?, Tail, x a"
    })
    void goals(String written, String kind, String shapes) {
        Goal goal = LANGUAGE.parseGoal(written).value().orElseThrow();
        assertEquals(kind, goal.getClass().getSimpleName());
        assertEquals(
                shapes, goal.expressions().stream().map(LoweringTest::shape).collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "E(x",
                "E()",
                "m2(x)",
                "c0(x)",
                "c99999999999(x)",
                "E(x) + 1",
                "E(E(x))",
                "x == 1",
                "x = 1",
                "x; y",
                "2x",
                "x, y"
            })
    void badGoalsGetOneMessage(String written) {
        Parsed<Goal> parsed = LANGUAGE.parseGoal(written);
        assertEquals(Optional.empty(), parsed.value());
        assertEquals(1, parsed.diagnostics().size());
    }
}
