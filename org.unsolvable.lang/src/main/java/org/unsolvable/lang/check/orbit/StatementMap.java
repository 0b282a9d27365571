package org.unsolvable.lang.check.orbit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.walk.ExpressionRanges;
import org.unsolvable.lang.math.dynamics.LoopMap;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.report.witness.Obstacle;

/** The first loop of a program as a map on boxes, read from its statements. */
public final class StatementMap implements LoopMap {
    private final List<Statement> opening;
    private final Statement.While loop;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final BitSet assigned = new BitSet();

    /** The loop stands in no branch and holds no other, and the program has no draws. */
    public StatementMap(Program program) {
        loop = program.loops().get(0);
        opening = program.statements().stream()
                .takeWhile(statement -> statement != loop)
                .toList();
        if (opening.size() == program.statements().size()
                || program.probabilistic()
                || Statement.all(loop.body(), Statement.While.class).findAny().isPresent()) {
            throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, loop.head());
        }
        program.names().forEach(name -> numbers.put(name, numbers.size()));
        Statement.targets(loop.body()).forEach(target -> assigned.set(numbers.get(target.name())));
    }

    @Override
    public boolean changes(int name) {
        return assigned.get(name);
    }

    @Override
    public Image start(Jets jets) {
        Walk walk = new Walk(jets);
        return walk.image(walk.block(opening, Optional.of(Collections.nCopies(numbers.size(), Jet.ANY))));
    }

    @Override
    public Image step(List<Jet> state, Jets jets) {
        Walk walk = new Walk(jets);
        loop.claims().forEach(claim -> walk.claim(claim, state));
        Optional<List<Jet>> end =
                walk.fork(loop.guard(), state, () -> walk.block(loop.body(), Optional.of(state)), walk::leave);
        return walk.image(joined(end, walk.continued));
    }

    private static Optional<List<Jet>> joined(Optional<List<Jet>> first, Optional<List<Jet>> second) {
        return first.isEmpty() || second.isEmpty()
                ? first.or(() -> second)
                : Optional.of(IntStream.range(0, first.get().size())
                        .mapToObj(i -> first.get().get(i).or(second.get().get(i)))
                        .toList());
    }

    /** A state is empty where no run gets. */
    private final class Walk {
        private final Jets jets;
        private final Set<Hazard> hazards = EnumSet.noneOf(Hazard.class);
        private final Set<Span> doubted = new HashSet<>();
        private final Set<Span> broken = new HashSet<>();
        private Optional<List<Jet>> continued = Optional.empty();

        /** Whether the runs have parted, so that what follows need not be done by all. */
        private boolean parted;

        Walk(Jets jets) {
            this.jets = jets;
        }

        Image image(Optional<List<Jet>> next) {
            return new Image(next, hazards, doubted, broken);
        }

        private ExpressionRanges<Jet> reading(List<Jet> state) {
            return new ExpressionRanges<>(
                    name -> Optional.ofNullable(numbers.get(name))
                            .map(state::get)
                            .orElse(Jet.ANY),
                    jets);
        }

        Optional<List<Jet>> leave() {
            hazards.add(Hazard.ENDS);
            return Optional.empty();
        }

        /** Gives whether a run may go on. */
        private boolean note(ExpressionRanges<Jet> evaluated) {
            if (evaluated.mayFault()) {
                hazards.add(Hazard.FAULTS);
            }
            return !evaluated.mustFault();
        }

        void claim(Claim claim, List<Jet> state) {
            ExpressionRanges<Jet> values = reading(state);
            Optional<Boolean> holds = values.of(claim.condition()).filter(any -> !values.mayFault());
            if (!holds.orElse(false)) {
                doubted.add(claim.span());
            }
            if (!holds.orElse(true) && !parted && hazards.isEmpty()) {
                broken.add(claim.span());
            }
        }

        Optional<List<Jet>> fork(
                Condition condition,
                List<Jet> state,
                Supplier<Optional<List<Jet>>> then,
                Supplier<Optional<List<Jet>>> otherwise) {
            ExpressionRanges<Jet> values = reading(state);
            Optional<Boolean> holds = values.of(condition);
            parted |= holds.isEmpty();
            return !note(values)
                    ? Optional.empty()
                    : holds.map(first -> (first ? then : otherwise).get())
                            .orElseGet(() -> joined(then.get(), otherwise.get()));
        }

        Optional<List<Jet>> block(List<Statement> statements, Optional<List<Jet>> first) {
            Optional<List<Jet>> now = first;
            for (Statement statement : statements) {
                now = now.flatMap(state -> statement.accept(new Effect(state)));
            }
            return now;
        }

        private final class Effect implements Statement.Visitor<Optional<List<Jet>>> {
            private final List<Jet> state;

            Effect(List<Jet> state) {
                this.state = state;
            }

            @Override
            public Optional<List<Jet>> assignment(Statement.Assignment assignment) {
                ExpressionRanges<Jet> values = reading(state);
                List<Jet> after = new ArrayList<>(state);
                for (int i = 0; i < assignment.values().size(); i++) {
                    // Without draws, any other value is a star.
                    after.set(
                            numbers.get(assignment.targets().get(i).name()),
                            assignment.values().get(i) instanceof Value.Plain plain
                                    ? values.of(plain.expression())
                                    : Jet.ANY);
                }
                return Optional.of(after).filter(any -> note(values));
            }

            @Override
            public Optional<List<Jet>> branch(Statement.Branch branch) {
                return fork(
                        branch.condition(),
                        state,
                        () -> block(branch.then(), Optional.of(state)),
                        () -> block(branch.otherwise(), Optional.of(state)));
            }

            @Override
            public Optional<List<Jet>> loop(Statement.While inner) {
                throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, inner.head());
            }

            @Override
            public Optional<List<Jet>> jump(Statement.Jump jump) {
                return switch (jump.kind()) {
                    case BREAK -> leave();
                    case CONTINUE -> {
                        continued = joined(continued, Optional.of(state));
                        yield Optional.empty();
                    }
                };
            }

            @Override
            public Optional<List<Jet>> assume(Statement.Assume assume) {
                return fork(assume.condition(), state, () -> Optional.of(state), () -> {
                    hazards.add(assume.origin() == Statement.Assume.Origin.RANGE ? Hazard.FAULTS : Hazard.ENDS);
                    return Optional.empty();
                });
            }

            @Override
            public Optional<List<Jet>> assertion(Statement.Assert assertion) {
                claim(assertion.claim(), state);
                return Optional.of(state);
            }
        }
    }
}
