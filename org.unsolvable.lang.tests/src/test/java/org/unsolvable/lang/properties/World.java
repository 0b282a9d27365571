package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** One way that a run has gone. Its values are polynomials in a symbol for each continuous draw so far. */
record World(Map<String, Terms> values, List<Law> laws) {
    static String symbol(int draw) {
        return "#" + draw;
    }

    World with(String variable, Terms value) {
        Map<String, Terms> changed = new HashMap<>(values);
        changed.put(variable, value);
        return new World(changed, laws);
    }

    /** The symbol that the next draw gets. */
    Terms fresh() {
        return Terms.symbol(symbol(laws.size()));
    }

    World drawing(Law law) {
        return new World(values, Stream.concat(laws.stream(), Stream.of(law)).toList());
    }

    World narrowing(int draw, Law law) {
        List<Law> changed = new ArrayList<>(laws);
        changed.set(draw, law);
        return new World(values, changed);
    }

    /** The last draw is averaged first, since its law may hold the earlier ones. */
    BigFraction average(Terms value) {
        Terms rest = value;
        for (int draw = laws.size() - 1; !rest.isNumber(); draw--) {
            rest = rest.replacePowers(symbol(draw), laws.get(draw)::moment);
        }
        return rest.number();
    }
}
