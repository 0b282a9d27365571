package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Transcendental;

/** One way that a run has gone. Its values are polynomials in a symbol for each continuous draw so far, and in calls. */
record World(Map<String, Terms> values, List<Law> laws) {
    static Atom symbol(int draw) {
        return Atom.symbol("#" + draw);
    }

    World with(String variable, Terms value) {
        Map<String, Terms> changed = new HashMap<>(values);
        changed.put(variable, value);
        return new World(changed, laws);
    }

    /** The symbol that the next draw gets. */
    Terms fresh() {
        return Terms.of(symbol(laws.size()));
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
    Real average(Terms value) {
        requireMeans(value);
        Terms rest = value;
        for (int draw = laws.size() - 1; !rest.isNumber(); draw--) {
            rest = averaged(rest, draw);
        }
        return rest.number();
    }

    /** A factor without a mean spoils a product, also where another factor has the mean zero. */
    private void requireMeans(Terms value) {
        for (List<Atom> monomial : value.coefficients().keySet()) {
            monomial.stream()
                    .flatMap(atom -> atom.call().stream())
                    .filter(call -> call.function() == Transcendental.EXP)
                    .map(Atom.Call::draw)
                    .distinct()
                    .forEach(draw -> Quadrature.mean(
                            law(draw),
                            monomial.stream()
                                    .filter(atom -> atom.source().equals(draw))
                                    .toList()));
        }
    }

    private Law law(Atom draw) {
        return laws.get(Integer.parseInt(draw.name().substring(1)));
    }

    private Terms averaged(Terms value, int draw) {
        Atom symbol = symbol(draw);
        if (value.atoms().noneMatch(atom -> atom.source().equals(symbol))) {
            return value;
        }
        return value.replace(
                atom -> atom.source().equals(symbol),
                factors -> factors.stream().allMatch(symbol::equals)
                        ? laws.get(draw).moment(factors.size())
                        : Terms.of(Quadrature.mean(laws.get(draw), factors)));
    }
}
