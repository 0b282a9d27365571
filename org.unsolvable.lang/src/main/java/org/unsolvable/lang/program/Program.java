package org.unsolvable.lang.program;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** A whole file. {@code degree} and {@code goals} are those of its comments {@code # degree:} and {@code # goals:}. */
public record Program(
        OptionalInt degree,
        List<Goal> goals,
        List<Type> types,
        List<NumberType> numberTypes,
        List<Statement> statements) {
    /** {@code Finite(values…)} or, with {@code range}, {@code FiniteRange(low, high)}. */
    public record Type(Expression.Name variable, boolean range, List<Expression> values, Span span) {}

    /** {@code N : Nat}. Of a parameter or an open start it is an assumption; of a variable's later values it is checked. */
    public record NumberType(Expression.Name name, NumberSet set, Span span) {}

    public Program withGoals(List<Goal> others) {
        return new Program(degree, List.copyOf(others), types, numberTypes, statements);
    }

    public Program withStatements(List<Statement> others) {
        return new Program(degree, goals, types, numberTypes, List.copyOf(others));
    }

    /** In the order of the text, so an outer loop comes before its inner ones. */
    public List<Statement.While> loops() {
        return Statement.all(statements, Statement.While.class).toList();
    }

    /** The invariants and assertions, in the order of the text. */
    public List<Claim> claims() {
        return Stream.concat(
                        loops().stream().flatMap(loop -> loop.claims().stream()),
                        Statement.all(statements, Statement.Assert.class).map(Statement.Assert::claim))
                .sorted(Comparator.comparingInt(claim -> claim.span().offset()))
                .toList();
    }

    /** Whether a loop that every run enters is written to go on for ever. */
    public boolean neverEnds() {
        return statements.stream().anyMatch(statement -> statement instanceof Statement.While loop && loop.isEndless());
    }

    /** Where a message about the whole program belongs. */
    public Span firstHead() {
        return loops().stream().map(Statement.While::head).findFirst().orElse(Span.START);
    }

    /** The variables in the order of the text, and then the parameters. */
    public List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        Statement.targets(statements).forEach(target -> names.add(target.name()));
        ExpressionsRead.by(statements)
                .forEach(read -> read.walk(part -> {
                    if (part instanceof Expression.Name name) {
                        names.add(name.name());
                    }
                }));
        numberTypes.forEach(type -> names.add(type.name().name()));
        return List.copyOf(names);
    }

    public boolean probabilistic() {
        return Statement.values(statements).anyMatch(Value::isRandom);
    }

    /**
     * Present if it is the first loop and stands in no branch, and what comes before it is plain once assertions and
     * assumptions are left out. An observation can't be, where it may change the law of a draw.
     */
    public Optional<List<Statement>> plainStart(Statement.While loop) {
        List<Statement> before = statements.stream()
                .takeWhile(statement -> !(statement instanceof Statement.While))
                .toList();
        List<Statement> start = before.stream()
                .filter(statement -> !(statement instanceof Statement.Assert
                        || statement instanceof Statement.Assume assume && !(assume.isObserved() && probabilistic())))
                .toList();
        return before.size() < statements.size() && statements.get(before.size()) == loop && isPlain(start)
                ? Optional.of(start)
                : Optional.empty();
    }

    /** Whether they are only assignments and branches, without {@code div}, {@code mod} or {@code x = *}. */
    public static boolean isPlain(List<Statement> statements) {
        return Statement.all(statements)
                        .allMatch(statement ->
                                statement instanceof Statement.Assignment || statement instanceof Statement.Branch)
                && Statement.values(statements).noneMatch(Value.Any.class::isInstance)
                && ExpressionsRead.by(statements).noneMatch(Expression::isPiecewise);
    }

    /** Whether types or assumptions may rule out some runs. */
    public boolean isRestricted() {
        return !numberTypes.isEmpty()
                || !types.isEmpty()
                || Statement.all(statements, Statement.Assume.class).findAny().isPresent();
    }

    /** Its {@code observe} statements, in the order of the text. */
    public List<Statement.Assume> observations() {
        return Statement.observations(statements);
    }

    /** It has all the runs of this one that are not rejected, and more. */
    public Program withoutObservations() {
        return withStatements(Statement.forObservations(statements, observation -> List.of()));
    }

    /** How many of its first statements it takes to hold all the observations. */
    public int endOfObservations() {
        int end = statements.size();
        while (end > 0
                && Statement.observations(statements.subList(end - 1, end)).isEmpty()) {
            end--;
        }
        return end;
    }

    /** Whether it has an assertion that takes a proof. */
    public boolean hasAssertions() {
        return Statement.all(statements, Statement.Assert.class)
                .anyMatch(assertion -> !assertion.claim().isTrivial());
    }

    /**
     * Present if its runs are those of a start and one loop, which the mathematics of one loop can take as they are written, types included.
     * Where a proof of an assertion may rest on the types, they are left to the prover.
     */
    public Optional<PlainLoop> plainLoop() {
        List<Statement> run = withoutAssertions(statements, true);
        int last = run.size() - 1;
        if (last < 0 || !(run.get(last) instanceof Statement.While loop)) {
            return Optional.empty();
        }
        boolean plain = numberTypes.isEmpty()
                && (types.isEmpty() || !hasAssertions())
                && isPlain(run.subList(0, last))
                && isPlain(loop.body())
                && loop.guard().expressions().noneMatch(Expression::isPiecewise);
        return plain ? Optional.of(new PlainLoop(types, run.subList(0, last), loop)) : Optional.empty();
    }

    /** The same runs, without the types and the claims, which only speak of them. */
    public Program bare() {
        return new Program(degree, goals, List.of(), List.of(), withoutAssertions(statements, false));
    }

    private static List<Statement> withoutAssertions(List<Statement> statements, boolean keepsInvariants) {
        return Statement.rewritten(
                statements,
                statement -> statement instanceof Statement.Assert
                        ? List.of()
                        : List.of(
                                statement instanceof Statement.While loop && !keepsInvariants
                                        ? loop.with(List.of(), loop.body())
                                        : statement));
    }

    /** The statements up to and with the one that holds the loop. */
    public List<Statement> through(Statement.While loop) {
        long before = statements.stream()
                .takeWhile(statement -> Statement.all(List.of(statement)).noneMatch(inner -> inner == loop))
                .count();
        return statements.subList(0, (int) before + 1);
    }
}
