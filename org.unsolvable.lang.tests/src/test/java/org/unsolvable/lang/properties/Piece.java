package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** A statement of an {@link EnumeratedProgram}: its lines in each spelling, and what it does to all runs at once. */
interface Piece {
    Stream<String> lines(Spelling spelling);

    /** Gives the runs that go on after it. Those that {@code break} are added to {@code broken}. */
    Runs run(int line, Runs runs, Fates fates, Runs broken);

    static Stream<String> lines(List<Piece> pieces, Spelling spelling) {
        return pieces.stream().flatMap(piece -> piece.lines(spelling));
    }

    static int length(List<Piece> pieces) {
        return (int) lines(pieces, Spelling.PLAIN).count();
    }

    static Runs run(List<Piece> pieces, int firstLine, Runs first, Fates fates, Runs broken) {
        Runs runs = first;
        int line = firstLine;
        for (Piece piece : pieces) {
            runs = piece.run(line, runs, fates, broken);
            line += length(List.of(piece));
        }
        return runs;
    }

    private static Stream<String> block(String head, List<Piece> body, Spelling spelling) {
        return Stream.concat(Stream.of(head), lines(body, spelling).map(line -> "    " + line));
    }

    /** With {@code start}, it is the first to name its target, and its value draws nothing. */
    record Assignment(String target, Phrase<BigFraction> value, boolean start) implements Piece {
        @Override
        public Stream<String> lines(Spelling spelling) {
            return Stream.of(
                    spelling == Spelling.TEMPORARIES && !start
                            ? "w = " + value.text() + "; " + target + " = w"
                            : spelling == Spelling.START_ASSUMED && start
                                    ? "assume " + target + " == " + value.text() + "; " + target + " = " + target
                                    : target + " = " + value.text());
        }

        @Override
        public Runs run(int line, Runs runs, Fates fates, Runs broken) {
            Runs after = new Runs();
            fates.evaluate(
                    line, value, runs, (state, found, weight) -> after.add(Runs.with(state, target, found), weight));
            return after;
        }
    }

    record Branch(Phrase<Boolean> test, List<Piece> then) implements Piece {
        @Override
        public Stream<String> lines(Spelling spelling) {
            return Stream.concat(block("if " + test.text() + ":", then, spelling), Stream.of("end"));
        }

        @Override
        public Runs run(int line, Runs runs, Fates fates, Runs broken) {
            Runs after = new Runs();
            return after.addAll(Piece.run(then, line + 1, fates.where(line, test, runs, after), fates, broken));
        }
    }

    record Break() implements Piece {
        @Override
        public Stream<String> lines(Spelling spelling) {
            return Stream.of("break");
        }

        @Override
        public Runs run(int line, Runs runs, Fates fates, Runs broken) {
            broken.addAll(runs);
            return new Runs();
        }
    }

    record Assumption(Phrase<Boolean> condition) implements Piece {
        @Override
        public Stream<String> lines(Spelling spelling) {
            return Stream.of("assume " + condition.text());
        }

        @Override
        public Runs run(int line, Runs runs, Fates fates, Runs broken) {
            Runs blocked = new Runs();
            Runs passing = fates.where(line, condition, runs, blocked);
            fates.blocked |= !blocked.isEmpty();
            return passing;
        }
    }

    record Observation(Phrase<Boolean> condition) implements Piece {
        @Override
        public Stream<String> lines(Spelling spelling) {
            return Stream.of("observe " + condition.text());
        }

        @Override
        public Runs run(int line, Runs runs, Fates fates, Runs broken) {
            Runs rejected = new Runs();
            Runs passing = fates.where(line, condition, runs, rejected);
            fates.rejected = fates.rejected.add(rejected.probability());
            return passing;
        }
    }

    /** {@code name} is at most the bound: in each run, or with {@code ofMean} on average. Without {@code atMost}, it is at least that. */
    record Assertion(String name, boolean ofMean, boolean atMost, Phrase<BigFraction> bound) implements Piece {
        @Override
        public Stream<String> lines(Spelling spelling) {
            return Stream.of(
                    "assert " + (ofMean ? "E(" + name + ")" : name) + (atMost ? " <= " : " >= ") + bound.text());
        }

        @Override
        public Runs run(int line, Runs runs, Fates fates, Runs broken) {
            fates.arrive(line, runs);
            return runs;
        }

