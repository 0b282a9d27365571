package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.NumberSet;

/** A random program with loops anywhere, jumps, whole division, types, assumptions, observations and claims: its text, and what it does. */
final class RandomProgram {
    /** The iterations of all loops, after which a run is cut short. */
    static final int ITERATIONS = 60;

    private static final List<String> VARIABLES = List.of("x", "y", "z");
    private static final List<String> COUNTERS = List.of("i", "j", "k");
    private static final List<String> PARAMETERS = List.of("N", "M", "c");
    private static final int FITTED_RUNS = 6;

    private final Dice dice;
    private final boolean coins;
    private final boolean functions;
    private final List<String> lines = new ArrayList<>();
    private final Map<String, NumberSet> types = new TreeMap<>();
    private final Map<Integer, FittedClaim> claims = new TreeMap<>();
    private final Map<Integer, String> counters = new TreeMap<>();
    private final Set<String> assigned = new HashSet<>();
    private final List<String> enclosing = new ArrayList<>();
    private final Action action;
    private int loopsLeft;
    private int indentation;

    /** In every fifth program, some assignments are probabilistic choices. Those of negative seeds hold functions. */
    static RandomProgram of(long seed, int mostLoops) {
        return new RandomProgram(
                new Random(new SplittableRandom(seed).nextLong()), mostLoops, Math.floorMod(seed, 5) == 4, seed < 0);
    }

    private RandomProgram(Random random, int mostLoops, boolean coins, boolean functions) {
        dice = new Dice(random);
        this.coins = coins;
        this.functions = functions;
        loopsLeft = dice.between(Math.min(2, mostLoops), mostLoops) - (dice.chance(25) ? 1 : 0);
        List<Action> actions = new ArrayList<>(List.of(start()));
        while (loopsLeft > 0) {
            actions.add(dice.chance(12) ? branch(this::loop) : loop());
            if (dice.chance(30)) {
                actions.add(statement());
            }
        }
        actions.add(assertion());
        action = Action.all(actions);
        for (int i = 0; i < FITTED_RUNS; i++) {
            run(
                    inputs(random.nextLong()),
                    Choices.seeded(random.nextLong()),
                    new ProgramState.Watcher() {},
                    ITERATIONS);
        }
        Set<String> named = FittedClaim.names(source());
        claims.forEach((line, claim) -> lines.set(line - 1, lines.get(line - 1) + claim.fit(named)));
    }

    String source() {
        return String.join("\n", lines) + "\n";
    }

    /** The variable of each {@code for} loop, by its line. */
    Map<Integer, String> counters() {
        return counters;
    }

    NumberSet type(String name) {
        return types.getOrDefault(name, NumberSet.REAL);
    }

    /** A value for each name, within its type. */
    Map<String, BigFraction> inputs(long seed) {
        Choices choices = Choices.seeded(seed);
        Map<String, BigFraction> inputs = new TreeMap<>();
        Stream.of(VARIABLES, COUNTERS, PARAMETERS)
                .flatMap(List::stream)
                .forEach(name -> inputs.put(name, choices.any(type(name))));
        return inputs;
    }

    /** False if the run was cut short. */
    boolean run(Map<String, BigFraction> inputs, Choices choices, ProgramState.Watcher watcher, int iterations) {
        try {
            action.run(new ProgramState(inputs, choices, watcher, iterations));
            return true;
        } catch (ProgramState.Halt halt) {
            return !halt.cutShort;
        }
    }

    private int write(String line) {
        lines.add("    ".repeat(indentation) + line);
        return lines.size();
    }

    private RandomPhrases phrases() {
        List<String> names = new ArrayList<>(List.of("x", "x", "y", "y", "z", "N", dice.among(PARAMETERS)));
        names.addAll(enclosing);
        names.addAll(enclosing);
        // A counter that is read after its loop, or before it.
        if (dice.chance(25)) {
            names.add(dice.among(COUNTERS));
        }
        return new RandomPhrases(dice, names, functions);
    }

