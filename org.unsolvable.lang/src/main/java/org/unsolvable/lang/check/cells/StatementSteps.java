package org.unsolvable.lang.check.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unsolvable.lang.check.walk.ExpressionRanges;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.enclosure.BracketArithmetic;
import org.unsolvable.lang.math.markov.Branching;
import org.unsolvable.lang.math.markov.Onward;
import org.unsolvable.lang.math.markov.StepModel;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Precondition;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** The steps of a program from one loop head to the next, read from its statements. */
public final class StatementSteps implements StepModel {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final BracketArithmetic arithmetic = new BracketArithmetic();
    private final List<Statement.While> loops;
    private final Map<Integer, Rest> fromHeads = new HashMap<>();
    private final Rest first;

    /** What is left of a step. It changes no state that it is given. */
    private interface Rest {
        Onward from(Bracket[] state, Branching branching);
    }

    /** {@code names} gives the numbers of the names, and holds all of the program's. */
    public StatementSteps(Program program, List<String> names) {
        names.forEach(name -> numbers.put(name, numbers.size()));
        loops = program.loops();
        Rest end = arrival(loops.size());
        first = block(program.statements(), end, end, end);
    }

    @Override
    public Onward start(Branching branching) {
        Bracket[] state = new Bracket[numbers.size()];
        Arrays.fill(state, Bracket.ANY);
        return first.from(state, branching);
    }

    @Override
    public Onward step(int place, Bracket[] state, Branching branching) {
        return fromHeads.get(place).from(state, branching);
    }

    /** Its values in a box. Where it may have none, it may have any. */
    public Bracket value(Measurand measurand, Bracket[] state) {
        ExpressionRanges<Bracket> values = reading(state);
        Bracket value = values.of(measurand.value());
        Bracket counted = values.of(measurand.event())
                .map(holds -> holds ? value : Bracket.ZERO)
                .orElseGet(() -> value.hull(Bracket.ZERO));
        return values.mayFault() ? Bracket.ANY : counted;
    }

    private ExpressionRanges<Bracket> reading(Bracket[] state) {
        return new ExpressionRanges<>(name -> state[numbers.get(name)], arithmetic);
    }

    private static Rest arrival(int place) {
        return (state, branching) -> branching.arrive(place, name -> state[name]);
    }

    private Rest block(List<Statement> statements, Rest after, Rest breaks, Rest continues) {
        Rest rest = after;
        for (int i = statements.size() - 1; i >= 0; i--) {
            rest = statements.get(i).accept(new Before(rest, breaks, continues));
        }
        return rest;
    }

    private static Onward unlessFaulting(ExpressionRanges<Bracket> read, Branching branching, Supplier<Onward> rest) {
        if (read.mustFault()) {
            return Onward.DROPPED;
        }
        return read.mayFault() ? branching.either(() -> Onward.DROPPED, rest) : rest.get();
    }

    private Rest test(Condition condition, Rest then, Rest otherwise) {
        return (state, branching) -> {
            ExpressionRanges<Bracket> read = reading(state);
            Optional<Boolean> holds = read.of(condition);
            return unlessFaulting(
                    read,
                    branching,
                    () -> holds.isPresent()
                            ? (holds.get() ? then : otherwise).from(state, branching)
                            : branching.either(
                                    () -> then.from(state, branching), () -> otherwise.from(state, branching)));
        };
    }

    private Rest requiring(Condition condition, Rest rest) {
        return test(condition, rest, (state, branching) -> Onward.DROPPED);
    }

    /** Puts a statement before the rest. */
    private final class Before implements Statement.Visitor<Rest> {
        private final Rest rest;
        private final Rest breaks;
        private final Rest continues;

        Before(Rest rest, Rest breaks, Rest continues) {
            this.rest = rest;
            this.breaks = breaks;
            this.continues = continues;
        }

