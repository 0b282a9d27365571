package org.unsolvable.lang.frontend.validation;

import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.ast.Brackets;
import org.unsolvable.lang.frontend.ast.Items;
import org.unsolvable.lang.frontend.ast.Sort;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.Assumption;
import org.unsolvable.lang.loop.ClaimItem;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Invariant;
import org.unsolvable.lang.loop.Star;

/** Checks that a claim or an assumption is true or false of a state. */
final class ClaimValidator extends SubjectValidator {
    /** A polynomial alone is how papers write an invariant. */
    @Check
    void isNoPolynomial(Invariant invariant) {
        Expr claim = Brackets.inside(invariant.getClaim());
        if (Sort.of(claim) == Sort.NUMBER) {
            refuse(
                    claim,
                    Mistake.error(
                                    "not-an-equation",
                                    "a claim is a condition: '==' and a right side are missing",
                                    text().span(claim))
                            .withFix(
                                    "Claim that it is 0",
                                    Edit.insert(text().span(invariant).end(), " == 0")));
        }
    }

    @Check
    void leavesNothingOpen(Star star) {
        if (Items.holder(star) instanceof ClaimItem || Items.holder(star) instanceof Assumption) {
            reportError("misplaced", "'*' means either way, so only 'if' and 'while' can test it", star);
        }
    }
}