    private Action start() {
        if (dice.chance(85)) {
            types.put("N", NumberSet.NAT);
        }
        if (dice.chance(85)) {
            types.put("M", dice.chance(80) ? NumberSet.INT : NumberSet.REAL);
        }
        if (dice.chance(40)) {
            types.put("z", NumberSet.INT);
        }
        if (!types.isEmpty()) {
            write("types");
            types.forEach((name, set) -> write("    " + name + " : " + set.spelling()));
            write("end");
        }
        List<Action> actions = new ArrayList<>();
        if (dice.chance(30)) {
            actions.add(assumption(new RandomPhrases(dice, PARAMETERS, functions).comparison()));
        }
        for (String variable : VARIABLES) {
            if (dice.chance(88)) {
                actions.add(assign(
                        List.of(variable),
                        List.of(
                                dice.chance(20)
                                        ? Phrase.name(dice.pick("N", "M"))
                                        : Phrase.number(dice.between(-1, 3)))));
            }
        }
        return Action.all(actions);
    }

    private Action statement() {
        int kind = dice.between(0, 19);
        if (kind < 3 && indentation < 4) {
            return branch(() -> !enclosing.isEmpty() && dice.chance(50) ? jump() : statement());
        } else if (kind == 3) {
            return assertion();
        } else if (kind == 4 && !coins && dice.chance(50)) {
            return assumption(phrases().comparison());
        }
        String variable = kind == 5 && dice.chance(60) ? dice.among(COUNTERS) : dice.among(VARIABLES);
        if (kind == 6 && !coins) {
            return assign(
                    List.of(variable), List.of(new Phrase<>("*", (values, choices) -> choices.any(type(variable)))));
        }
        Phrase<BigFraction> value = phrases().update(variable);
        if (kind > 14 && coins) {
            Phrase<BigFraction> other = phrases().update(variable);
            return assign(
                    List.of(variable), List.of(RandomDraws.choice(value, Phrase.number(new BigFraction(1, 2)), other)));
        }
        return kind < 10 && !variable.equals("y")
                ? assign(List.of(variable, "y"), List.of(value, phrases().update("y")))
                : assign(List.of(variable), List.of(value));
    }

    private Action assign(List<String> targets, List<Phrase<BigFraction>> values) {
        write(String.join(", ", targets) + " = " + texts(values));
        assigned.addAll(targets);
        return Action.of(state -> {
            List<BigFraction> results =
                    values.stream().map(value -> value.in(state)).toList();
            for (int i = 0; i < results.size(); i++) {
                state.set(targets.get(i), results.get(i));
            }
        });
    }

    private static String texts(List<Phrase<BigFraction>> phrases) {
        return phrases.stream().map(Phrase::text).collect(Collectors.joining(", "));
    }

    private Action assumption(Phrase<Boolean> condition) {
        // For a single run the two are the same.
        write((lines.size() % 2 == 0 ? "assume " : "observe ") + condition.text());
        return Action.of(state -> ProgramState.require(condition.in(state)));
    }

    private Action assertion() {
        FittedClaim claim = new FittedClaim(phrases());
        int line = write("assert ");
        claims.put(line, claim);
        return Action.of(state -> claim.meet(line, state.values(), state));
    }

    private Action jump() {
        Action.Exit exit = dice.chance(50) ? Action.Exit.BREAK : Action.Exit.CONTINUE;
        write(exit.name().toLowerCase(Locale.ROOT));
        return state -> exit;
    }

    private Action branch(Supplier<Action> first) {
        Phrase<Boolean> test = phrases().test();
        write("if " + test.text() + ":");
        Action then = indented(first);
        Action otherwise = Action.all(List.of());
        if (dice.chance(35)) {
            write("else:");
            otherwise = indented(this::statement);
        }
        write("end");
        return either(test, then, otherwise);
    }

    private static Action either(Phrase<Boolean> test, Action then, Action otherwise) {
        return state -> (test.in(state) ? then : otherwise).run(state);
    }

    private <T> T indented(Supplier<T> block) {
        indentation++;
        T written = block.get();
        indentation--;
        return written;
    }

