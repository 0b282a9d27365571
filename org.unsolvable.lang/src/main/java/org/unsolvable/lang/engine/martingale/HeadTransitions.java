package org.unsolvable.lang.engine.martingale;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.Drawn;
import org.unsolvable.lang.engine.exit.question.Effect;
import org.unsolvable.lang.engine.exit.question.ExitAbstraction;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.distribution.Support;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.semantics.Path;

/** The transitions of a question's program, and what is known at each head: the proved facts, and how far a guard can be overshot. */
final class HeadTransitions {
    private final Question question;
    private final QuestionSymbols symbols;
    private final InputHypotheses hypotheses;
    private final Budget budget;
    private final Map<Location, List<HeadTransition>> transitions = new LinkedHashMap<>();
    private final Map<Location, List<Fact>> facts = new HashMap<>();

    private boolean foreseen;

    HeadTransitions(Question question, InputHypotheses hypotheses, Budget budget) {
        this.question = question;
        this.hypotheses = hypotheses;
        this.budget = budget;
        symbols = question.symbols();
        ControlFlowGraph flow = question.flow();
        Set<Integer> heads = flow.heads().stream().map(flow::nodeOf).collect(Collectors.toSet());
        ExitAbstraction abstraction = new ExitAbstraction(
                question,
                hypotheses,
                question.steering(budget),
                ExitLimits.MARTINGALE_DRAWN_VALUES,
                heads::contains,
                budget);
        for (Location from :
                Stream.concat(Stream.of(flow.start()), flow.heads().stream()).toList()) {
            facts.put(from, from.loop().isEmpty() ? List.of() : question.factsAt(from));
            List<Path> all = abstraction.paths(from, flow.nodeOf(from), Map.of());
            if (all.size() > ExitLimits.MARTINGALE_TRANSITIONS) {
                throw new Unanswered(
                        new ExitReason.TooMany(ExitReason.TooMany.Items.OUTCOMES, ExitLimits.MARTINGALE_TRANSITIONS));
            }
            transitions.put(
                    from,
                    all.stream()
                            .filter(path -> counts(from, path))
                            .map(path -> checked(
                                    new HeadTransition(
                                            from,
                                            path.to(),
                                            symbols.lift(path.probability()),
                                            path.tests(),
                                            path.definitions(),
                                            question.effect(path, symbols::isVariable)),
                                    path))
                            .toList());
        }
        if (question.probabilistic() && flow.heads().size() == 1) {
            flow.heads().forEach(this::foreseeExits);
        }
        for (Location head : flow.heads()) {
            facts.put(
                    head,
                    Stream.concat(facts.get(head).stream(), overshoots(head)).toList());
        }
    }

    private boolean counts(Location from, Path path) {
        if (hypotheses.proves(
                Stream.concat(facts.get(from).stream(), path.tests().stream()).toList(), Fact.FALSE)) {
            return false;
        } else if (path.isRejected()) {
            // Without chance, the other runs have the same values whether it counts or not.
            return question.probabilistic();
        } else if (path.isCutOff() && question.probabilistic()) {
            throw new Unanswered(ExitObstacle.RUNS_MAY_BE_CUT_OFF);
        }
        return !path.isCutOff();
    }

    /** A value that is not known could depend on the draws in any path. Before the first loop a probability may be a draw, as a prior is. */
    private HeadTransition checked(HeadTransition transition, Path path) {
        if (question.probabilistic()
                && (path.has(Path.Trait.STAR)
                        || transition.effect().isVague(symbols)
                        || transition
                                .probability()
                                .holds(symbol -> !symbols.isVariable(symbol)
                                        && !(transition.from().loop().isEmpty()
                                                && transition.effect().isDraw(symbol)))
                        || !transition.tests().stream().allMatch(this::isOfState))) {
            throw new Unanswered(ExitObstacle.UNTRACKED_TRANSITION);
        }
        return transition;
    }

    boolean isOfState(Fact fact) {
        return fact.variables().stream().allMatch(symbol -> symbols.isVariable(symbol) || symbols.isConstant(symbol));
    }

    /** The start, and then the heads in the order of the text. */
    Set<Location> points() {
        return transitions.keySet();
    }

    List<HeadTransition> from(Location point) {
        return transitions.get(point);
    }

    Stream<HeadTransition> all() {
        return transitions.values().stream().flatMap(List::stream);
    }

    List<Fact> factsAt(Location point) {
        return facts.get(point);
    }

    /** Those of the facts that the prover has not found. */
    Stream<Fact> addedAt(Location head) {
        List<Fact> proved = question.factsAt(head);
        return facts.get(head).stream().filter(fact -> !proved.contains(fact));
    }

