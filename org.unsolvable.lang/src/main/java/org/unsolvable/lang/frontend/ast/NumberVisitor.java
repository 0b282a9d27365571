package org.unsolvable.lang.frontend.ast;

import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.LoopPackage;
import org.unsolvable.lang.loop.Numeral;
import org.unsolvable.lang.loop.Power;
import org.unsolvable.lang.loop.Product;
import org.unsolvable.lang.loop.Raised;
import org.unsolvable.lang.loop.Reference;
import org.unsolvable.lang.loop.Signed;
import org.unsolvable.lang.loop.Sum;

/** One method for each kind of expression that is a number, and no defaults. Brackets are looked through. */
public interface NumberVisitor<R> {
    R numeral(Numeral numeral);

    R reference(Reference reference);

    R call(Call call);

    R raised(Raised raised);

    R power(Power power);

    R signed(Signed signed);

    R product(Product product);

    R sum(Sum sum);

    static <R> R visit(Expr written, NumberVisitor<R> visitor) {
        Expr expr = Brackets.inside(written);
        return switch (expr.eClass().getClassifierID()) {
            case LoopPackage.NUMERAL -> visitor.numeral((Numeral) expr);
            case LoopPackage.REFERENCE -> visitor.reference((Reference) expr);
            case LoopPackage.CALL -> visitor.call((Call) expr);
            case LoopPackage.RAISED -> visitor.raised((Raised) expr);
            case LoopPackage.POWER -> visitor.power((Power) expr);
            case LoopPackage.SIGNED -> visitor.signed((Signed) expr);
            case LoopPackage.PRODUCT -> visitor.product((Product) expr);
            case LoopPackage.SUM -> visitor.sum((Sum) expr);
            default ->
                throw new IllegalArgumentException(
                        "NumberVisitor lacks " + expr.eClass().getName());
        };
    }
}
