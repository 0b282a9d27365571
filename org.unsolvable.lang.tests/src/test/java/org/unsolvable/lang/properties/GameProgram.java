package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * A random program of counting loops, in a row and within one another, whose steps are up to stars, tests and chance. It never faults, and
 * ends with probability 1. x steers the outer loops and y the inner ones, and s only adds things up.
 */
final class GameProgram {
    /** The variables whose values at the end are gains of its games. */
    static final List<String> GOALS = List.of("s", "x", "y");

    private static final List<Integer> GRID_OF_N = List.of(-4, -1, 0, 1, 2, 3, 8, 9);
    private static final List<Integer> GRID_OF_M = List.of(-3, 0, 1, 5);
    private static final GamePiece NOTHING = GamePiece.all(List.of());

    /** A walk is followed no higher. Fewer than one run in 10¹² would pass it. */
    private static final BigFraction CEILING = new BigFraction(60);

    private final Dice dice;
    private final boolean random;
    private final GamePiece whole;
    private int loops;

    /** How a counter comes to its end. */
    private enum Course {
        FALLS,
        RISES,
        HALVES,
        DOUBLES,
        /** It may step back, and so has no end of states. */
        WALKS
    }

    /** Those of odd seeds may draw. */
    GameProgram(long seed) {
        dice = new Dice(new Random(new SplittableRandom(seed).nextLong()));
        random = seed % 2 != 0;
        List<GamePiece> pieces = new ArrayList<>(List.of(
                GamePiece.assignment("s", Phrase.number(0)),
                GamePiece.assignment("x", Phrase.number(0)),
                GamePiece.assignment("y", dice.chance(30) ? input() : Phrase.number(0))));
        pieces.add(sometimes(loop("x", input(), dice.chance(50))));
        if (dice.chance(loops == 1 ? 50 : 15)) {
            pieces.add(dice.chance(50) ? drain() : loop("y", dice.chance(50) ? Phrase.name("x") : input(), false));
        }
        whole = GamePiece.all(pieces);
    }

    String source() {
        return "types\n    N : Int\n" + (hasM() ? "    M : Int\n" : "") + "end\n" + whole.text();
    }

    private boolean hasM() {
        return whole.text().contains("M");
    }

    List<Map<String, BigFraction>> grid() {
        return GRID_OF_N.stream()
                .map(n -> Map.of("N", new BigFraction(n)))
                .flatMap(some -> hasM()
                        ? GRID_OF_M.stream().map(m -> Runs.with(some, "M", new BigFraction(m)))
                        : Stream.of(some))
                .toList();
    }

    /** Throws {@link TooLarge}. */
    Game game(Map<String, BigFraction> inputs) {
        Game.Place end = GamePiece.gaining("x", Phrase.name("x"), GamePiece.gaining("y", Phrase.name("y"), Game.END));
        return new Game(whole.before().apply(end, new GamePiece.Jumps(end, end)), inputs);
    }

    /** The counter runs from the size or up to it. */
    private GamePiece loop(String name, Phrase<BigFraction> size, boolean nests) {
        int number = loops++;
        Course course = random && !nests && dice.chance(25)
                ? Course.WALKS
                : dice.among(
                        List.of(Course.FALLS, Course.FALLS, Course.RISES, Course.RISES, Course.HALVES, Course.DOUBLES));
        Phrase<BigFraction> counter = Phrase.name(name);
        boolean rises = course == Course.RISES || course == Course.DOUBLES;
        Phrase<BigFraction> other =
                switch (course) {
                    case FALLS, RISES -> dice.chance(20) ? Phrase.name("M") : small(-1, 1);
                    case HALVES, DOUBLES -> small(1, 2);
                    case WALKS -> small(0, 1);
                };
        Phrase<Boolean> guard =
                Phrase.compare(counter, (rises ? "<" : ">") + (dice.chance(25) ? "=" : ""), rises ? size : other);
        List<GamePiece> body = new ArrayList<>();
        body.add(
                dice.chance(65)
                        ? GamePiece.branch(test(name), step(name, course), step(name, course))
                        : step(name, course));
        if (dice.chance(20)) {
            body.add(GamePiece.branch(test(name), dice.chance(50) ? GamePiece.BREAK : GamePiece.CONTINUE, NOTHING));
        }
        if (nests) {
            body.add(dice.chance(50) ? 0 : body.size(), inner(counter));
        } else if (name.equals("x") && dice.chance(50)) {
            body.add(sometimes(fill()));
        }
        body.add(sometimes(GamePiece.addition("s", term(counter))));
        return GamePiece.all(List.of(
                GamePiece.assignment(name, rises ? other : size), GamePiece.loop(number, guard, GamePiece.all(body))));
    }

