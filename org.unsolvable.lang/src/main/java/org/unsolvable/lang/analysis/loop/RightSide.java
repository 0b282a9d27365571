package org.unsolvable.lang.analysis.loop;

import java.util.List;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Distribution;

/** Where a variable's new value comes from. */
public sealed interface RightSide {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R plain(Plain plain);

        R mixture(Mixture mixture);

        R draw(Draw draw);
    }

    /** All the polynomials that it reads. */
    List<Polynomial<Scalar>> operands();

    record Plain(Polynomial<Scalar> value) implements RightSide {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.plain(this);
        }

        @Override
        public List<Polynomial<Scalar>> operands() {
            return List.of(value);
        }
    }

    /** A choice, or a draw with few values. The weights sum to 1; the parameters must make {@code written} 1 too. */
    record Mixture(List<Polynomial<Scalar>> operands, List<Scalar> weights, Scalar written) implements RightSide {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.mixture(this);
        }
    }

    record Draw(Distribution distribution, List<Polynomial<Scalar>> operands) implements RightSide {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.draw(this);
        }
    }

    /** Whether the value is always that of one of the operands. */
    default boolean isAmongOperands() {
        return accept(new Visitor<Boolean>() {
            @Override
            public Boolean plain(Plain plain) {
                return true;
            }

            @Override
            public Boolean mixture(Mixture mixture) {
                return true;
            }

            @Override
            public Boolean draw(Draw draw) {
                return false;
            }
        });
    }

    default boolean isRandom() {
        return accept(new Visitor<Boolean>() {
            @Override
            public Boolean plain(Plain plain) {
                return false;
            }

            @Override
            public Boolean mixture(Mixture mixture) {
                return true;
            }

            @Override
            public Boolean draw(Draw draw) {
                return true;
            }
        });
    }

    /** The same, with each operand changed. */
    default RightSide map(UnaryOperator<Polynomial<Scalar>> change) {
        List<Polynomial<Scalar>> changed = operands().stream().map(change).toList();
        return accept(new Visitor<RightSide>() {
            @Override
            public RightSide plain(Plain plain) {
                return new Plain(changed.get(0));
            }

            @Override
            public RightSide mixture(Mixture mixture) {
                return new Mixture(changed, mixture.weights(), mixture.written());
            }

            @Override
            public RightSide draw(Draw draw) {
                return new Draw(draw.distribution(), changed);
            }
        });
    }
}
