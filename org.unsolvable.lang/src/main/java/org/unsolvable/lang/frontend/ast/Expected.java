package org.unsolvable.lang.frontend.ast;

import static java.util.Map.entry;

import java.util.Map;
import org.eclipse.emf.ecore.EReference;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.LoopPackage.Literals;

/** What the place of an expression calls for. */
public enum Expected {
    NUMBER,
    CONDITION,
    VARIABLE,
    TYPE;

    /** Each feature of the model that holds expressions. {@code GrammarTest} fails if one is missing. */
    private static final Map<EReference, Expected> IN_FEATURE = Map.ofEntries(
            entry(Literals.DECLARATION__VARIABLE, VARIABLE),
            entry(Literals.DECLARATION__TYPE, TYPE),
            entry(Literals.ARM__CONDITION, CONDITION),
            entry(Literals.CLAIM_ITEM__CLAIM, CONDITION),
            entry(Literals.ASSUMPTION__CONDITION, CONDITION),
            entry(Literals.FOR_LOOP__VARIABLE, VARIABLE),
            entry(Literals.FOR_LOOP__ARGUMENTS, NUMBER),
            entry(Literals.ASSIGNMENT__TARGETS, VARIABLE),
            entry(Literals.ASSIGNED_VALUE__OPTIONS, NUMBER),
            entry(Literals.ASSIGNED_VALUE__PROBABILITIES, NUMBER),
            entry(Literals.DISJUNCTION__OPERANDS, CONDITION),
            entry(Literals.CONJUNCTION__OPERANDS, CONDITION),
            entry(Literals.INVERSION__OPERAND, CONDITION),
            entry(Literals.COMPARISON__OPERANDS, NUMBER),
            entry(Literals.SUM__OPERANDS, NUMBER),
            entry(Literals.PRODUCT__OPERANDS, NUMBER),
            entry(Literals.SIGNED__OPERAND, NUMBER),
            entry(Literals.RAISED__BASE, NUMBER),
            entry(Literals.POWER__BASE, NUMBER),
            entry(Literals.POWER__EXPONENT, NUMBER),
            entry(Literals.CALL__ARGUMENTS, NUMBER));

    /** An expression that stands alone is a goal, and so a number. */
    public static Expected at(Expr expr) {
        Expr outer = Brackets.around(expr);
        return outer.eContainer() == null ? NUMBER : in(outer.eContainmentFeature());
    }

    public static Expected in(EReference feature) {
        Expected expected = IN_FEATURE.get(feature);
        if (expected == null) {
            throw new IllegalArgumentException(
                    "Expected lacks " + feature.getEContainingClass().getName() + "." + feature.getName());
        }
        return expected;
    }
}
