package org.unsolvable.lang.engine.chain;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.unsolvable.lang.math.algebra.Scalar;

/**
 * Where an iteration begins, with what steers a run from there. A map's own hash is a sum, which a whole diagonal of a grid shares. The
 * digest tells such positions apart.
 *
 * @param values by variable; of one that steers only through a remainder, that remainder
 */
record Position(int node, Map<Integer, Scalar> values, long digest) {
    Position(int node, Map<Integer, Scalar> values) {
        this(
                node,
                values,
                values.entrySet().stream().mapToLong(Position::scattered).sum());
    }

    private static long scattered(Map.Entry<Integer, Scalar> value) {
        return new SplittableRandom(((long) value.getKey() << Integer.SIZE)
                        + value.getValue().hashCode())
                .nextLong();
    }

    Position with(int variable, Scalar value) {
        Map<Integer, Scalar> changed = new HashMap<>(values);
        changed.put(variable, value);
        return new Position(node, changed);
    }
}
