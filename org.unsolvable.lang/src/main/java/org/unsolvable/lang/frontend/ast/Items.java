package org.unsolvable.lang.frontend.ast;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.frontend.syntax.Operators;
import org.unsolvable.lang.loop.AssignedValue;
import org.unsolvable.lang.loop.Assumption;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.ForLoop;
import org.unsolvable.lang.loop.Item;
import org.unsolvable.lang.loop.LoopItem;
import org.unsolvable.lang.loop.Numeral;
import org.unsolvable.lang.loop.Signed;
import org.unsolvable.lang.loop.Star;
import org.unsolvable.lang.loop.WhileLoop;

/** What lies around and within the items of a model. */
public final class Items {
    private Items() {}

    /** What the whole expression around this one stands in; null in a goal. */
    public static @Nullable EObject holder(Expr expr) {
        EObject holder = expr;
        while (holder instanceof Expr) {
            holder = holder.eContainer();
        }
        return holder;
    }

    /** The innermost loop that holds an element, and is not that element. */
    public static Optional<LoopItem> loopAround(EObject element) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(element.eContainer(), LoopItem.class));
    }

    public static boolean isObservation(@Nullable EObject element) {
        return element instanceof Assumption assumption && assumption.isObserved();
    }

    public static List<Item> body(LoopItem loop) {
        return loop instanceof ForLoop counting
                ? counting.getItems()
                : ((WhileLoop) loop).getArm().getItems();
    }

    /** Whether it is the star of {@code x = *}. */
    public static boolean isAnyValue(Expr expr) {
        return expr instanceof Star
                && expr.eContainer() instanceof AssignedValue value
                && value.getProbabilities().isEmpty();
    }

    /** The value of a numeral, which may have signs and brackets. */
    public static Optional<BigDecimal> number(Expr written) {
        Expr expr = Brackets.inside(written);
        if (expr instanceof Signed signed) {
            return number(signed.getOperand())
                    .map(size ->
                            Operators.additive(signed.getSign()) == Operators.Additive.MINUS ? size.negate() : size);
        }
        return expr instanceof Numeral numeral
                ? Optional.of(new BigDecimal(numeral.getDigits().replace('−', '-')))
                : Optional.empty();
    }

    public static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }
}
