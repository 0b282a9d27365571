package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.cone.Polyhedron;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;

/** The linear program for one template. It is always a bound from above: one from below is that on minus the goal. */
final class PotentialProgram {
    /** The bound's constant term is counted from so far below 0, since no unknown of a bound is negative. */
    private static final Rational DEPTH = Rational.of(1L << 40);

    private final CutPoints points;
    private final Template template;
    private final OpaqueValues opaque;
    private final Aim aim;
    private final Budget budget;
    private final SignSystem system;
    private final Map<Path, Map<Image, SignCondition.Summand>> images = new IdentityHashMap<>();
    private final Map<Path, Map<BaseFunction, BaseFunction>> moved = new IdentityHashMap<>();
    private final int margin;

    /** What keeps the potential from falling without end. */
    enum Restraint {
        /** For a value in every run. */
        NONE,

        /** It is at least the goal, which counts iterations. */
        COUNTER,

        /** It is at least the part of the goal that no run changes, less some number. */
        FLOOR,

        /** It falls by at most some number in a step. */
        STEPS
    }

    /** @param head a part of the bound that is given, as coefficients by their factors */
    record Aim(boolean upper, Restraint restraint, Map<List<BaseFunction>, Rational> head) {
        boolean isSigned() {
            return restraint != Restraint.COUNTER;
        }
    }

    /**
     * For each cell the coefficients by their factors, turned so that the bound is one from above.
     *
     * @param margin the floor's depth below 0, or the longest fall
     */
    record Solution(
            Map<Cases.Cell, Map<List<BaseFunction>, Rational>> potentials,
            Map<CutPoint, List<Fact.Compare>> tests,
            Rational margin,
            Rational cost) {
        Map<List<BaseFunction>, Rational> bound() {
            return potentials.values().iterator().next();
        }
    }

    /** A term after a path. {@code weighed} times the path's probability, and {@code averaged} over its draws. */
    private record Image(int unknown, boolean weighed, boolean averaged) {}

    PotentialProgram(BoundModel model, Template.Shape shape, Aim aim, Budget budget) {
        this.aim = aim;
        this.budget = budget;
        points = model.points();
        system = new SignSystem(budget);
        template = new Template(model, shape, aim, system, budget);
        opaque = new OpaqueValues(points, model.slow(), budget);
        margin = system.addUnknown(Rational.ONE, Optional.empty());
    }

    private void requireAt(Cases.Cell cell) {
        for (Cases.Case one : Cases.of(points, template.tests(), cell, points.inMean(), budget)) {
            Sum step = new Sum(cell, one.states()).withPotential(Rational.ONE);
            one.moves().forEach(move -> step.withMove(move, points.inMean(), Rational.ONE.negate()));
            step.require();
        }
        if (!cell.point().isStart() && (aim.restraint() == Restraint.COUNTER || aim.restraint() == Restraint.FLOOR)) {
            for (Polyhedron states : Cases.states(cell, template.tests())) {
                Sum height = new Sum(cell, states).withPotential(Rational.ONE);
                (aim.restraint() == Restraint.FLOOR
                                ? height.withMargin()
                                : height.with(counter().negate()))
                        .require();
            }
        }
        if (aim.restraint() == Restraint.FLOOR || aim.restraint() == Restraint.STEPS) {
            for (Cases.Case one : Cases.of(points, template.tests(), cell, false, budget)) {
                Cases.Move move = one.moves().get(0);
                if (aim.restraint() == Restraint.STEPS || move.target().isEmpty()) {
                    Sum after = new Sum(cell, one.states())
                            .withMove(move, false, Rational.ONE)
                            .withMargin();
                    (aim.restraint() == Restraint.STEPS ? after.withPotential(Rational.ONE.negate()) : after).require();
                }
            }
        }
    }

    private Polynomial<Rational> counter() {
        return Polynomials.variable(points.question().counter());
    }

    /** The given part of the bound. */
    private Map<List<BaseFunction>, Rational> head() {
        Map<List<BaseFunction>, Rational> head = new LinkedHashMap<>(aim.head());
        if (aim.isSigned()) {
            head.merge(List.of(), DEPTH.negate(), Rational::plus);
        }
        return head;
    }

    /** One condition, as it is put together. */
    private final class Sum {
        private final Cases.Cell cell;
        private final Polyhedron states;
        private final List<SignCondition.Summand> summands = new ArrayList<>();
        private final Set<BaseFunction> opaqueOnes = new LinkedHashSet<>();
        private final Map<Polynomial<Rational>, Boolean> decided = new HashMap<>();

        Sum(Cases.Cell cell, Polyhedron states) {
            this.cell = cell;
            this.states = states;
        }

        Sum with(Polynomial<Rational> value) {
            summands.add(new SignCondition.Summand(SignCondition.GIVEN, List.of(), value));
            return this;
        }