    /** Whether the runs that would leave at the next arrival go straight to the exit. */
    boolean exitsAreForeseen() {
        return foreseen;
    }

    /** The inequalities that every transition tests which stays in the loop. */
    List<Fact.Compare> guards(Location head) {
        List<HeadTransition> staying =
                from(head).stream().filter(HeadTransition::stays).toList();
        return inequalities(staying.stream().limit(1).flatMap(transition -> transition.tests().stream()))
                .filter(test -> isOfState(test)
                        && staying.stream()
                                .allMatch(transition -> transition.tests().contains(test)))
                .toList();
    }

    static Stream<Fact.Compare> inequalities(Stream<Fact> facts) {
        return facts.flatMap(fact -> fact.conjuncts().stream())
                .flatMap(fact -> fact instanceof Fact.Compare compare
                                && compare.relation().holds(1)
                                && !compare.relation().holds(-1)
                        ? Stream.of(compare)
                        : Stream.empty());
    }

    /** If each transition to a head decides the guard there, those that end the loop go straight on. A martingale then need not fit the exit's state. */
    private void foreseeExits(Location head) {
        List<HeadTransition> leaving =
                from(head).stream().filter(transition -> !transition.stays()).toList();
        Fact left = Fact.any(
                leaving.stream().map(transition -> Fact.all(transition.tests())).toList());
        Map<HeadTransition, List<HeadTransition>> replaced = new HashMap<>();

        for (HeadTransition transition :
                all().filter(transition -> transition.leadsTo(head)).toList()) {
            List<HeadTransition> next = from(head).stream()
                    .filter(later ->
                            !follows(transition, Fact.all(later.tests()).negate(), List.of()))
                    .toList();
            if (next.stream().noneMatch(HeadTransition::stays)
                    && next.stream()
                            .allMatch(later -> later.effect().draws().isEmpty()
                                    && later.probability().isConstant()
                                    && follows(transition, Fact.all(later.tests()), List.of()))) {
                replaced.put(
                        transition,
                        next.stream()
                                .map(later -> transition.then(later, budget))
                                .toList());
            } else if (!next.stream().allMatch(HeadTransition::stays)) {
                return;
            }
        }
        foreseen = true;
        transitions.replaceAll((point, all) -> all.stream()
                .filter(transition -> !leaving.contains(transition))
                .flatMap(transition -> replaced.getOrDefault(transition, List.of(transition)).stream())
                .toList());
        facts.put(
                head,
                Stream.concat(facts.get(head).stream(), left.negate().rounded(symbols::isWhole).conjuncts().stream())
                        .toList());
    }

    /** Each guard, weakened by the step of one transition, if that holds at every arrival. */
    private Stream<Fact> overshoots(Location head) {
        return guards(head).stream().flatMap(guard -> {
            Polynomial<Scalar> slack = symbols.lift(guard.polynomial());
            return from(head).stream()
                    .filter(transition -> transition.leadsTo(head))
                    .flatMap(transition -> least(transition.change(slack, budget), transition.effect()).stream())
                    .distinct()
                    .map(step -> QuestionSymbols.compare(slack.minus(Polynomial.of(step)), Relation.GREATER_OR_EQUAL))
                    .filter(fact -> all().filter(transition -> transition.leadsTo(head))
                            .allMatch(transition -> follows(
                                    transition, fact, transition.from().equals(head) ? List.of(fact) : List.of())));
        });
    }

    /** The least value of a constant plus multiples of bounded draws. */
    private Optional<Scalar> least(Polynomial<Scalar> change, Effect effect) {
        Map<Integer, Polynomial<Scalar>> ends = new HashMap<>();
        for (Drawn draw : effect.draws()) {
            boolean rises = change.coefficient(Monomial.of(draw.symbol()))
                    .filter(factor -> hypotheses.proves(factor, Relation.GREATER))
                    .isPresent();
            draw.support()
                    .flatMap(rises ? Support::low : Support::high)
                    .ifPresent(end -> ends.put(draw.symbol(), symbols.lift(end)));
        }
        return Optional.of(change.substitute(ends, budget))
                .filter(Polynomial::isConstant)
                .map(Scalar::constantOf);
    }

    private boolean follows(HeadTransition transition, Fact fact, List<Fact> hypothesis) {
        List<Fact> known = Stream.of(
                        facts.get(transition.from()),
                        transition.tests(),
                        transition.effect().supports(),
                        hypothesis)
                .flatMap(List::stream)
                .toList();
        return hypotheses.proves(
                known,
                fact.withEach(
                        side -> QuestionSymbols.cleared(transition.effect().after(symbols.lift(side), budget))));
    }
}
