package org.unsolvable.lang.frontend.ast;

import org.unsolvable.lang.loop.Assertion;
import org.unsolvable.lang.loop.Assignment;
import org.unsolvable.lang.loop.Assumption;
import org.unsolvable.lang.loop.Branch;
import org.unsolvable.lang.loop.Declaration;
import org.unsolvable.lang.loop.ForLoop;
import org.unsolvable.lang.loop.Invariant;
import org.unsolvable.lang.loop.Item;
import org.unsolvable.lang.loop.Jump;
import org.unsolvable.lang.loop.LoopPackage;
import org.unsolvable.lang.loop.TypesBlock;
import org.unsolvable.lang.loop.WhileLoop;

/** One method for each item of the grammar, and no defaults. {@code GrammarTest} fails if one is missing. */
public interface ItemVisitor<R> {
    R types(TypesBlock block);

    R declaration(Declaration declaration);

    R loop(WhileLoop loop);

    R forLoop(ForLoop loop);

    R jump(Jump jump);

    R assertion(Assertion assertion);

    R assumption(Assumption assumption);

    R branch(Branch branch);

    R invariant(Invariant invariant);

    R assignment(Assignment assignment);

    static <R> R visit(Item item, ItemVisitor<R> visitor) {
        return switch (item.eClass().getClassifierID()) {
            case LoopPackage.TYPES_BLOCK -> visitor.types((TypesBlock) item);
            case LoopPackage.DECLARATION -> visitor.declaration((Declaration) item);
            case LoopPackage.WHILE_LOOP -> visitor.loop((WhileLoop) item);
            case LoopPackage.FOR_LOOP -> visitor.forLoop((ForLoop) item);
            case LoopPackage.JUMP -> visitor.jump((Jump) item);
            case LoopPackage.ASSERTION -> visitor.assertion((Assertion) item);
            case LoopPackage.ASSUMPTION -> visitor.assumption((Assumption) item);
            case LoopPackage.BRANCH -> visitor.branch((Branch) item);
            case LoopPackage.INVARIANT -> visitor.invariant((Invariant) item);
            case LoopPackage.ASSIGNMENT -> visitor.assignment((Assignment) item);
            default ->
                throw new IllegalArgumentException(
                        "ItemVisitor lacks " + item.eClass().getName());
        };
    }
}