        /** By how much some runs break it. The bound reads only parameters. */
        BigFraction excess(Runs runs) {
            Function<Map<String, BigFraction>, BigFraction> excess = state -> state.get(name)
                    .subtract(bound.meaning().apply(state, Choices.seeded(0)))
                    .multiply(atMost ? 1 : -1);
            return ofMean
                    ? runs.mean(excess)
                    : runs.states().stream()
                            .map(excess)
                            .max(BigFraction::compareTo)
                            .orElseThrow();
        }
    }

    /** A {@code for} loop has a {@code counter}, and its guard is then that the counter has not reached its stop. */
    record Loop(Optional<Counter> counter, Phrase<Boolean> guard, List<Piece> body, boolean outermost)
            implements Piece {
        private static final int MOST_ROUNDS = 120;
        private static final int QUIET_ROUNDS = 30;
        private static final int FEW_ROUNDS = 12;
        private static final int KEPT_ROUNDS = 5;
        private static final BigFraction NEGLIGIBLE = new BigFraction(1, 1L << 40);

        /** No statement of the body changes {@code stop}, or assigns {@code name}. */
        record Counter(String name, Phrase<BigFraction> stop) {}

        static Loop counting(Counter counter, List<Piece> body, boolean outermost) {
            return new Loop(
                    Optional.of(counter),
                    Phrase.compare(Phrase.name(counter.name()), "<", counter.stop()),
                    body,
                    outermost);
        }

        @Override
        public Stream<String> lines(Spelling spelling) {
            String head = counter.map(one ->
                            "for " + one.name() + " in range(" + one.stop().text() + "):")
                    .orElse("while " + guard.text() + ":");
            return Stream.concat(block(head, body, spelling), Stream.of("end"));
        }

        @Override
        public Runs run(int line, Runs entering, Fates fates, Runs broken) {
            Runs left = new Runs();
            Runs runs = counter.map(one -> begun(one, line, entering, fates)).orElse(entering);
            int lastLeak = 0;
            for (int round = 0; !runs.isEmpty(); round++) {
                BigFraction before = runs.probability();
                if (round == MOST_ROUNDS && lastLeak < round - QUIET_ROUNDS) {
                    fates.endless = fates.endless.add(before);
                    fates.traps.add(line);
                    break;
                } else if (round == MOST_ROUNDS) {
                    fates.cut = fates.cut.add(before);
                    break;
                }
                if (outermost && round < KEPT_ROUNDS) {
                    fates.rounds
                            .computeIfAbsent(line, key -> new ArrayList<>())
                            .add(new Fates.Round(
                                    new Runs().addAll(left).addAll(runs),
                                    !left.isEmpty(),
                                    fates.cut.isZero() && fates.endless.isZero()));
                }
                // The counts would only multiply the states at the head.
                fates.arrive(
                        line,
                        runs.with(Fates.ITERATIONS, state -> BigFraction.ZERO)
                                .with(Fates.OWN_ITERATIONS, state -> BigFraction.ZERO));
                Runs staying = stepped(
                        stepped(fates.where(line, guard, runs, left), Fates.ITERATIONS),
                        Fates.OWN_ITERATIONS,
                        outermost);
                Runs after = Piece.run(body, line + 1, staying, fates, left);
                lastLeak = after.probability().equals(before) ? lastLeak : round;
                runs = likely(counter.map(one -> stepped(after, one.name())).orElse(after), fates);
                fates.unbounded |= runs.isEmpty() && !after.isEmpty() && round > FEW_ROUNDS;
            }
            if (!outermost) {
                return left;
            }
            fates.exits.put(line, left);
            return left.with(Fates.OWN_ITERATIONS, state -> BigFraction.ZERO);
        }

        private static Runs begun(Counter counter, int line, Runs entering, Fates fates) {
            Phrase<Boolean> whole = new Phrase<>("", (values, choices) -> {
                ProgramState.require(
                        counter.stop().meaning().apply(values, choices).isInteger());
                return true;
            });
            return fates.where(line, whole, entering, new Runs()).with(counter.name(), state -> BigFraction.ZERO);
        }

        private static Runs stepped(Runs runs, String name) {
            return runs.with(name, state -> state.get(name).add(1));
        }

        private static Runs stepped(Runs runs, String name, boolean counts) {
            return counts ? stepped(runs, name) : runs;
        }

        private static Runs likely(Runs runs, Fates fates) {
            Runs kept = new Runs();
            runs.forEach((state, weight) -> {
                if (weight.compareTo(NEGLIGIBLE) > 0) {
                    kept.add(state, weight);
                } else {
                    fates.cut = fates.cut.add(weight);
                }
            });
            return kept;
        }
    }
}
