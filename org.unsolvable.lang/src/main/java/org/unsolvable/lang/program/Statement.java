package org.unsolvable.lang.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A statement of a program. */
public sealed interface Statement {
    <R> R accept(Visitor<R> visitor);

    /** It has no defaults, so that a new kind of statement does not compile until every visitor handles it. */
    interface Visitor<R> {
        R assignment(Assignment assignment);

        R branch(Branch branch);

        R loop(While loop);

        R jump(Jump jump);

        R assume(Assume assume);

        R assertion(Assert assertion);
    }

    /** Distinct targets, as many as values, assigned at once. */
    record Assignment(List<Expression.Name> targets, List<Value> values, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assignment(this);
        }
    }

    /** An {@code elif} is a branch alone in {@code otherwise}. */
    record Branch(Condition condition, List<Statement> then, List<Statement> otherwise) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.branch(this);
        }
    }

    /** {@code head} is the place of the word {@code while} or {@code for}, where the claims are meant to hold. {@code extent} is the whole loop. */
    record While(Identity identity, Span head, Span extent, Condition guard, List<Claim> claims, List<Statement> body)
            implements Statement {
        /** Tells apart the loops that share a place in the text, as those of a C function that is called twice. */
        public static final class Identity {
            private Identity() {}
        }

        /** A loop that is no other. */
        public While(Span head, Span extent, Condition guard, List<Claim> claims, List<Statement> body) {
            this(new Identity(), head, extent, guard, claims, body);
        }

        /** The same loop, as an analysis has cut it down or added to it. */
        public While with(List<Claim> otherClaims, List<Statement> otherBody) {
            return new While(identity, head, extent, guard, otherClaims, otherBody);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.loop(this);
        }

        /** Whether its guard is {@code true} or a star, and no {@code break} of its own leaves it. */
        public boolean isEndless() {
            return (guard instanceof Condition.Free || guard instanceof Condition.Truth truth && truth.value())
                    && !hasBreak();
        }

        /** Whether a {@code break} of its own may leave it. */
        public boolean hasBreak() {
            return breaks(body);
        }

        private static boolean breaks(List<Statement> statements) {
            return statements.stream()
                    .anyMatch(statement -> statement instanceof Jump jump
                            ? jump.kind() == Jump.Kind.BREAK
                            : !(statement instanceof While) && breaks(statement.accept(Operands.OF_STATEMENT)));
        }
    }

    /** {@code break} or {@code continue}, of the innermost loop around it. */
    record Jump(Kind kind, Span span) implements Statement {
        /** Out of the loop, or back to its head. */
        public enum Kind {
            BREAK,
            CONTINUE
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.jump(this);
        }
    }

    /** Only the runs in which the condition holds here count. It holds no star, and nothing that only a claim may. */
    record Assume(Condition condition, Origin origin, Span span) implements Statement {
        /** Why it stands there. */
        public enum Origin {
            /** The user wrote it. */
            WRITTEN,
            /** The user wrote {@code observe}. A run in which it fails is rejected, and chances are those among the others. */
            OBSERVED,
            /** An argument of {@code range} is whole, or its step is not zero. A run in which that fails is not blocked: it faults. */
            RANGE
        }

        public boolean isObserved() {
            return origin == Origin.OBSERVED;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assume(this);
        }
    }

    record Assert(Claim claim) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assertion(this);
        }
    }

    /** The statements and all within them, in the order of the text. */
    static Stream<Statement> all(List<Statement> statements) {
        Stream.Builder<Statement> found = Stream.builder();
        walk(statements, found);
        return found.build();
    }

    private static void walk(List<Statement> statements, Consumer<Statement> visitor) {
        for (Statement statement : statements) {
            visitor.accept(statement);
            walk(statement.accept(Operands.OF_STATEMENT), visitor);
        }
    }

    /** Those of one kind among {@link #all}. */
    static <S extends Statement> Stream<S> all(List<Statement> statements, Class<S> kind) {
        return all(statements).filter(kind::isInstance).map(kind::cast);
    }

    /** The {@code observe} statements among {@link #all}. */
    static List<Assume> observations(List<Statement> statements) {
        return all(statements, Assume.class).filter(Assume::isObserved).toList();
    }

    /** The statements, with each observation replaced by what {@code change} gives for it. */
    static List<Statement> forObservations(List<Statement> statements, Function<Assume, List<Statement>> change) {
        return rewritten(
                statements,
                statement -> statement instanceof Assume assume && assume.isObserved()
                        ? change.apply(assume)
                        : List.of(statement));
    }

    /** The names that the statements may assign, in the order of the text. */
    static Stream<Expression.Name> targets(List<Statement> statements) {
        return all(statements, Assignment.class).flatMap(assignment -> assignment.targets().stream());
    }

    /** The values of all assignments among the statements, in the order of the text. */
    static Stream<Value> values(List<Statement> statements) {
        return all(statements, Assignment.class).flatMap(assignment -> assignment.values().stream());
    }

    /** Where a message about it belongs. */
    default Span place() {
        return accept(new Visitor<Span>() {
            @Override
            public Span assignment(Assignment assignment) {
                return assignment.span();
            }

            @Override
            public Span branch(Branch branch) {
                return branch.condition().span();
            }

            @Override
            public Span loop(While loop) {
                return loop.head();
            }

            @Override
            public Span jump(Jump jump) {
                return jump.span();
            }

            @Override
            public Span assume(Assume assume) {
                return assume.span();
            }

            @Override
            public Span assertion(Assert assertion) {
                return assertion.claim().span();
            }
        });
    }

    /** The statements, with each replaced by what {@code change} gives for it, after those within it. */
    static List<Statement> rewritten(List<Statement> statements, Function<Statement, List<Statement>> change) {
        return statements.stream()
                .map(statement -> {
                    if (statement instanceof While loop) {
                        return loop.with(loop.claims(), rewritten(loop.body(), change));
                    }
                    return statement instanceof Branch branch
                            ? new Branch(
                                    branch.condition(),
                                    rewritten(branch.then(), change),
                                    rewritten(branch.otherwise(), change))
                            : statement;
                })
                .flatMap(statement -> change.apply(statement).stream())
                .toList();
    }

    /** The statements, with each iteration of a loop beginning with what {@code first} gives for it. */
    static List<Statement> beginning(List<Statement> statements, Function<While, List<Statement>> first) {
        return rewritten(
                statements,
                statement -> List.of(
                        statement instanceof While loop
                                ? loop.with(
                                        loop.claims(),
                                        Stream.concat(first.apply(loop).stream(), loop.body().stream())
                                                .toList())
                                : statement));
    }

    /** The statements, with a further variable that counts the iterations of the chosen loops together. */
    static List<Statement> counting(List<Statement> statements, Expression.Name counter, Predicate<While> chosen) {
        Function<Expression, Statement> assign =
                value -> new Assignment(List.of(counter), List.of(new Value.Plain(value)), Span.START);
        List<Statement> step = List.of(assign.apply(
                new Expression.Sum(List.of(counter, new Expression.Literal(BigDecimal.ONE, Span.START)), Span.START)));
        return Stream.concat(
                        Stream.of(assign.apply(new Expression.Literal(BigDecimal.ZERO, Span.START))),
                        beginning(statements, loop -> chosen.test(loop) ? step : List.of()).stream())
                .toList();
    }
}
