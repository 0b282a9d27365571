package org.unsolvable.lang.check.theorem;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.term.VerificationCondition;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.Constant;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Obstacle;

/**
 * All that must hold for a lemma to be true.
 *
 * @param premises that its invariants hold
 * @param own those of its theorem
 * @param wanted if it lacks a constant, those of which it needs one. Its conditions are then only those that any value would need
 * @param faithful whether a state in which a condition fails is one that the lemma truly speaks of
 */
public record SideConditions(
        List<VerificationCondition> premises,
        List<VerificationCondition> own,
        List<Constant> wanted,
        boolean faithful) {

    /** Throws {@link Untranslatable}, and {@code Stopped} when the budget ends. */
    public static SideConditions of(Program written, Lemma lemma, Budget budget) {
        budget.spend(WitnessLimits.STATEMENT_WORK
                * Statement.all(written.statements()).count());
        if (!lemma.premises().faults().isEmpty()) {
            throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, Span.START);
        }
        Program program = lemma.counter()
                .map(counter -> Rewriting.counting(written, counter))
                .orElse(written);
        Supplier<Setting> plain = () -> Setting.of(program, lemma, budget);
        return lemma.argument()
                .accept(new Argument.Visitor<Setting>() {
                    @Override
                    public Setting ranking(Argument.Ranking argument) {
                        return RankingTheorem.apply(argument, plain.get());
                    }

                    @Override
                    public Setting drift(Argument.Drift argument) {
                        return new DriftTheorems(argument, plain.get()).apply();
                    }

                    @Override
                    public Setting leaving(Argument.Leaving argument) {
                        return DriftTheorems.apply(argument, plain.get());
                    }

                    @Override
                    public Setting recurrentSet(Argument.RecurrentSet argument) {
                        return EndlessTheorems.apply(
                                argument,
                                argument.stem()
                                        .map(stem -> Setting.along(stem, program, lemma, budget))
                                        .orElseGet(plain));
                    }

                    @Override
                    public Setting repulsion(Argument.Repulsion argument) {
                        return EndlessTheorems.apply(argument, Setting.along(argument.stem(), program, lemma, budget));
                    }

                    @Override
                    public Setting noExit(Argument.NoExit argument) {
                        return EndlessTheorems.withoutExit(plain.get());
                    }

                    @Override
                    public Setting infiniteTime(Argument.InfiniteTime argument) {
                        return EndlessTheorems.apply(argument, plain.get());
                    }

                    @Override
                    public Setting atExit(Argument.AtExit argument) {
                        return PotentialTheorems.apply(argument, plain.get());
                    }

                    @Override
                    public Setting potential(Argument.Potential argument) {
                        return new PotentialTheorems(argument.claim(), plain.get())
                                .apply(argument.potentials(), argument.pastGuard());
                    }

                    @Override
                    public Setting table(Argument.Table argument) {
                        return new PotentialTheorems(argument.claim(), plain.get()).tabulate(argument.rows());
                    }

                    @Override
                    public Setting bound(Argument.Bound argument) {
                        return new BoundTheorem(argument, plain.get()).apply();
                    }

                    @Override
                    public Setting ofMean(Argument.OfMean argument) {
                        return argument.theorem().accept(new MeanTheorems(argument.goal(), plain.get()));
                    }

                    @Override
                    public Setting oneStep(Argument.OneStep argument) {
                        return StepTheorem.apply(argument, plain.get());
                    }

                    @Override
                    public Setting recurrences(Argument.Recurrences argument) {
                        return new RecurrenceTheorem(
                                        argument,
                                        Setting.of(Rewriting.unending(program, argument.withGuard()), lemma, budget))
                                .apply();
                    }
                })
                .conditions();
    }

    public List<VerificationCondition> all() {
        return Stream.concat(premises.stream(), own.stream()).toList();
    }
}
