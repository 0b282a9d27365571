package org.unsolvable.lang.check.term;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Relation;

/** Builds and takes apart facts that are made of comparisons, with {@code and} and {@code or} alone. */
public final class Connectives {
    public static final SmtTerm TRUE = SmtTerm.truth(true);
    public static final SmtTerm FALSE = SmtTerm.truth(false);

    private Connectives() {}

    public static SmtTerm all(List<SmtTerm> facts) {
        List<SmtTerm> parts = facts.stream()
                .flatMap(fact -> conjuncts(fact).stream())
                .distinct()
                .toList();
        return parts.contains(FALSE) ? FALSE : SmtTerm.all(parts);
    }

    public static SmtTerm any(List<SmtTerm> facts) {
        List<SmtTerm> parts = facts.stream()
                .flatMap(fact -> alternatives(fact).stream())
                .distinct()
                .toList();
        return parts.contains(TRUE) ? TRUE : SmtTerm.any(parts);
    }

    public static SmtTerm implies(SmtTerm premise, SmtTerm conclusion) {
        return any(List.of(negated(premise), conclusion));
    }

    public static List<SmtTerm> conjuncts(SmtTerm fact) {
        return is(Operator.AND, fact) ? operands(fact) : List.of(fact);
    }

    public static List<SmtTerm> alternatives(SmtTerm fact) {
        return is(Operator.OR, fact) ? operands(fact) : List.of(fact);
    }

    public static boolean is(Operator operator, SmtTerm term) {
        return term instanceof SmtTerm.Application application && application.operator() == operator;
    }

    public static Stream<SmtTerm> comparisons(SmtTerm fact) {
        return is(Operator.AND, fact) || is(Operator.OR, fact)
                ? operands(fact).stream().flatMap(Connectives::comparisons)
                : Stream.of(fact);
    }

    /** Replaces each comparison, and joins the results. */
    public static <R> R fold(
            SmtTerm fact, Function<SmtTerm, R> comparison, Function<List<R>, R> all, Function<List<R>, R> any) {
        if (!is(Operator.AND, fact) && !is(Operator.OR, fact)) {
            return comparison.apply(fact);
        }
        return (is(Operator.AND, fact) ? all : any)
                .apply(operands(fact).stream()
                        .map(part -> fold(part, comparison, all, any))
                        .toList());
    }

    public static SmtTerm negated(SmtTerm fact) {
        return fold(
                fact,
                one -> new SmtTerm.Application(Operator.of(relation(one).negated()), operands(one)),
                Connectives::any,
                Connectives::all);
    }

    public static Relation relation(SmtTerm comparison) {
        return Stream.of(Relation.values())
                .filter(relation -> is(Operator.of(relation), comparison))
                .findFirst()
                .orElseThrow();
    }

    /** The left side less the right. */
    public static SmtTerm difference(SmtTerm comparison) {
        return operands(comparison).get(0).minus(operands(comparison).get(1));
    }

    public static List<SmtTerm> operands(SmtTerm fact) {
        return ((SmtTerm.Application) fact).operands();
    }
}