    private Action loop() {
        loopsLeft--;
        String counter = dice.chance(12) ? dice.among(COUNTERS) : COUNTERS.get(enclosing.size() % COUNTERS.size());
        return dice.chance(55) ? forLoop(counter) : whileLoop(counter);
    }

    private Phrase<BigFraction> bound() {
        return switch (dice.between(0, 9)) {
            case 0 -> Phrase.number(dice.between(0, 4));
            case 1 -> Phrase.name("M");
            case 2 -> Phrase.sum(Phrase.name("N"), Phrase.number(1));
            case 3 -> phrases().name();
            case 4, 5 -> Phrase.name(enclosing.isEmpty() ? "N" : dice.among(enclosing));
            default -> Phrase.name("N");
        };
    }

    private Action forLoop(String counter) {
        List<Phrase<BigFraction>> arguments =
                switch (dice.between(0, 9)) {
                    case 0, 1 -> List.of(dice.chance(70) ? Phrase.number(1) : bound(), bound());
                    case 2 -> List.of(Phrase.number(dice.between(-1, 1)), bound(), Phrase.number(dice.between(1, 3)));
                    case 3 ->
                        List.of(bound(), Phrase.number(dice.between(-1, 1)), Phrase.number(dice.pick(-1, -1, -2)));
                    case 4 ->
                        List.of(
                                Phrase.number(2),
                                bound(),
                                dice.chance(60) ? Phrase.name("M") : phrases().name());
                    default -> List.of(bound());
                };
        int line = write("for " + counter + " in range(" + texts(arguments) + "):");
        counters.put(line, counter);
        assigned.add(counter);
        enclosing.add(counter);
        return Action.forLoop(line, counter, arguments, invariants(), body(List.of()));
    }

    private Action whileLoop(String counter) {
        Action start = assign(List.of(counter), List.of(Phrase.number(dice.pick(0, 0, 1))));
        Phrase<Boolean> test = dice.chance(25)
                ? phrases().test()
                : Phrase.compare(Phrase.name(counter), dice.pick("<", "<", "<=", "!="), bound());
        boolean leadingBreak = dice.chance(25);
        Phrase<Boolean> guard = leadingBreak ? new Phrase<>("true", (values, choices) -> true) : test;
        int line = write("while " + guard.text() + ":");
        enclosing.add(counter);
        BiConsumer<Map<String, BigFraction>, ProgramState> invariants = invariants();
        List<Action> first = new ArrayList<>();
        indentation++;
        if (leadingBreak) {
            write("if " + Phrase.not(test).text() + ": break; end");
            first.add(either(test, Action.all(List.of()), state -> Action.Exit.BREAK));
        }
        first.add(assign(
                List.of(counter), List.of(Phrase.sum(Phrase.name(counter), Phrase.number(dice.pick(1, 1, 1, 2))))));
        indentation--;
        return Action.all(List.of(start, Action.whileLoop(line, guard, invariants, body(first))));
    }

    private BiConsumer<Map<String, BigFraction>, ProgramState> invariants() {
        if (dice.chance(50)) {
            return (values, state) -> {};
        }
        List<String> names = new ArrayList<>(phrases().names());
        String started = dice.among(names);
        if (assigned.contains(started) && dice.chance(40)) {
            names.addAll(Collections.nCopies(3, started + "(0)"));
        }
        FittedClaim claim = new FittedClaim(new RandomPhrases(dice, names, functions));
        int line = write("    invariant ");
        claims.put(line, claim);
        return (values, state) -> claim.meet(line, values, state);
    }

    /** The rest of a loop's body, and its end. */
    private Action body(List<Action> first) {
        List<Action> actions = new ArrayList<>(first);
        indentation++;
        for (int count = dice.between(1, 3); count > 0; count--) {
            actions.add(loopsLeft > 0 && dice.chance(28) ? loop() : statement());
        }
        indentation--;
        write("end");
        enclosing.remove(enclosing.size() - 1);
        return Action.all(actions);
    }
}
