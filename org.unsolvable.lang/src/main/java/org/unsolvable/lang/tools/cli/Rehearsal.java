package org.unsolvable.lang.tools.cli;

import java.math.BigDecimal;
import java.text.SimpleDateFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;

/** Scans and analyses a tiny loop without the parser, so that all other classes are loaded by the time that it is. */
final class Rehearsal {
    private Rehearsal() {}

    static String run() {
        // EMF's first format for dates loads time zones and locales. Here that is done before the parser needs it.
        new SimpleDateFormat("yyyy", Locale.ENGLISH).toPattern();
        ScannedText.of("while true: x, y = x + y*y + 1, y - y*y; end");
        Span here = Span.START;
        Expression.Name x = new Expression.Name("x", here);
        Expression.Name y = new Expression.Name("y", here);
        Expression square = new Expression.Product(List.of(y, y), here);
        Statement update = new Statement.Assignment(
                List.of(x, y),
                List.of(
                        sum(x, square, new Expression.Literal(BigDecimal.ONE, here)),
                        sum(y, new Expression.Negation(square, here))),
                here);
        Statement loop = new Statement.While(here, here, new Condition.Truth(true, here), List.of(), List.of(update));
        Program program = new Program(OptionalInt.of(1), List.of(), List.of(), List.of(), List.of(loop));
        return PlainText.of(
                "", ProgramAnalysis.analyze(program, Options.DEFAULT, Budget.unlimited()), OptionalInt.empty(), false);
    }

    private static Value sum(Expression... terms) {
        return new Value.Plain(new Expression.Sum(List.of(terms), Span.START));
    }
}
