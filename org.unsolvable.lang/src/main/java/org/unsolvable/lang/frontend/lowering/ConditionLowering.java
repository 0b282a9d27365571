package org.unsolvable.lang.frontend.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.frontend.syntax.Words;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.Comparison;
import org.unsolvable.lang.loop.Conjunction;
import org.unsolvable.lang.loop.Disjunction;
import org.unsolvable.lang.loop.Inversion;
import org.unsolvable.lang.loop.Star;
import org.unsolvable.lang.loop.Term;
import org.unsolvable.lang.loop.Truth;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;

/** Lowers the terms that stand for conditions. */
final class ConditionLowering {
    private final LoweringContext findings;
    private final ExpressionLowering expressions;

    ConditionLowering(LoweringContext findings, ExpressionLowering expressions) {
        this.findings = findings;
        this.expressions = expressions;
    }

    Condition lower(Term written) {
        Term term = LoweringContext.withoutBrackets(written);
        Span span = findings.span(term);
        if (term instanceof Truth truth) {
            return new Condition.Truth(truth.isHolds(), span);
        } else if (term instanceof Star) {
            return new Condition.Free(span);
        } else if (term instanceof Inversion inversion) {
            return new Condition.Not(lower(inversion.getOperand()), span);
        } else if (term instanceof Conjunction conjunction) {
            return new Condition.And(all(conjunction.getOperands()), span);
        } else if (term instanceof Disjunction disjunction) {
            warnOfMix(disjunction, span);
            return new Condition.Or(all(disjunction.getOperands()), span);
        } else if (term instanceof Comparison comparison
                && comparison.getRelations().size() == 1) {
            List<Expression> sides = expressions.all(comparison.getOperands());
            return new Condition.Comparison(
                    sides.get(0), relation(comparison.getRelations().get(0)), sides.get(1), span);
        }
        findings.add(term instanceof Comparison chain ? chained(chain, span) : noCondition(term, span));
        return new Condition.Free(span);
    }

    static Relation relation(String spelling) {
        return switch (spelling) {
            case "==" -> Relation.EQUAL;
            case "!=", "/=", "≠" -> Relation.NOT_EQUAL;
            case "<" -> Relation.LESS;
            case "<=", "≤", "⩽" -> Relation.LESS_OR_EQUAL;
            case ">" -> Relation.GREATER;
            case ">=", "≥", "⩾" -> Relation.GREATER_OR_EQUAL;
            default -> throw new IllegalArgumentException(spelling);
        };
    }

    private List<Condition> all(List<Term> terms) {
        List<Condition> conditions = new ArrayList<>();
        for (Term term : terms) {
            conditions.add(lower(term));
        }
        return List.copyOf(conditions);
    }

    private void warnOfMix(Disjunction disjunction, Span span) {
        List<Edit> brackets = new ArrayList<>();
        for (Term operand : disjunction.getOperands()) {
            if (operand instanceof Conjunction) {
                brackets.add(Edit.insert(findings.span(operand).offset(), "("));
                brackets.add(Edit.insert(findings.span(operand).end(), ")"));
            }
        }
        if (!brackets.isEmpty()) {
            String message =
                    "'&&' binds tighter than '||' here, but Polar groups them otherwise: add brackets to show what is meant";
            findings.add(Mistake.warning("mixed-connectives", message, span)
                    .withFix("Add brackets around '&&'", brackets.toArray(Edit[]::new)));
        }
    }

    private Mistake chained(Comparison chain, Span span) {
        List<Edit> edits = new ArrayList<>();
        List<Term> operands = chain.getOperands();
        for (Term middle : operands.subList(1, operands.size() - 1)) {
            edits.add(Edit.insert(findings.span(middle).end(), " && " + findings.text(middle)));
        }
        if (chain.eContainer() instanceof Inversion || chain.eContainer() instanceof Disjunction) {
            edits.add(0, Edit.insert(span.offset(), "("));
            edits.add(Edit.insert(span.end(), ")"));
        }
        return Mistake.error("not-a-condition", "a comparison has two sides: join several with '&&'", span)
                .withFix("Join the comparisons with '&&'", edits.toArray(Edit[]::new));
    }

    private Mistake noCondition(Term term, Span span) {
        String text = findings.text(term);
        boolean variable = findings.names().variables().contains(Words.name(text));
        Optional<String> truth = text.equals("1")
                ? Optional.of("true")
                : Words.nearest(text, List.of("true", "false")).filter(word -> !variable);
        if (truth.isPresent()) {
            return Mistake.error(
                            "not-a-condition",
                            Words.quoted(text) + " is no condition: write '" + truth.get() + "'",
                            span)
                    .withReplacement(truth.get());
        }
        return Mistake.error(
                        "not-a-condition",
                        "this is a number, but a condition is needed here: compare it, as in x != 0",
                        span)
                .withFix("Compare it with 0", Edit.insert(span.end(), " != 0"));
    }
}
