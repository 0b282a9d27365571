package org.unsolvable.lang.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.EcoreUtil2;
import org.unsolvable.lang.frontend.ast.Brackets;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.lowering.ProgramLowering;
import org.unsolvable.lang.frontend.syntax.Operators;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.frontend.validation.ModelValidator;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Comparison;
import org.unsolvable.lang.loop.Conjunction;
import org.unsolvable.lang.loop.Disjunction;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Inversion;
import org.unsolvable.lang.loop.Reference;
import org.unsolvable.lang.loop.Truth;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Limits;

/** Checks the model of one goal, and lowers it. To the grammar, a goal is a call like any other. */
final class GoalLowering {
    private static final String CODE = "goal";
    private static final String ADVICE =
            "a goal is E(…), Var(…), c3(…) or k3(…) around one polynomial, or else Cov(x, y), P(x == 1) or d(E(x), p)";
    private static final String TAIL_ADVICE = "a tail bound is asked for as P(x >= a) <= ? or as P(x > a) >= ?";
    private static final Pattern WITH_ORDER = Pattern.compile("([ck])([0-9]+)");

    private final ModelText text;
    private final ModelValidator validator;
    private final List<Mistake> mistakes = new ArrayList<>();

    GoalLowering(ModelText text, ModelValidator validator) {
        this.text = text;
        this.validator = validator;
    }

    /** {@code bound} is the relation before a question mark. */
    Parsed<Goal> lower(Expr root, Optional<Token> bound) {
        Expr whole = Brackets.inside(root);
        Optional<Goal> goal = goal(whole);
        return Parsed.of(
                bound.isPresent() ? goal.flatMap(subject -> tail(subject, bound.get(), whole)) : goal, mistakes);
    }

    private Optional<Goal> tail(Goal subject, Token bound, Expr whole) {
        Relation asked = Operators.relation(bound.text());
        if (subject instanceof Goal.Probability probability
                && probability.condition() instanceof Condition.Comparison event
                && isAbove(event.relation())
                && (isAbove(asked) || isAbove(asked.reversed()))) {
            return Optional.of(new Goal.Tail(event, !isAbove(asked)));
        }
        return refuse(TAIL_ADVICE, whole);
    }

    private static boolean isAbove(Relation relation) {
        return relation == Relation.GREATER || relation == Relation.GREATER_OR_EQUAL;
    }

    private Optional<Goal> goal(Expr whole) {
        if (!(whole instanceof Call call)) {
            return whole instanceof Comparison && hasCall(whole)
                    ? refuse(TAIL_ADVICE, whole)
                    : polynomial(whole, whole).map(Goal.Mean::new);
        }
        List<Expr> arguments = call.getArguments();
        Matcher ordered = WITH_ORDER.matcher(call.getName());
        if (ordered.matches() && arguments.size() == 1) {
            return withOrder(ordered.group(1).equals("c"), Double.parseDouble(ordered.group(2)), call);
        }
        return switch (call.getName() + "/" + arguments.size()) {
            case "E/1" -> polynomial(arguments.get(0), call).map(Goal.Mean::new);
            case "Var/1" -> polynomial(arguments.get(0), call).map(Goal.Variance::new);
            case "Cov/2" ->
                polynomial(arguments.get(0), call)
                        .flatMap(left ->
                                polynomial(arguments.get(1), call).map(right -> new Goal.Covariance(left, right)));
            case "P/1" ->
                isCondition(arguments.get(0), call)
                        ? Optional.of(new Goal.Probability(ProgramLowering.lowerCondition(arguments.get(0), text)))
                        : Optional.empty();
            case "d/2" -> derivative(Brackets.inside(arguments.get(0)), arguments.get(1));
            default -> refuse(ADVICE, call);
        };
    }

    private Optional<Goal> withOrder(boolean central, double order, Call call) {
        if (order < 1 || order > Limits.DEGREE) {
            String message = "the order of a moment must lie between 1 and " + Limits.DEGREE;
            mistakes.add(Mistake.error(order < 1 ? CODE : Diagnostic.LIMIT, message, text.span(call)));
            return Optional.empty();
        }
        return polynomial(call.getArguments().get(0), call)
                .map(operand ->
                        central ? new Goal.Central((int) order, operand) : new Goal.Cumulant((int) order, operand));
    }

    private Optional<Goal> derivative(Expr operand, Expr by) {
        if (by instanceof Reference && ProgramLowering.lower(by, text) instanceof Expression.Name parameter) {
            return goal(operand).map(inner -> new Goal.Derivative(inner, parameter));
        }
        return refuse("a derivative is taken by one parameter, as in d(E(x), p)", by);
    }

    /** Whether it is a condition on polynomials; if not, there is a mistake to say why. */
    private boolean isCondition(Expr written, Call whole) {
        Expr expr = Brackets.inside(written);
        if (expr instanceof Comparison comparison && comparison.getOperands().size() == 2) {
            return comparison.getOperands().stream()
                    .allMatch(side -> polynomial(side, whole).isPresent());
        } else if (expr instanceof Conjunction || expr instanceof Disjunction || expr instanceof Inversion) {
            return EcoreUtil2.typeSelect(expr.eContents(), Expr.class).stream()
                    .allMatch(operand -> isCondition(operand, whole));
        } else if (!(expr instanceof Truth)) {
            refuse(
                    expr instanceof Comparison
                            ? "a comparison has two sides: join several with '&&'"
                            : "P(…) takes a comparison, or several that are joined, as in P(x == 1 && y > 0)",
                    expr);
        }
        return expr instanceof Truth;
    }

    private Optional<Expression> polynomial(Expr expr, Expr whole) {
        if (hasCall(expr)) {
            return refuse(ADVICE, whole);
        }
        List<Mistake> found = validator.mistakes(expr, text);
        mistakes.addAll(found);
        return Parsed.hasError(found) ? Optional.empty() : Optional.of(ProgramLowering.lower(expr, text));
    }

    private static boolean hasCall(Expr expr) {
        return !EcoreUtil2.eAllOfType(expr, Call.class).isEmpty();
    }

    private <T> Optional<T> refuse(String message, Expr place) {
        mistakes.add(Mistake.error(CODE, message, text.span(place)));
        return Optional.empty();
    }
}
