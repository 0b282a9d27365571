package org.unsolvable.lang.frontend.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.ast.Brackets;
import org.unsolvable.lang.frontend.ast.Sort;
import org.unsolvable.lang.frontend.syntax.Operators;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.Comparison;
import org.unsolvable.lang.loop.Conjunction;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Invariant;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;

/** Checks that a claim is one equation. */
final class ClaimValidator extends SubjectValidator {
    private static final String CODE = "not-an-equation";

    @Check
    void isAnEquation(Invariant invariant) {
        Expr claim = Brackets.inside(invariant.getClaim());
        List<String> relations = claim instanceof Comparison comparison ? comparison.getRelations() : List.of();
        if (relations.size() == 1 && Operators.relation(relations.get(0)) == Relation.EQUAL) {
            return;
        }
        Span span = text().span(claim);
        String advice = relations.size() > 1 || claim instanceof Conjunction
                ? "a claim is one equation: write an 'invariant' line for each"
                : "only an equation can be claimed, as in invariant x + y == 1";
        refuse(
                claim,
                switch (Sort.of(claim)) {
                    case CONDITION -> Mistake.error(CODE, advice, span);
                    case NUMBER ->
                        Mistake.error(CODE, "a claim is an equation: '==' and a right side are missing", span)
                                .withFix(
                                        "Claim that it is 0",
                                        Edit.insert(text().span(invariant).end(), " == 0"));
                });
    }
}
