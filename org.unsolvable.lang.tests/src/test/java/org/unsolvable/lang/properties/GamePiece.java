package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** A statement of a {@link GameProgram}: its text, and its place in a {@link Game}. A {@link Piece} can't serve, since a star has no probability. */
record GamePiece(String text, BiFunction<Game.Place, Jumps, Game.Place> before) {
    static final GamePiece BREAK = new GamePiece("break\n", (next, jumps) -> jumps.breaks());
    static final GamePiece CONTINUE = new GamePiece("continue\n", (next, jumps) -> jumps.continues());

    /** Where they lead. */
    record Jumps(Game.Place breaks, Game.Place continues) {}

    /** The name of the gain that counts the iterations of one loop. */
    static String iterations(int loop) {
        return "#" + loop;
    }

    static GamePiece all(List<GamePiece> pieces) {
        return new GamePiece(pieces.stream().map(GamePiece::text).collect(Collectors.joining()), (next, jumps) -> {
            Game.Place place = next;
            for (int i = pieces.size() - 1; i >= 0; i--) {
                place = pieces.get(i).before().apply(place, jumps);
            }
            return place;
        });
    }

    static GamePiece assignment(String target, Phrase<BigFraction> value) {
        return new GamePiece(
                target + " = " + value.text() + "\n",
                (next, jumps) -> state -> List.of(steps(
                        value,
                        state,
                        (found, chance) -> new Game.Step(chance, Map.of(), next, Runs.with(state, target, found)))));
    }

    /** Nothing else may read the sum. */
    static GamePiece addition(String sum, Phrase<BigFraction> term) {
        return new GamePiece(sum + " += " + term.text() + "\n", (next, jumps) -> gaining(sum, term, next));
    }

    static Game.Place gaining(String name, Phrase<BigFraction> term, Game.Place next) {
        return state -> List.of(steps(
                term, state, (found, chance) -> new Game.Step(chance, Map.of(name, found.doubleValue()), next, state)));
    }

    /** Without a test, a star decides. */
    static GamePiece branch(Optional<Phrase<Boolean>> test, GamePiece then, GamePiece otherwise) {
        return new GamePiece(
                Dice.branch(test.map(Phrase::text).orElse("*"), then.text(), otherwise.text()) + "\n",
                (next, jumps) -> {
                    Game.Place first = then.before().apply(next, jumps);
                    Game.Place second = otherwise.before().apply(next, jumps);
                    return state -> test.map(known -> List.of(steps(
                                    known,
                                    state,
                                    (holds, chance) -> new Game.Step(chance, Map.of(), holds ? first : second, state))))
                            .orElseGet(() -> Stream.of(first, second)
                                    .map(place -> List.of(new Game.Step(1, Map.of(), place, state)))
                                    .toList());
                });
    }

    /** Loops are numbered in the order of the text. */
    static GamePiece loop(int number, Phrase<Boolean> guard, GamePiece body) {
        Map<String, Double> counted = Map.of(Fates.ITERATIONS, 1.0, iterations(number), 1.0);
        return new GamePiece(
                "while " + guard.text() + ":\n" + body.text().indent(4) + "end\n", (next, jumps) -> new Game.Place() {
                    private final Game.Place inside = body.before().apply(this, new Jumps(next, this));

                    @Override
                    public List<List<Game.Step>> moves(Map<String, BigFraction> state) {
                        return List.of(steps(
                                guard,
                                state,
                                (holds, chance) -> new Game.Step(
                                        chance, holds ? counted : Map.of(), holds ? inside : next, state)));
                    }
                });
    }

    /** One for each series of draws. */
    private static <T> List<Game.Step> steps(
            Phrase<T> phrase, Map<String, BigFraction> state, BiFunction<T, Double, Game.Step> step) {
        List<Game.Step> steps = new ArrayList<>();
        new Fates(state)
                .evaluate(
                        0,
                        phrase,
                        Runs.from(state),
                        (same, value, weight) -> steps.add(step.apply(value, weight.doubleValue())));
        return steps;
    }
}