    private GamePiece inner(Phrase<BigFraction> outer) {
        return dice.chance(35)
                ? GamePiece.branch(test("x"), fill(), drain())
                : loop("y", dice.chance(50) ? outer : input(), false);
    }

    private GamePiece fill() {
        return GamePiece.assignment("y", Phrase.sum(Phrase.name("y"), small(1, 2)));
    }

    /** It takes away what earlier iterations have added, so its cost is amortised. */
    private GamePiece drain() {
        return GamePiece.loop(
                loops++,
                Phrase.compare(Phrase.name("y"), ">", Phrase.number(0)),
                GamePiece.all(List.of(step("y", Course.FALLS), GamePiece.addition("s", small(1, 2)))));
    }

    private GamePiece step(String name, Course course) {
        Phrase<BigFraction> old = Phrase.name(name);
        Phrase<BigFraction> moved =
                switch (course) {
                    case FALLS, WALKS -> old.join(" - ", stride(), BigFraction::subtract);
                    case RISES -> Phrase.sum(old, stride());
                    case HALVES -> old.join(" div ", small(2, 3), (a, b) -> ProgramState.divide(a, b, false));
                    case DOUBLES -> small(2, 3).join("*", old, BigFraction::multiply);
                };
        if (course == Course.WALKS) {
            Phrase<BigFraction> back =
                    old.join(" + ", Phrase.number(1), (a, b) -> a.compareTo(CEILING) < 0 ? a.add(b) : a);
            return GamePiece.assignment(name, RandomDraws.choice(moved, Phrase.number(new BigFraction(7, 8)), back));
        }
        return GamePiece.assignment(
                name, random && dice.chance(40) ? RandomDraws.choice(moved, probability(), old) : moved);
    }

    private Phrase<BigFraction> stride() {
        return random && dice.chance(25) ? RandomDraws.discreteUniform(small(0, 1), small(2, 3)) : small(1, 3);
    }

    private Phrase<BigFraction> term(Phrase<BigFraction> counter) {
        return switch (dice.between(0, 5)) {
            case 0 -> counter;
            case 1 -> small(-2, -1);
            case 2, 3 -> random ? RandomDraws.choice(small(1, 3), probability(), small(-2, 0)) : small(1, 3);
            default -> Phrase.number(1);
        };
    }

    private GamePiece sometimes(GamePiece piece) {
        return dice.chance(25) ? GamePiece.branch(test("y"), piece, NOTHING) : piece;
    }

    /** Empty for a star. */
    private Optional<Phrase<Boolean>> test(String name) {
        if (dice.chance(60)) {
            return Optional.empty();
        }
        return Optional.of(
                random && dice.chance(40)
                        ? Phrase.compare(RandomDraws.bernoulli(probability()), "==", Phrase.number(1))
                        : Phrase.compare(Phrase.name(name), dice.relation(), dice.chance(30) ? input() : small(0, 3)));
    }

    private Phrase<BigFraction> probability() {
        return Phrase.number(new BigFraction(dice.between(2, 3), 4));
    }

    private Phrase<BigFraction> input() {
        return Phrase.name(dice.pick("N", "N", "N", "M"));
    }

    private Phrase<BigFraction> small(int low, int high) {
        return Phrase.number(dice.between(low, high));
    }
}
