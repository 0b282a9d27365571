package org.unsolvable.lang.engine.invariant.guess;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.groebner.GroebnerBasis;
import org.unsolvable.lang.math.groebner.MonomialOrder;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ProofLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.semantics.Path;
import org.unsolvable.lang.semantics.TransitionSystem;

/** What the paths around a cut point suggest of it, whatever the runs show. */
final class PathHints {
    private final TransitionSystem system;
    private final ControlFlowGraph flow;
    private final Location point;
    private final List<Path> arriving;
    private final Budget budget;

    PathHints(TransitionSystem system, Location point, List<Path> arriving, Budget budget) {
        this.system = system;
        flow = system.graph();
        this.point = point;
        this.arriving = arriving.stream().limit(ProofLimits.HINT_PATHS).toList();
        this.budget = budget;
    }

    private boolean isTemporary(int symbol) {
        return flow.names().kind(symbol) == SymbolTable.Kind.TEMPORARY;
    }

    /** That no run takes a path to a failure: for each such path, the negation of its last test, and of all its tests together. */
    List<Fact> againstFailures() {
        List<Fact> wishes = new ArrayList<>();
        system.from(point).stream()
                .filter(path -> path.failure()
                        .filter(failure -> !failure.kind().isMarker())
                        .isPresent())
                .limit(ProofLimits.HINT_PATHS)
                .forEach(path -> {
                    List<Fact> tests = path.tests().stream()
                            .filter(test -> test.variables().stream().noneMatch(this::isTemporary))
                            .toList();
                    if (path.failure()
                                    .orElseThrow()
                                    .operation()
                                    .filter(operation -> operation.need().isOfSign())
                                    .isPresent()
                            && path.failure().orElseThrow().kind() != Obligation.Kind.DIVISOR) {
                        wishes.addAll(signs());
                    }
                    if (!tests.isEmpty()) {
                        wishes.add(tests.get(tests.size() - 1).negate());
                        wishes.add(Fact.all(tests).negate());
                        wishes.add(Fact.all(tests.subList(1, tests.size())).negate());
                    }
                });
        return wishes;
    }

    /** A divisor or a radicand is mostly kept in bounds by the signs of the variables, which take products to prove. */
    private List<Fact> signs() {
        return point.loop().stream()
                .flatMap(loop -> loop.assigned().stream())
                .filter(flow.live(point)::get)
                .map(Polynomials::variable)
                .flatMap(value -> Stream.of(Fact.positive(value), Fact.notNegative(value)))
                .toList();
    }

    /** The conditions of the arriving paths, as they read at their end: after i = i + 1, i < N is i − 1 < N. */
    List<Fact> carried() {
        List<Fact> carried = new ArrayList<>();
        for (Path path : arriving) {
            Stopped.unlessTooLarge(() -> carried.addAll(carried(path)));
        }
        return carried;
    }

    private List<Fact> carried(Path path) {
        // The new values get numbers above all others, and linear algebra eliminates the old ones.
        int shift = flow.names().size();
        BitSet live = flow.live(point);
        IntPredicate old = symbol -> symbol < shift && (path.updates().containsKey(symbol) || isTemporary(symbol));
        Budget work = budget.withWork(ProofLimits.HINT_WORK);
        List<Polynomial<Rational>> links = new ArrayList<>();
        Map<Integer, Polynomial<Rational>> back = new HashMap<>();
        path.updates().forEach((symbol, value) -> {
            if (flow.names().kind(symbol) == SymbolTable.Kind.VARIABLE && live.get(symbol)) {
                links.add(value.minus(Polynomials.variable(symbol + shift)));
                back.put(symbol + shift, Polynomials.variable(symbol));
            }
        });
        path.definitions().forEach(definition -> definition.side(Relation.EQUAL).ifPresent(links::add));
        links.removeIf(link -> link.degree() > 1);
        GroebnerBasis<Rational> inverse =
                new GroebnerBasis<Rational>(new MonomialOrder(symbol -> old.test(symbol) ? 0 : 1), work).add(links);
        return path.conditions().stream()
                .filter(condition -> condition.degree() <= 4)
                .map(condition -> condition.withEach(inverse::normalForm))
                .filter(condition -> condition.variables().stream().noneMatch(old::test))
                .map(condition -> condition.substitute(back, work))
                .toList();
    }

    /** For each variable that the paths into the loop set, that it has the value which they give it. */
    List<Fact> onEntry() {
        return arriving.stream()
                .filter(path ->
                        point.loop().filter(loop -> loop.holds(path.from())).isEmpty())
                .flatMap(path -> path.updates().entrySet().stream()
                        .filter(update -> flow.names().kind(update.getKey()) == SymbolTable.Kind.VARIABLE
                                && !update.getValue()
                                        .holds(symbol -> isTemporary(symbol)
                                                || path.updates().containsKey(symbol)))
                        .map(update ->
                                Fact.zero(Polynomials.variable(update.getKey()).minus(update.getValue()))))
                .distinct()
                .toList();
    }

    /** The polynomials that the paths from here test or divide, without their temporaries. */
    Stream<Polynomial<Rational>> tested() {
        return system.from(point).stream()
                .limit(2L * ProofLimits.HINT_PATHS)
                .flatMap(path -> path.conditions().stream())
                .flatMap(Fact::polynomials)
                .map(polynomial -> polynomial.filter(monomial -> !monomial.holds(this::isTemporary)));
    }
}