        Sum withMargin() {
            summands.add(new SignCondition.Summand(margin, List.of(), Polynomials.ONE));
            return aim.restraint() == Restraint.FLOOR ? with(points.fixedPart().negate()) : this;
        }

        Sum withPotential(Rational sign) {
            template.terms(cell).forEach(term -> add(summand(term.number(), term.factors()), term.factors(), sign));
            if (cell.point().isStart()) {
                head().forEach((factors, coefficient) ->
                        add(summand(SignCondition.GIVEN, factors), factors, sign.times(coefficient)));
            }
            return this;
        }

        Sum withMove(Cases.Move move, boolean weighed, Rational sign) {
            Path path = move.path();
            if (move.target().isEmpty()) {
                Polynomial<Rational> goal =
                        aim.upper() ? points.goal(path) : points.goal(path).negate();
                return with(
                        (weighed ? points.averaged(goal.times(path.probability()), path, budget) : goal).times(sign));
            }
            Map<BaseFunction, BaseFunction> after = moved.computeIfAbsent(path, key -> new HashMap<>());
            for (Template.Unknown term : template.terms(move.target().get())) {
                List<BaseFunction> factors = term.factors().stream()
                        .map(factor -> after.computeIfAbsent(factor, key -> factor.after(path, budget)))
                        .toList();
                boolean averaged =
                        weighed && !path.draws().isEmpty() && factors.stream().allMatch(this::isPolynomialInDraws);
                add(
                        images.computeIfAbsent(path, key -> new HashMap<>())
                                .computeIfAbsent(
                                        new Image(term.number(), weighed, averaged), key -> image(key, factors, path)),
                        factors,
                        sign);
            }
            return this;
        }

        private boolean isPolynomialInDraws(BaseFunction factor) {
            return factor.kind() != BaseFunction.Kind.HINGE
                    || !factor.argument().holds(points::isDrawn)
                    || decided.computeIfAbsent(
                            factor.argument(),
                            form -> SignCondition.sign(states, form).isPresent());
        }

        private void add(SignCondition.Summand summand, List<BaseFunction> factors, Rational times) {
            factors.stream().filter(BaseFunction::isOpaque).forEach(opaqueOnes::add);
            summands.add(new SignCondition.Summand(
                    summand.unknown(), summand.hinges(), summand.value().times(times)));
        }

        void require() {
            opaque.related(states, cell.point(), opaqueOnes).forEach(part -> system.require(part, summands));
        }
    }

    private SignCondition.Summand summand(int unknown, List<BaseFunction> factors) {
        return new SignCondition.Summand(
                unknown,
                factors.stream()
                        .filter(factor -> factor.kind() == BaseFunction.Kind.HINGE)
                        .map(BaseFunction::argument)
                        .distinct()
                        .toList(),
                factors.stream()
                        .map(factor -> factor.isOpaque() ? opaque.of(factor) : factor.argument())
                        .reduce(Polynomials.ONE, (product, factor) -> product.times(factor, budget)));
    }

    private SignCondition.Summand image(Image image, List<BaseFunction> factors, Path path) {
        SignCondition.Summand plain = summand(image.unknown(), factors);
        Polynomial<Rational> value = image.weighed() ? plain.value().times(path.probability()) : plain.value();
        return new SignCondition.Summand(
                image.unknown(), plain.hinges(), image.averaged() ? points.averaged(value, path, budget) : value);
    }

    /** Empty if the template holds no such potential. */
    Optional<Solution> solve() {
        template.cells().forEach(this::requireAt);
        return system.solve().flatMap(this::solution);
    }

    boolean isSplit() {
        return template.cells().size() > points.all().size();
    }

    /** Empty if nothing holds the bound up, since no run ends. */
    private Optional<Solution> solution(Map<Integer, Rational> values) {
        Map<Cases.Cell, Map<List<BaseFunction>, Rational>> potentials = new LinkedHashMap<>();
        Rational cost = Rational.ZERO;
        for (Cases.Cell cell : template.cells()) {
            Map<List<BaseFunction>, Rational> terms = cell.point().isStart() ? head() : new LinkedHashMap<>();
            for (Template.Unknown term : template.terms(cell)) {
                Rational value = values.getOrDefault(term.number(), Rational.ZERO);
                terms.merge(term.factors(), value, Rational::plus);
                cost = cell.point().isStart() ? cost.plus(value.times(term.cost())) : cost;
            }
            terms.values().removeIf(Rational::isZero);
            potentials.put(cell, terms);
        }
        return Optional.of(new Solution(potentials, template.tests(), values.getOrDefault(margin, Rational.ZERO), cost))
                .filter(solution -> solution.bound()
                                .getOrDefault(List.of(), Rational.ZERO)
                                .times(Rational.of(2))
                                .compareTo(DEPTH.negate())
                        > 0);
    }
}
