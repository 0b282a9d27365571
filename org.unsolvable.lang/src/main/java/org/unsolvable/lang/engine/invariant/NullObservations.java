package org.unsolvable.lang.engine.invariant;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.semantics.Path;

/** Finds the observations that a run passes with probability 0, whatever came before. */
public record NullObservations(ProgramFacts facts) {
    /** Why it has no chance; empty if it may have one. */
    public Optional<ObservationReason> of(Statement.Assume observation) {
        Predicate<Obligation> passing = marker ->
                marker.kind() == Obligation.Kind.UNMET && marker.subject().equals(observation.span());
        List<Path> paths = facts.system()
                .all()
                .filter(path -> path.failure().filter(passing).isPresent())
                .toList();
        if (!paths.isEmpty() && paths.stream().allMatch(this::pinsContinuousDraw)) {
            return Optional.of(ObservationReason.EXACT_VALUE_OF_CONTINUOUS_DRAW);
        }
        return Optional.of(ObservationReason.NO_RUN_PASSES)
                .filter(any -> facts.outcomes().entrySet().stream()
                        .anyMatch(entry ->
                                passing.test(entry.getKey()) && entry.getValue() instanceof ObligationStatus.Proved));
    }

    private boolean pinsContinuousDraw(Path path) {
        return Fact.all(path.tests()).conjuncts().stream()
                .flatMap(test -> test.side(Relation.EQUAL).stream())
                .anyMatch(side -> isSeldomZero(side, path.draws()));
    }

    /** All else that it reads is known before its last draw, which has a density, and only a few values of that are roots. */
    private boolean isSeldomZero(Polynomial<Rational> side, List<Definition.Draw> draws) {
        SymbolTable names = facts.flow().names();
        List<Definition.Draw> read = draws.stream()
                .filter(draw -> side.variables().contains(draw.symbol()))
                .toList();
        long temporaries = side.variables().stream()
                .filter(symbol -> symbol >= names.size() || names.kind(symbol) == SymbolTable.Kind.TEMPORARY)
                .count();
        if (read.isEmpty() || temporaries > read.size()) {
            return false;
        }
        Definition.Draw last = read.get(read.size() - 1);
        return hasDensity(last)
                && side.collect(symbol -> symbol == last.symbol()).entrySet().stream()
                        .anyMatch(term ->
                                !term.getKey().isOne() && term.getValue().isConstant());
    }

    private static boolean hasDensity(Definition.Draw draw) {
        return draw.distribution().isContinuous()
                && draw.distribution()
                        .spread(draw.arguments())
                        .map(spread -> spread.isConstant() && !spread.isZero())
                        .orElse(true);
    }
}
