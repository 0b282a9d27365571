package org.unsolvable.lang.frontend.c.lowering;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;

/** The statements written so far, what is known after them, and what the user is to be told. */
final class Emitter {
    private static final long MOST_WORK = 40_000_000;
    private static final int WORK_OF_A_STEP = 400;

    final Reading reading;
    final SignedIntegers integers;
    final CNames names;
    final Accesses accesses = new Accesses();
    final Set<Translation.Feature> features = EnumSet.noneOf(Translation.Feature.class);
    final Set<Diagnostic> notes = new LinkedHashSet<>();
    final Set<Span> assertions = new HashSet<>();
    final Set<Span> stops = new HashSet<>();
    final CInputs inputs = new CInputs();

    RangeFacts known;

    /** How many are in use. */
    int temporaries;

    private final Budget budget;
    private List<Statement> statements = new ArrayList<>();
    private long work;

    /** Statements that are not written yet, and the value that follows them. */
    record Captured<T>(List<Statement> statements, T value) {
        /** Whether they change no variable, so that an expression from before them still holds after. */
        boolean onlyRestricts() {
            return Statement.all(statements)
                    .allMatch(one -> one instanceof Statement.Assume || one instanceof Statement.Branch);
        }
    }

    Emitter(Reading reading, SignedIntegers integers, CNames names, Budget budget) {
        this.reading = reading;
        this.integers = integers;
        known = RangeFacts.start(integers);
        this.names = names;
        this.budget = budget;
    }

    void step(Span span) {
        budget.check();
        work += WORK_OF_A_STEP + known.variables().size();
        if (work > MOST_WORK) {
            throw Refusal.limit("the program is too large once its calls are inlined", span);
        }
    }

    void add(Statement statement) {
        statements.add(statement);
    }

    void addAll(List<Statement> more) {
        statements.addAll(more);
    }

    <T> Captured<T> capture(Supplier<T> lowering) {
        List<Statement> outer = statements;
        statements = new ArrayList<>();
        T value = lowering.get();
        Captured<T> captured = new Captured<>(List.copyOf(statements), value);
        statements = outer;
        return captured;
    }

    /** What the lowering writes when it starts from {@code start}, and what is known after it. */
    Captured<RangeFacts> from(RangeFacts start, Runnable lowering) {
        known = start;
        return capture(() -> {
            lowering.run();
            return known;
        });
    }

    void branch(Test test, Runnable then, Runnable otherwise) {
        Captured<RangeFacts> yes = from(test.yes(), then);
        Captured<RangeFacts> no = from(test.no(), otherwise);
        addAll(StatementBuilder.branch(test.condition(), yes.statements(), no.statements()));
        known = yes.value().join(no.value());
    }

    /** Changes each term that a value without stars may be. What that writes holds only in the term's own case. */
    Operand each(Operand value, Function<Operand.Term, Operand> change) {
        return value.match(
                change,
                split -> {
                    Captured<Operand> yes = capture(() -> each(split.yes(), change));
                    Captured<Operand> no = capture(() -> each(split.no(), change));
                    addAll(StatementBuilder.branch(split.condition(), yes.statements(), no.statements()));
                    return Operand.either(split.condition(), yes.value(), no.value());
                },
                unknown -> unknown);
    }

    /** Something is taken for any value. */
    void guess(String message, Span span) {
        notes.add(Diagnostic.warning("c-any-value", message, span));
    }

    /** Ends the runs in which the condition fails. */
    void restrict(Condition condition, Span span) {
        if (!Conditions.is(condition, true)) {
            stops.add(span);
            add(new Statement.Assume(condition, Statement.Assume.Origin.WRITTEN, span));
        }
    }

    void halt(Span span) {
        features.add(Translation.Feature.ABORTS);
        accesses.mayStop(Accesses.Barrier.END, span);
        restrict(new Condition.Truth(false, span), span);
        known = known.unreachable();
    }

    /** What a run does from here on hangs on a guess or on rounding. */
    void doubt(Span span) {
        features.add(Translation.Feature.GUESSES);
        if (reading == Reading.TRUE_RUNS) {
            restrict(new Condition.Truth(false, span), span);
        }
    }

    /** The operation is undefined unless the condition holds. */
    void requireDefined(Condition condition, boolean exact, Span span) {
        if (reading == Reading.TRUE_RUNS && !Conditions.is(condition, true)) {
            features.add(Translation.Feature.UNDEFINED);
            if (!exact) {
                doubt(span);
            }
            restrict(condition, span);
        }
    }

    /** The result of an operation that is undefined. The run goes on, as ending it would prove all that follows. */
    Operand undefined(String operation, CType type, Span span) {
        guess(operation + " is undefined in C: where that happens, this is taken to be any value", span);
        doubt(span);
        return Operand.Unknown.guess(type);
    }

    Variable temporary(CType type) {
        return names.temporary(temporaries++, type);
    }

    Operand read(Variable variable, Span span) {
        accesses.read(variable);
        RangeFacts.Known value = known.of(variable);
        return real(new Operand.Term(
                new Expression.Name(variable.name(), span), variable.type(), value.range(), value.exact()));
    }

    /** The term itself, unless it may be rounded and this reading does not take it for a real number. */
    Operand real(Operand.Term term) {
        if (!term.isRounded()) {
            return term;
        }
        features.add(Translation.Feature.ROUNDS);
        return reading == Reading.OVER_THE_REALS
                ? term.within(integers.range(term.type()))
                : Operand.Unknown.guess(term.type());
    }

    /** The value has the variable's type, and needs no wrapping. */
    void store(Variable variable, Operand value, Span span) {
        accesses.write(variable);
        known = known.assigning(variable, assign(new Expression.Name(variable.name(), span), value, span));
    }

    private RangeFacts.Known assign(Expression.Name target, Operand value, Span span) {
        return value.match(
                term -> {
                    if (!(term.expression() instanceof Expression.Name name
                            && name.name().equals(target.name()))) {
                        add(StatementBuilder.assignment(target, term.expression(), span));
                    }
                    return new RangeFacts.Known(term.range(), term.exact());
                },
                split -> {
                    Captured<RangeFacts.Known> yes = capture(() -> assign(target, split.yes(), span));
                    Captured<RangeFacts.Known> no = capture(() -> assign(target, split.no(), span));
                    addAll(StatementBuilder.branch(split.condition(), yes.statements(), no.statements()));
                    return yes.value().join(no.value());
                },
                unknown -> {
                    Operand.Unknown any = integers.bounded(unknown);
                    add(inputs.any(target, any, false));
                    return new RangeFacts.Known(any.range(), any.exact());
                });
    }

    /** A variable that has been given no value. Unless it is read before it gets one, this leaves no trace. */
    void leaveUnset(Variable variable, Operand.Unknown value, Span span) {
        Operand.Unknown any = integers.bounded(value);
        add(inputs.any(new Expression.Name(variable.name(), span), any, true));
        known = known.assigning(variable, new RangeFacts.Known(any.range(), any.exact()));
    }
}
