package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** The ideal of some polynomials, by Buchberger's algorithm in its plainest form, run only as far as a question needs. */
final class Consequences {
    private static final int MOST_PAIRS = 300;
    private static final Comparator<List<Atom>> ORDER = Comparator.<List<Atom>>comparingInt(List::size)
            .thenComparing((a, b) -> Arrays.compare(a.toArray(Atom[]::new), b.toArray(Atom[]::new)));

    private final List<Terms> basis = new ArrayList<>();
    private final PriorityQueue<Pair> open = new PriorityQueue<>(Comparator.comparing(Pair::multiple, ORDER));
    private int tried;

    /** {@code multiple} is the least common multiple of the two leading monomials. */
    private record Pair(Terms left, Terms right, List<Atom> multiple) {
        private Terms raised(Terms polynomial) {
            List<Atom> lead = polynomial.lead(ORDER);
            return polynomial.times(Terms.term(
                    Terms.quotient(multiple, lead).orElseThrow(),
                    polynomial.coefficient(lead).reciprocal()));
        }
    }

    private Consequences() {}

    static Consequences of(List<Terms> generators) {
        Consequences ideal = new Consequences();
        generators.forEach(ideal::add);
        return ideal;
    }

    /** @throws TooLarge if it can't be told soon */
    boolean include(Terms polynomial) {
        Terms rest = reduced(polynomial);
        while (!rest.isZero() && !open.isEmpty()) {
            if (++tried > MOST_PAIRS) {
                throw new TooLarge();
            }
            Pair pair = open.remove();
            add(pair.raised(pair.left()).minus(pair.raised(pair.right())));
            rest = reduced(rest);
        }
        return rest.isZero();
    }

    private void add(Terms polynomial) {
        Terms rest = reduced(polynomial);
        if (rest.isZero()) {
            return;
        }
        List<Atom> lead = rest.lead(ORDER);
        for (Terms earlier : basis) {
            List<Atom> more = new ArrayList<>(earlier.lead(ORDER));
            int degree = more.size();
            lead.forEach(more::remove);
            if (more.size() < degree) {
                open.add(new Pair(earlier, rest, Terms.product(lead, more)));
            }
        }
        basis.add(rest);
    }

    /** Without the traces that rounding leaves of terms that cancel. */
    private Terms reduced(Terms polynomial) {
        Map<List<Atom>, Real> kept =
                new HashMap<>(polynomial.remainder(basis, ORDER).coefficients());
        kept.values().removeIf(Real.of(0)::agrees);
        return new Terms(kept);
    }
}
