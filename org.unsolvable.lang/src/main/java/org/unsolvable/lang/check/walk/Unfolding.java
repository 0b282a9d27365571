package org.unsolvable.lang.check.walk;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.WitnessLimits;

/** Follows each path through some statements by itself, since chance must be weighed path by path. {@link ProgramWalk} joins them. */
public final class Unfolding<R> {
    private final ProgramWalk walk;
    private final Fold<R> fold;
    private final Budget budget;

    /** What becomes of a run at a jump, and at a loop. {@code loops} is also given what follows the loop. */
    record Exits<R>(Function<Arrival, R> breaks, Function<Arrival, R> continues, Loops<R> loops) {}

    /** What becomes of a run that comes to a loop. */
    @FunctionalInterface
    interface Loops<R> {
        R enter(Statement.While loop, Arrival here, Function<Arrival, R> next);
    }

    Unfolding(ProgramWalk walk, Fold<R> fold, Budget budget) {
        this.walk = walk.heardBy(Demands.NONE);
        this.fold = fold;
        this.budget = budget;
    }

    /** Tests the guard, and runs the body. An inner loop is known by its invariants. */
    public R iteration(Statement.While loop, Arrival head, Function<Arrival, R> stays, Function<Arrival, R> leaves) {
        return test(loop.guard(), head, () -> body(loop, head, stays, leaves), () -> leaves.apply(head));
    }

    /** The same, once the guard has held. */
    public R body(Statement.While loop, Arrival head, Function<Arrival, R> stays, Function<Arrival, R> leaves) {
        return block(loop.body(), head, new Exits<>(leaves, stays, this::summarised), stays);
    }

    /** For statements that stand in no loop. */
    public R statements(List<Statement> statements, Arrival here, Function<Arrival, R> next) {
        return block(statements, here, new Exits<>(next, next, this::summarised), next);
    }

    R summarised(Statement.While loop, Arrival here, Function<Arrival, R> next) {
        Arrival after = walk.through(
                List.of(loop), new Arrival(List.of(), here.values(), here.entries()), UnaryOperator.identity());
        return fold.given(Connectives.all(after.facts()), () -> next.apply(after.equals(Arrival.NEVER) ? here : after));
    }

    Arrival where(Condition condition, Arrival here) {
        return here.where(walk.reading(here).of(condition).holds());
    }

    /** By a fact that the state decides. */
    public R branch(SmtTerm fact, Supplier<R> then, Supplier<R> otherwise) {
        return fold.branch(new StatementTerms.Outcome(fact, Connectives.negated(fact)), false, then, otherwise);
    }

    R test(Condition condition, Arrival here, Supplier<R> then, Supplier<R> otherwise) {
        return fold.branch(
                walk.reading(here).of(condition),
                condition.atoms().anyMatch(Condition.Free.class::isInstance),
                then,
                otherwise);
    }

    R block(List<Statement> statements, Arrival here, Exits<R> exits, Function<Arrival, R> end) {
        if (statements.isEmpty()) {
            return end.apply(here);
        }
        budget.spend(WitnessLimits.STATEMENT_WORK);
        Function<Arrival, R> next = after -> block(statements.subList(1, statements.size()), after, exits, end);
        return statements.get(0).accept(new Statement.Visitor<R>() {
            @Override
            public R assignment(Statement.Assignment assignment) {
                return assigned(
                        assignment, Map.of(), here, after -> fold.after(assignment, after, () -> next.apply(after)));
            }

            @Override
            public R branch(Statement.Branch branch) {
                return test(
                        branch.condition(),
                        here,
                        () -> block(branch.then(), here, exits, next),
                        () -> block(branch.otherwise(), here, exits, next));
            }

            @Override
            public R loop(Statement.While loop) {
                return exits.loops().enter(loop, here, next);
            }

            @Override
            public R jump(Statement.Jump jump) {
                return switch (jump.kind()) {
                    case BREAK -> exits.breaks().apply(here);
                    case CONTINUE -> exits.continues().apply(here);
                };
            }

            @Override
            public R assume(Statement.Assume assume) {
                return fold.unless(
                        () -> Connectives.negated(
                                walk.reading(here).of(assume.condition()).holds()),
                        () -> next.apply(here));
            }

            @Override
            public R assertion(Statement.Assert assertion) {
                return next.apply(here);
            }
        });
    }

    /** {@code done} has the new values of its first targets. */
    private R assigned(
            Statement.Assignment assignment, Map<String, SmtTerm> done, Arrival here, Function<Arrival, R> next) {
        if (done.size() == assignment.targets().size()) {
            return next.apply(here.with(done));
        }
        String target = assignment.targets().get(done.size()).name();
        return value(assignment.values().get(done.size()), here, value -> {
            Map<String, SmtTerm> more = new HashMap<>(done);
            more.put(
                    target,
                    value instanceof SmtTerm.Symbol ? value : walk.unknowns().define(target, value));
            return assigned(assignment, more, here, next);
        });
    }

    /** An option can fault only once it is picked, so a choice itself needs no more than proper probabilities. */
    private static Value withoutOptions(Value value) {
        return value instanceof Value.Choice choice
                ? new Value.Choice(
                        Collections.nCopies(
                                choice.options().size(), new Expression.Literal(BigDecimal.ZERO, choice.span())),
                        choice.probabilities(),
                        choice.span())
                : value;
    }

    private R value(Value value, Arrival here, Function<SmtTerm, R> rest) {
        return fold.unless(
                () -> {
                    StatementTerms own = walk.reading(here);
                    own.of(withoutOptions(value));
                    return own.faults();
                },
                () -> evaluated(value, here, rest));
    }

    private R evaluated(Value value, Arrival here, Function<SmtTerm, R> rest) {
        StatementTerms terms = walk.reading(here);
        return value.accept(new Value.Visitor<R>() {
            @Override
            public R plain(Value.Plain plain) {
                return rest.apply(terms.of(plain.expression()));
            }

            @Override
            public R choice(Value.Choice choice) {
                List<SmtTerm> written = terms.all(choice.probabilities());
                return fold.chance(IntStream.range(0, choice.options().size())
                        .mapToObj(i -> new Fold.Option<R>(
                                i < written.size()
                                        ? written.get(i)
                                        : SmtTerm.of(1).minus(SmtTerm.sum(written)),
                                () -> value(new Value.Plain(choice.options().get(i)), here, rest)))
                        .toList());
            }

            @Override
            public R draw(Value.Draw draw) {
                Optional<Value.Choice> choice = draw.asChoice();
                return choice.isPresent()
                        ? choice(choice.get())
                        : fold.draw(draw.distribution(), terms.all(draw.arguments()), rest);
            }

            @Override
            public R any(Value.Any any) {
                SmtTerm chosen = terms.of(any);
                return fold.given(terms.required(), () -> rest.apply(chosen));
            }
        });
    }
}
