package org.unsolvable.lang.engine.martingale;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.result.Draft;
import org.unsolvable.lang.result.Drafts;

/** Puts what optional stopping has found as arguments for the checker. */
final class MartingaleDrafts {

    private MartingaleDrafts() {}

    /** For a martingale that is the same in every run, and so an invariant. */
    static Drafts pathwise(Martingale martingale, Regions regions) {
        if (martingale.readsClock(regions)) {
            return Drafts.NONE;
        }
        return (claim, budget) -> {
            Question question = regions.question();
            Formula start = question.symbols().write(martingale.start());
            Map<Integer, List<Clause>> invariants = new HashMap<>();
            martingale
                    .at()
                    .forEach((head, value) -> invariants.put(
                            question.numberOf(head),
                            Stream.concat(
                                            Stream.of(value)
                                                    .filter(some -> !some.isConstant())
                                                    .map(some -> Equation.of(
                                                            question.symbols().writeInVariables(some), start)),
                                            Stream.concat(
                                                    regions.clockInvariants(head).stream(), addedAt(head, regions)))
                                    .map(Clause::of)
                                    .toList()));
            // With chance, the claim may hold on average only. What a counted guard gives is only put as candidates.
            boolean complete = !question.probabilistic()
                    && martingale.at().keySet().stream()
                            .allMatch(head -> regions.count(head).isEmpty());
            return List.of(new Draft(new Argument.AtExit(claim), Map.of(), invariants, complete));
        };
    }

    /** For a mean between {@code low} and {@code high}, which may be equal. A constant martingale may give it in each run, unless draws follow the last head. */
    static Drafts stopped(Martingale martingale, Regions regions, Optional<Scalar> low, Optional<Scalar> high) {
        boolean constant = martingale.at().values().stream().allMatch(Polynomial.of(martingale.start())::equals);
        return (claim, budget) -> Stream.concat(
                        Stream.of(pathwise(martingale, regions)).filter(any -> constant),
                        (claim.relation().holds(1) ? low : high)
                                .map(bound -> potential(martingale, regions, bound)).stream())
                .flatMap(way -> way.of(claim, budget).stream())
                .toList();
    }

    /** The martingale, raised so that it starts at the bound. */
    private static Drafts potential(Martingale martingale, Regions regions, Scalar bound) {
        Question question = regions.question();
        QuestionSymbols symbols = question.symbols();
        return (claim, budget) -> {
            List<Location> heads = question.flow().heads();
            if (martingale.readsClock(regions)
                    || martingale.at().values().stream()
                            .anyMatch(value -> value.holds(symbol -> !symbols.isVariable(symbol)))) {
                return List.of();
            }
            TreeMap<Integer, Formula> potentials = new TreeMap<>();
            martingale
                    .at()
                    .forEach((head, value) -> potentials.put(
                            question.numberOf(head),
                            symbols.writeInVariables(value.plus(Polynomial.of(bound.minus(martingale.start()))))));
            // The engine also knows that only the runs which end have a value.
            boolean complete = question.ends()
                    && heads.stream().allMatch(head -> regions.count(head).isEmpty());
            return withAddedFacts(
                    new Argument.Potential(
                            claim, potentials, regions.transitions().exitsAreForeseen()),
                    regions,
                    complete);
        };
    }

    static Drafts noExit(Regions regions) {
        return (claim, budget) -> withAddedFacts(new Argument.NoExit(), regions, true);
    }

    static Drafts infiniteTime(ExitReason.InfiniteTime why, Location head, Regions regions) {
        return (claim, budget) -> withAddedFacts(
                new Argument.InfiniteTime(regions.question().numberOf(head), why.distance()), regions, true);
    }

    /** Where exits are foreseen, these hold only in the states that go on, and so need not be invariants. */
    private static List<Draft> withAddedFacts(Argument argument, Regions regions, boolean complete) {
        Question question = regions.question();
        Map<Integer, List<Clause>> invariants = question.flow().heads().stream()
                .collect(Collectors.toMap(
                        question::numberOf,
                        head -> addedAt(head, regions).map(Clause::of).toList()));
        return List.of(new Draft(
                argument,
                Map.of(),
                invariants,
                complete && !regions.transitions().exitsAreForeseen()));
    }

    private static Stream<Equation> addedAt(Location head, Regions regions) {
        QuestionSymbols symbols = regions.symbols();
        return HeadTransitions.inequalities(regions.transitions().addedAt(head))
                .map(fact -> new Equation(
                        symbols.writeInVariables(symbols.lift(fact.polynomial())), fact.relation(), Formula.of(0)));
    }
}
