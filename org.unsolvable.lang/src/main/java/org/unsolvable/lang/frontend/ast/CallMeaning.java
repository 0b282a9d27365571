package org.unsolvable.lang.frontend.ast;

import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.loop.Arm;
import org.unsolvable.lang.loop.AssignedValue;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.ClaimItem;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Numeral;

/** What a name with arguments means at its place. */
public enum CallMeaning {
    TYPE,
    DRAW,
    /** {@code x(0)}, in a claim. */
    START_VALUE,
    FUNCTION,
    /** {@code E(…)}, in a claim. */
    EXPECTATION,
    NONE;

    public static CallMeaning of(Call call, ModelText text) {
        String name = Spellings.name(call.getName());
        if (Expected.at(call) == Expected.TYPE) {
            return TYPE;
        } else if (mayDraw(call) && Builtins.distribution(name).isPresent()) {
            return DRAW;
        }
        boolean inClaim = isInClaim(call);
        boolean function = Builtins.isFunction(name);
        boolean expectation = inClaim && name.equals(Builtins.EXPECTATION);
        // A variable may be called E or sin, and then E(0) is its start value.
        if (inClaim && isAtZero(call) && (text.isVariable(name) || !function && !expectation)) {
            return START_VALUE;
        } else if (function) {
            return FUNCTION;
        }
        return expectation ? EXPECTATION : NONE;
    }

    public static boolean isAtZero(Call call) {
        return call.getArguments().size() == 1
                && call.getArguments().get(0) instanceof Numeral numeral
                && numeral.getDigits().equals("0");
    }

    public static boolean isInClaim(Expr expr) {
        return Items.holder(expr) instanceof ClaimItem;
    }

    /** In an assignment, and in the condition of a branch, a loop or an observation. */
    private static boolean mayDraw(Call call) {
        return Items.holder(call) instanceof AssignedValue
                || Items.holder(call) instanceof Arm
                || Items.isObservation(Items.holder(call));
    }
}
