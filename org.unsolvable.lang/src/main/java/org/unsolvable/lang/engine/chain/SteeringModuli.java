package org.unsolvable.lang.engine.chain;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.Slice;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;

/**
 * Finds the variables that steer only through a remainder, as total does in {@code total % 6 != 0}. It is a backward data-flow analysis.
 * Nothing rests on it: {@link Moves} keeps the quotient as a symbol, and gives up if a test reads that.
 */
final class SteeringModuli {
    /** The modulus of a symbol whose whole value matters. */
    static final int EXACT = 0;

    private final Question question;
    private final boolean divisionsOnly;
    private final Map<Integer, Polynomial<Rational>> assigned = new HashMap<>();

    /** By node and symbol. One that is missing has the modulus 1. */
    private final Map<Integer, Map<Integer, Integer>> moduli = new HashMap<>();

    /** With {@code divisionsOnly} no other use of a symbol counts. */
    SteeringModuli(Question question, Slice steering, boolean divisionsOnly, Budget budget) {
        this.question = question;
        this.divisionsOnly = divisionsOnly;
        List<Node> nodes = question.flow().nodes();
        for (Node node : nodes) {
            if (node instanceof Node.Assign assign) {
                assign.values()
                        .forEach((symbol, value) -> assigned.merge(
                                symbol, value, (one, other) -> one.equals(other) ? one : Polynomials.variable(symbol)));
            }
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int number = 0; number < nodes.size(); number++) {
                budget.spend(1);
                int target = steering.target(number);
                Map<Integer, Integer> now = target == number ? before(nodes.get(number)) : new HashMap<>(at(target));
                at(number).forEach((symbol, modulus) -> now.merge(symbol, modulus, SteeringModuli::common));
                changed |= !now.equals(moduli.put(number, now));
            }
        }
    }

    /** Empty unless some variable steers only through a remainder where an iteration begins. */
    static Optional<SteeringModuli> of(Question question, Slice steering, Budget budget) {
        return Optional.of(question.flow().nodes())
                .filter(nodes -> nodes.stream()
                        .anyMatch(node -> node instanceof Node.Define define
                                && define.definition() instanceof Definition.Division))
                .map(any -> new SteeringModuli(question, steering, false, budget))
                .filter(found -> found.moduli.keySet().stream()
                        .filter(question::beginsIteration)
                        .flatMap(node -> found.at(node).values().stream())
                        .anyMatch(modulus -> modulus != EXACT));
    }

    /** Of the symbol's value before the node. */
    int modulus(int node, int symbol) {
        return at(node).getOrDefault(symbol, 1);
    }

    private Map<Integer, Integer> at(int node) {
        return moduli.getOrDefault(node, Map.of());
    }

    private Map<Integer, Integer> before(Node node) {
        Map<Integer, Integer> after = new HashMap<>();
        node.successors()
                .forEach(next ->
                        at(next).forEach((symbol, modulus) -> after.merge(symbol, modulus, SteeringModuli::common)));
        Map<Integer, Integer> before = new HashMap<>(after);
        node.assigned().forEach(before::remove);
        if (node instanceof Node.Assign assign) {
            assign.values().forEach((symbol, value) -> need(value, after.getOrDefault(symbol, 1), before));
        } else if (node instanceof Node.Define define && define.definition() instanceof Definition.Division division) {
            // The divisor may be a variable that only names a number.
            Polynomial<Rational> divisor = division.divisor().substitute(assigned, Budget.unlimited());
            Rational size = Polynomials.constantTerm(divisor).abs();
            need(division.divisor(), EXACT, before);
            need(
                    division.dividend(),
                    divisor.isConstant() && size.isInteger()
                            ? limited(size.numerator()
                                    .multiply(BigInteger.valueOf(after.getOrDefault(division.symbol(), 1))))
                            : EXACT,
                    before);
        } else {
            node.reads().forEach(read -> need(read, EXACT, before));
        }
        return before;
    }

    /** Sums and products of whole numbers respect every modulus. */
    private void need(Polynomial<Rational> value, int modulus, Map<Integer, Integer> needed) {
        int own = Polynomials.isWhole(value, question.symbols()::isWhole) ? modulus : EXACT;
        if (modulus != 1 && !(own == EXACT && divisionsOnly)) {
            value.forEachVariable(symbol -> needed.merge(symbol, own, SteeringModuli::common));
        }
    }

    private static int common(int one, int other) {
        BigInteger first = BigInteger.valueOf(one);
        BigInteger second = BigInteger.valueOf(other);
        return one == EXACT || other == EXACT
                ? EXACT
                : limited(first.multiply(second).divide(first.gcd(second)));
    }

    private static int limited(BigInteger modulus) {
        return modulus.compareTo(BigInteger.valueOf(ExitLimits.CHAIN_STATES)) > 0 ? EXACT : modulus.intValueExact();
    }
}
