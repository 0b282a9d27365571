package org.unsolvable.lang.engine.exit.question;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** Statements that are added to a program so that what is asked of it becomes the value of a variable. No file can spell their names. */
public final class Probes {
    /** Counts iterations. */
    public static final Expression.Name COUNT = name("#count");

    /** Stands where an iteration begins, and assigns nothing. */
    static final Statement.Assignment MARK = new Statement.Assignment(List.of(), List.of(), Span.START);

    private Probes() {}

    /** The variable of the question's observation with this number. */
    public static Expression.Name output(int number) {
        return name("#" + number);
    }

    /** Observes a value. */
    public static Statement value(int output, Expression value) {
        return assign(output(output), value);
    }

    /** Observes 1 where the condition holds, and 0 elsewhere. */
    public static Statement indicator(int output, Condition condition) {
        return new Statement.Branch(condition, List.of(value(output, number(1))), List.of(value(output, number(0))));
    }

    /** The probes, and after them one whose value is 1. */
    static List<Statement> withWeight(List<Statement> probes) {
        return Stream.concat(probes.stream(), Stream.of(value(probes.size(), number(1))))
                .toList();
    }

    /** The statements, with {@link #COUNT} counting the iterations of the chosen loops together. */
    public static List<Statement> counting(List<Statement> statements, Predicate<Statement.While> chosen) {
        return Statement.counting(statements, COUNT, chosen);
    }

    /** The statements, with each iteration beginning with {@code first} and then with the mark. */
    static List<Statement> marked(List<Statement> statements, List<Statement> first) {
        return Statement.beginning(
                statements,
                loop -> Stream.concat(first.stream(), Stream.of(MARK)).toList());
    }

    private static Statement assign(Expression.Name target, Expression value) {
        return new Statement.Assignment(List.of(target), List.of(new Value.Plain(value)), Span.START);
    }

    private static Expression.Name name(String name) {
        return new Expression.Name(name, Span.START);
    }

    private static Expression number(int value) {
        return new Expression.Literal(BigDecimal.valueOf(value), Span.START);
    }
}