        /** The values are gathered behind the state, and then moved into it all at once. */
        @Override
        public Rest assignment(Statement.Assignment assignment) {
            int[] targets = assignment.targets().stream()
                    .mapToInt(target -> numbers.get(target.name()))
                    .toArray();
            int size = numbers.size();
            Rest later = (gathered, branching) -> {
                Bracket[] state = Arrays.copyOf(gathered, size);
                for (int i = 0; i < targets.length; i++) {
                    state[targets[i]] = gathered[size + i];
                }
                return rest.from(state, branching);
            };
            for (int i = targets.length - 1; i >= 0; i--) {
                later = assignment.values().get(i).accept(new Gathering(targets[i], later));
            }
            return later;
        }

        @Override
        public Rest branch(Statement.Branch branch) {
            return test(
                    branch.condition(),
                    block(branch.then(), rest, breaks, continues),
                    block(branch.otherwise(), rest, breaks, continues));
        }

        @Override
        public Rest loop(Statement.While loop) {
            int place = loops.indexOf(loop);
            Rest head = arrival(place);
            fromHeads.put(place, test(loop.guard(), block(loop.body(), head, rest, head), rest));
            return head;
        }

        @Override
        public Rest jump(Statement.Jump jump) {
            return switch (jump.kind()) {
                case BREAK -> breaks;
                case CONTINUE -> continues;
            };
        }

        @Override
        public Rest assume(Statement.Assume assume) {
            return requiring(assume.condition(), rest);
        }

        @Override
        public Rest assertion(Statement.Assert assertion) {
            return rest;
        }
    }

    /** Adds one value behind the state, which is meant for the target. */
    private final class Gathering implements Value.Visitor<Rest> {
        private final int target;
        private final Rest rest;

        Gathering(int target, Rest rest) {
            this.target = target;
            this.rest = rest;
        }

        private Onward with(Bracket value, Bracket[] state, Branching branching) {
            Bracket[] longer = Arrays.copyOf(state, state.length + 1);
            longer[state.length] = value;
            return rest.from(longer, branching);
        }

        private Rest of(Expression expression) {
            return (state, branching) -> {
                ExpressionRanges<Bracket> read = reading(state);
                Bracket value = read.of(expression);
                return unlessFaulting(read, branching, () -> with(value, state, branching));
            };
        }

        @Override
        public Rest plain(Value.Plain plain) {
            return of(plain.expression());
        }

        @Override
        public Rest choice(Value.Choice choice) {
            List<Rest> options = choice.options().stream().map(this::of).toList();
            return meeting(Precondition.of(choice), choice.probabilities(), written -> (state, branching) -> {
                List<Bracket> all = new ArrayList<>(written);
                if (all.size() < options.size()) {
                    all.add(written.stream().reduce(Bracket.ONE, Bracket::minus));
                }
                return branching.choose(all, i -> options.get(i).from(state, branching));
            });
        }

        @Override
        public Rest draw(Value.Draw draw) {
            return draw.asChoice()
                    .map(this::choice)
                    .orElseGet(() -> meeting(
                            Precondition.of(draw),
                            draw.arguments(),
                            arguments -> (state, branching) ->
                                    branching.grid().drawn().contains(target)
                                            ? branching.draw(
                                                    draw.distribution(),
                                                    arguments,
                                                    value -> with(value, state, branching))
                                            : with(Bracket.ANY, state, branching)));
        }

        private Rest meeting(List<Precondition> needs, List<Expression> operands, Function<List<Bracket>, Rest> then) {
            Rest met = (state, branching) -> {
                ExpressionRanges<Bracket> read = reading(state);
                List<Bracket> values = operands.stream().map(read::of).toList();
                return unlessFaulting(read, branching, () -> then.apply(values).from(state, branching));
            };
            return needs.isEmpty()
                    ? met
                    : requiring(
                            new Condition.And(
                                    needs.stream()
                                            .<Condition>map(Precondition::test)
                                            .toList(),
                                    Span.START),
                            met);
        }

        @Override
        public Rest any(Value.Any any) {
            return (state, branching) -> with(Bracket.ANY, state, branching);
        }
    }
}
