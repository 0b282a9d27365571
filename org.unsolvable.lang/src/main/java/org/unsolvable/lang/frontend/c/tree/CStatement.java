package org.unsolvable.lang.frontend.c.tree;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.program.Span;

/** A statement of C. The empty one is an empty block. */
public sealed interface CStatement {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R block(Block block);

        R declare(Declare declare);

        R evaluate(Evaluate evaluate);

        R discard(Discard discard);

        R branch(If branch);

        R loop(Loop loop);

        R leave(Break leave);

        R resume(Continue resume);

        R giveBack(Return giveBack);

        R outside(Outside outside);
    }

    Block EMPTY = new Block(List.of());

    record Block(List<CStatement> statements) implements CStatement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.block(this);
        }
    }

    /** Of a local variable that is not static. */
    record Declare(Declaration declaration) implements CStatement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.declare(this);
        }
    }

    record Evaluate(CExpression expression) implements CStatement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.evaluate(this);
        }
    }

    /** The lengths of an array, or the values in its braces: evaluated in any order, and not kept. */
    record Discard(List<CExpression> values, Span span) implements CStatement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.discard(this);
        }
    }

    record If(CExpression condition, CStatement then, CStatement otherwise) implements CStatement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.branch(this);
        }
    }

    /** {@code while}, {@code do}, or {@code for} without its first clause. {@code visible} has the variables in scope at its head. */
    record Loop(
            Span keyword,
            Span extent,
            CExpression condition,
            boolean testsFirst,
            CStatement body,
            Optional<CExpression> step,
            List<Declaration> visible)
            implements CStatement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.loop(this);
        }
    }

    record Break(Span span) implements CStatement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.leave(this);
        }
    }

    record Continue(Span span) implements CStatement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.resume(this);
        }
    }

    record Return(Optional<CExpression> value, Span span) implements CStatement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.giveBack(this);
        }
    }

    /** Something that is refused if a run may reach it. */
    record Outside(String what, Span span) implements CStatement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.outside(this);
        }
    }
}
