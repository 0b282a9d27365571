package org.unsolvable.lang.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.term.VerificationCondition;
import org.unsolvable.lang.check.theorem.SideConditions;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Demand;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Obstacle;

/** Confirms the witnesses of one program from its statements. */
public final class Checker {
    /** The engines allow for runs that are cut short, and see in more ways that an input is whole. Where these fail, no engine need be wrong. */
    private static final Set<Demand.Kind> BEYOND_ENGINES =
            Set.of(Demand.Kind.NO_FAULT, Demand.Kind.NOT_BLOCKED, Demand.Kind.WHOLE_INPUT);

    private final Program program;
    private final Judge judge;
    private final Map<Lemma, CheckedLemma> checked = new HashMap<>();
    private Optional<Map.Entry<Lemma, SideConditions>> latest = Optional.empty();

    /** That these loops, with all that they hold, end in this way. */
    public record Needed(List<Integer> loops, Termination.Ending verdict) {
        /** Enough for both. */
        public Needed and(Needed other) {
            if (loops.isEmpty() || other.loops.isEmpty()) {
                return loops.isEmpty() ? other : this;
            }
            return new Needed(
                    Stream.concat(loops.stream(), other.loops.stream())
                            .distinct()
                            .toList(),
                    Collections.min(List.of(verdict, other.verdict)));
        }
    }

    public Checker(Program program, Judge judge) {
        this.program = program;
        this.judge = judge;
    }

    public Program program() {
        return program;
    }

    public Judge judge() {
        return judge;
    }

    /** {@code needed} is what the lemmas must say of termination, for the subject to follow. */
    public Witness check(Witness.Subject subject, List<Lemma> lemmas, Needed needed, Budget budget) {
        boolean follows = new Endings(program, lemmas).give(needed.loops(), needed.verdict());
        return new Witness(
                subject,
                lemmas.stream().map(lemma -> check(lemma, budget)).toList(),
                follows ? Optional.empty() : Optional.of(Obstacle.of(Obstacle.Kind.ENDING_NOT_CONFIRMED)));
    }

    /** Whether the loop's lemma must be uniform, if it is to give a finite mean time for all of these loops. */
    public boolean needsUniform(int loop, List<Integer> loops) {
        return new Endings(program, List.of()).needsUniform(loop, loops);
    }

    /** What a lemma about a value takes for granted of termination. */
    public Needed neededBy(Lemma lemma) {
        OptionalInt only = lemma.counter().map(Lemma.Counter::loop).orElse(OptionalInt.empty());
        List<Statement> counted =
                only.isPresent() ? program.through(program.loops().get(only.getAsInt())) : program.statements();
        List<Integer> loops = IntStream.range(
                        0, (int) Statement.all(counted, Statement.While.class).count())
                .boxed()
                .toList();
        Argument argument = lemma.argument();
        if (argument instanceof Argument.Potential || argument instanceof Argument.Table) {
            return new Needed(loops, Termination.Ending.FINITE_MEAN);
        } else if (argument instanceof Argument.Bound bound) {
            return neededBy(bound, lemma.counter().isPresent(), loops);
        } else if (argument instanceof Argument.InfiniteTime infinite) {
            // A run that stays in a loop which is not counted makes no iterations of this one.
            return new Needed(
                    loops.stream()
                            .filter(loop -> only.isPresent() && loop != infinite.loop())
                            .toList(),
                    Termination.Ending.ALMOST_SURELY);
        }
        // A value at the end is that of the runs which end, but the time is that of all.
        return new Needed(
                lemma.counter().isPresent() && argument instanceof Argument.AtExit ? loops : List.of(),
                Termination.Ending.ALMOST_SURELY);
    }

    /** A bound on the time from above holds at every step, and one on a value in every run needs no run to end. */
    private static Needed neededBy(Argument.Bound bound, boolean ofTime, List<Integer> loops) {
        boolean needsEnd = ofTime ? bound.claim().relation() != Relation.LESS_OR_EQUAL : bound.inMean();
        return new Needed(
                needsEnd ? loops : List.of(),
                bound.restraint().filter(Argument.Bound.Restraint::ofSteps).isPresent()
                        ? Termination.Ending.FINITE_MEAN
                        : Termination.Ending.ALMOST_SURELY);
    }

    /** The number of the first loop that comes after this one and its inner loops. */
    public int end(int loop) {
        return loop
                + 1
                + (int) Statement.all(program.loops().get(loop).body(), Statement.While.class)
                        .count();
    }

    public CheckedLemma check(Lemma lemma, Budget budget) {
        return checked.computeIfAbsent(lemma, key -> {
            try {
                return Stopped.unlessTooLarge(() -> decide(lemma, budget))
                        .orElseGet(() ->
                                new CheckedLemma(lemma, List.of(), Optional.of(Obstacle.of(Obstacle.Kind.TOO_LARGE))));
            } catch (Untranslatable why) {
                return new CheckedLemma(lemma, List.of(), Optional.of(why.obstacle()));
            }
        });
    }

    /** Throws {@link Untranslatable}, and {@code Stopped} when the budget ends. */
    public SideConditions conditions(Lemma lemma, Budget budget) {
        if (latest.filter(known -> known.getKey().equals(lemma)).isEmpty()) {
            latest = Optional.of(Map.entry(lemma, SideConditions.of(program, lemma, budget)));
        }
        return latest.orElseThrow().getValue();
    }

    private CheckedLemma decide(Lemma lemma, Budget budget) {
        SideConditions conditions = conditions(lemma, budget);
        List<VerificationCondition> all = conditions.all();
        List<CheckedLemma.Status> found =
                all.stream().map(decision(lemma.argument(), budget)).toList();
        boolean faithful = conditions.faithful()
                && IntStream.range(0, all.size())
                        .allMatch(i -> found.get(i) == CheckedLemma.Status.CONFIRMED
                                || !BEYOND_ENGINES.contains(all.get(i).demand().kind()));
        List<CheckedLemma.Checked> decided = IntStream.range(0, all.size())
                .mapToObj(i -> new CheckedLemma.Checked(
                        all.get(i).demand(),
                        found.get(i) == CheckedLemma.Status.REJECTED && !(faithful && isExact(all.get(i)))
                                ? CheckedLemma.Status.OPEN
                                : found.get(i)))
                .toList();
        // A condition that is open with any constants says more than that none were found.
        boolean lacksConstant =
                !conditions.wanted().isEmpty() && found.stream().allMatch(CheckedLemma.Status.CONFIRMED::equals);
        return new CheckedLemma(
                lemma,
                decided,
                Optional.of(Obstacle.of(Obstacle.Kind.NO_CONSTANT)).filter(any -> lacksConstant));
    }

    private Function<VerificationCondition, CheckedLemma.Status> decision(Argument argument, Budget budget) {
        return argument instanceof Argument.OfMean
                ? judge.onPolyhedra(budget)
                : argument instanceof Argument.Bound ? judge.byBlossoms(budget) : judge.within(budget);
    }

    /** Values that meet the failure are a true counterexample only if no symbol may have more values than in a run. */
    private static boolean isExact(VerificationCondition condition) {
        SmtSymbols unknowns = condition.unknowns();
        return unknowns
                .behind(Stream.concat(condition.known().stream(), Stream.of(condition.failure()))
                        .toList())
                .stream()
                .noneMatch(unknowns::isLoose);
    }
}
