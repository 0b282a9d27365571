package org.unsolvable.lang.properties;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * A random program with draws, faults, assumptions and several loops, whose runs are few enough to be summed. x and y
 * steer it, and s only adds things up.
 */
final class EnumeratedProgram {
    /** The values that are tried for each parameter. Some make an operation fault. */
    private static final Map<String, List<BigFraction>> GRID = Map.of(
            "N", fractions(1, 2, 0, 1, 3, 5),
            "K", fractions(1, 1, -1, 0, 2, 3),
            "p", fractions(6, 2, -3, 0, 3, 6, 9),
            "M", fractions(2, 4, -2, 0, 1));

    private static final Map<String, String> TYPES = Map.of("N", "Nat", "K", "Int");
    private static final List<String> STARTED = List.of("x", "y", "s");

    private final Dice dice;
    private final List<String> parameters;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Piece.Assertion> assertions = new ArrayList<>();
    private final Map<Map<String, BigFraction>, Optional<Fates>> fates = new HashMap<>();
    private final Deque<String> counters = new ArrayDeque<>();
    private final boolean functions;
    private final boolean observing;
    private boolean observes;
    private int depth;

    /** Those of negative seeds hold {@link FunctionPhrases}. */
    EnumeratedProgram(long seed) {
        this(seed, false);
    }

    /** With {@code observing}, any statement may be an observation, and one is. */
    EnumeratedProgram(long seed, boolean observing) {
        this.observing = observing;
        functions = seed < 0;
        dice = new Dice(new Random(new SplittableRandom(seed).nextLong()));
        parameters = Stream.generate(() -> dice.pick("N", "N", "K", "K", "p", "p", "M"))
                .limit(dice.pick(0, 1, 1, 1, 2))
                .distinct()
                .toList();
        pieces.add(new Piece.Assignment(
                "x", parameters.contains("N") && dice.chance(30) ? Phrase.name("N") : small(0, 3), true));
        pieces.add(new Piece.Assignment("y", small(0, 2), true));
        pieces.add(new Piece.Assignment("s", Phrase.number(0), true));
        if (dice.chance(45)) {
            // So that chance decides who faults.
            pieces.add(new Piece.Assignment("y", RandomDraws.discreteUniform(small(-1, 0), small(1, 3)), false));
        }
        int loops = dice.pick(0, 1, 1, 1, 2, 2);
        for (int i = 0; i < loops; i++) {
            between();
            pieces.addAll(dice.chance(15) ? List.of(new Piece.Branch(test(), loop())) : loop());
        }
        between();
        pieces.add(statement());
        if (observing && !observes) {
            pieces.add(observation());
        }
        pieces.add(fitted(dice.chance(60)));
        if (!parameters.isEmpty() && dice.chance(25)) {
            pieces.add(dice.chance(50) ? new Piece.Assumption(ofParameters()) : statement());
        }
    }

    private static List<BigFraction> fractions(int denominator, int... numerators) {
        return IntStream.of(numerators)
                .mapToObj(numerator -> new BigFraction(numerator, denominator))
                .toList();
    }

    String source(Spelling spelling) {
        return Stream.of(
                        header(),
                        Piece.lines(pieces, spelling),
                        Stream.of("assert true").filter(line -> spelling == Spelling.TRUE_ASSERTED))
                .flatMap(some -> some)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** A type also makes a name a parameter where only a claim reads it. */
    private Stream<String> header() {
        return parameters.isEmpty()
                ? Stream.of()
                : Stream.of(
                                Stream.of("types"),
                                parameters.stream()
                                        .map(name -> "    " + name + " : " + TYPES.getOrDefault(name, "Real")),
                                Stream.of("end"))
                        .flatMap(some -> some);
    }

    /** In the order of the text. */
    List<Piece.Assertion> assertions() {
        return assertions;
    }

    /** Every combination of the values that are tried. */
    List<Map<String, BigFraction>> grid() {
        List<Map<String, BigFraction>> all = List.of(Map.of());
        for (String parameter : parameters) {
            all = all.stream()
                    .flatMap(some -> GRID.get(parameter).stream().map(value -> Runs.with(some, parameter, value)))
                    .toList();
        }
        return all;
    }

    /** Empty if the runs are too many. */
    Optional<Fates> fates(Map<String, BigFraction> inputs) {
        return fates.computeIfAbsent(inputs, this::enumerate);
    }

    private Optional<Fates> enumerate(Map<String, BigFraction> inputs) {
        Map<String, BigFraction> start = new HashMap<>(inputs);
        start.put(Fates.ITERATIONS, BigFraction.ZERO);
        start.put(Fates.OWN_ITERATIONS, BigFraction.ZERO);
        return TooLarge.unless(() -> {
            Fates found = new Fates(inputs);
            found.ended = Piece.run(pieces, (int) header().count() + 1, Runs.from(start), found, new Runs());
            return found;
        });
    }

    /** The inputs, and the start symbols as {@link Spelling#START_ASSUMED} has them. */
    Map<String, BigFraction> symbols(Map<String, BigFraction> inputs) {
        Map<String, BigFraction> all = new HashMap<>(inputs);
        for (int i = 0; i < STARTED.size(); i++) {
            all.put(
                    STARTED.get(i) + "0",
                    ((Piece.Assignment) pieces.get(i)).value().meaning().apply(inputs, Choices.seeded(0)));
        }
        return all;
    }

    private void between() {
        for (int count = dice.pick(0, 0, 1, 1, 2); count > 0; count--) {
            int kind = dice.between(0, 9);
            pieces.add(
                    kind == 0 && !parameters.isEmpty()
                            ? new Piece.Assumption(ofParameters())
                            : kind == 1 ? fitted(dice.chance(50)) : statement());
        }
    }

    /** It just holds for some inputs, so it is true or nearly true. */
    private Piece.Assertion fitted(boolean ofMean) {
        String name = !parameters.isEmpty() && !ofMean && dice.chance(40)
                ? dice.among(parameters)
                : ofMean ? dice.among(STARTED) : steering();
        boolean atMost = dice.chance(60);
        Phrase<BigFraction> base = !parameters.isEmpty() && ofMean && dice.chance(30) ? parameter() : Phrase.number(0);
        Piece.Assertion bare = new Piece.Assertion(name, ofMean, atMost, base);
        BigFraction excess = grid().stream()
                .limit(dice.pick(1, 4, 30))
                .flatMap(inputs -> enumerate(inputs).stream())
                .filter(found -> !found.ended.isEmpty())
                .map(found -> bare.excess(found.ended))
                .max(BigFraction::compareTo)
                .orElse(BigFraction.ZERO);
        BigFraction sixths = new BigFraction(Math.round(excess.doubleValue() * 6) * (atMost ? 1 : -1), 6);
        assertions.add(new Piece.Assertion(
                name,
                ofMean,
                atMost,
                base.text().equals("0") ? Phrase.number(sixths) : Phrase.sum(base, Phrase.number(sixths))));
        return assertions.get(assertions.size() - 1);
    }

    private List<Piece> loop() {
        boolean outermost = depth++ == 0;
        List<Piece> loop =
                switch (dice.between(0, 9)) {
                    case 0, 1, 2, 3 -> {
                        counters.push(depth == 1 ? "i" : "j");
                        Phrase<BigFraction> stop = parameters.isEmpty() || dice.chance(40) ? small(1, 3) : parameter();
                        List<Piece> body = body(List.of());
                        yield List.of(
                                Piece.Loop.counting(new Piece.Loop.Counter(counters.pop(), stop), body, outermost));
                    }
                    case 4, 5, 6 -> {
                        String done = depth == 1 ? "d" : "e";
                        Piece toss = new Piece.Assignment(done, RandomDraws.bernoulli(probability()), false);
                        yield List.of(
                                new Piece.Assignment(done, Phrase.number(0), false),
                                whileLoop(
                                        Phrase.compare(Phrase.name(done), "==", Phrase.number(0)),
                                        body(List.of(toss)),
                                        outermost));
                    }
                    case 7, 8 -> {
                        Phrase<BigFraction> down = Phrase.name("x").join(" - ", small(1, 2), BigFraction::subtract);
                        Piece step = new Piece.Assignment(
                                "x",
                                dice.chance(50) ? down : RandomDraws.choice(down, probability(), Phrase.name("x")),
                                false);
                        yield List.of(whileLoop(
                                Phrase.compare(Phrase.name("x"), dice.pick(">", ">", "!="), Phrase.number(0)),
                                List.of(step, sum()),
                                outermost));
                    }
                    default ->
                        List.of(whileLoop(
                                Phrase.compare(Phrase.name("y"), "==", small(0, 2)),
                                List.of(dice.chance(50) ? sum() : statement()),
                                outermost));
                };
        depth--;
        return loop;
    }

    private static Piece whileLoop(Phrase<Boolean> guard, List<Piece> body, boolean outermost) {
        return new Piece.Loop(Optional.empty(), guard, body, outermost);
    }

    private List<Piece> body(List<Piece> first) {
        List<Piece> body = new ArrayList<>(first);
        if (observing && dice.chance(50)) {
            body.add(observation());
        }
        for (int count = dice.between(1, 2); count > 0; count--) {
            int kind = dice.between(0, 11);
            body.addAll(
                    kind == 0 && depth == 1
                            ? loop()
                            : List.of(kind == 1 ? new Piece.Branch(test(), List.of(new Piece.Break())) : statement()));
        }
        return body;
    }

    private Piece statement() {
        String target = steering();
        Phrase<BigFraction> old = Phrase.name(target);
        if (observing && dice.chance(25)) {
            return observation();
        } else if (functions && dice.chance(30)) {
            return new Piece.Assignment(dice.chance(50) ? target : "s", function(), false);
        }
        return switch (dice.between(0, 11)) {
            case 0, 1 -> new Piece.Branch(test(), List.of(statement()));
            case 2, 3, 4 -> sum();
            case 5 -> new Piece.Assignment(target, Phrase.sum(old, small(-1, 1)), false);
            case 6 -> new Piece.Assignment(target, RandomDraws.bernoulli(probability()), false);
            case 7 -> new Piece.Assignment(target, Phrase.sum(old, RandomDraws.bernoulli(probability())), false);
            case 8 -> new Piece.Assignment(target, RandomDraws.discreteUniform(small(0, 1), argument(2)), false);
            case 9 -> new Piece.Assignment(target, RandomDraws.binomial(argument(2), probability()), false);
            default -> new Piece.Assignment(target, RandomDraws.choice(option(), probability(), small(0, 2)), false);
        };
    }

    /** Mostly one that some runs pass and others fail. */
    private Piece observation() {
        observes = true;
        Phrase<BigFraction> chance =
                dice.chance(30) ? probability() : Phrase.number(new BigFraction(dice.between(1, 3), 4));
        Phrase<Boolean> coin = Phrase.compare(RandomDraws.bernoulli(chance), "==", Phrase.number(dice.between(0, 1)));
        return new Piece.Observation(
                switch (dice.between(0, 7)) {
                    case 0 -> test();
                    case 1, 2 -> coin;
                    default ->
                        Phrase.connect(
                                Phrase.compare(Phrase.name(steering()), dice.relation(), small(0, 2)), false, coin);
                });
    }

    private Phrase<BigFraction> function() {
        return new FunctionPhrases(dice, () -> argument(2)).any();
    }

    private Phrase<BigFraction> option() {
        return switch (dice.between(0, 5)) {
            case 0 -> wholeQuotient();
            case 1 -> RandomDraws.bernoulli(probability());
            default -> dice.chance(50) ? small(0, 3) : Phrase.name(steering());
        };
    }

    private Piece sum() {
        Phrase<BigFraction> term =
                switch (dice.between(0, 7)) {
                    case 0 -> wholeQuotient();
                    case 1, 2 -> reciprocal();
                    case 3 -> RandomDraws.meanOfNormal(Phrase.number(1), argument(1));
                    case 4 -> RandomDraws.meanOfUniform(argument(0), Phrase.number(2));
                    default -> argument(1);
                };
        return new Piece.Assignment(
                "s", Phrase.sum(Phrase.name("s"), functions && dice.chance(40) ? function() : term), false);
    }

    private Phrase<BigFraction> wholeQuotient() {
        return Phrase.number(2).join(" div ", Phrase.name(steering()), (a, b) -> ProgramState.divide(a, b, false));
    }

    /** Within a loop, of a parameter or a counter, which closed forms follow. */
    private Phrase<BigFraction> reciprocal() {
        List<String> names = new ArrayList<>(parameters);
        names.addAll(
                depth == 0
                        ? List.of("x", "y")
                        : counters.stream().limit(depth == 1 ? 1 : 0).toList());
        Phrase<BigFraction> divisor = names.isEmpty()
                ? Phrase.number(2)
                : Phrase.sum(Phrase.name(dice.among(names)), small(-2, 1)).bracketed();

        return new Phrase<>(dice.chance(70) ? "1/" + divisor.text() : divisor.text() + "**-1", (values, choices) -> {
            BigFraction value = divisor.meaning().apply(values, choices);
            ProgramState.require(!value.isZero());
            return value.reciprocal();
        });
    }

    private Phrase<BigFraction> probability() {
        if (parameters.contains("p") && dice.chance(60)) {
            return Phrase.name("p");
        }
        return dice.chance(35)
                ? argument(1).join("/", Phrase.number(2), BigFraction::divide)
                : Phrase.number(new BigFraction(dice.pick(0, 2, 3, 3, 3, 4, 4, 6), 6));
    }

    /** A variable or a parameter, which may be improper, or else the number. */
    private Phrase<BigFraction> argument(int proper) {
        return !parameters.isEmpty() && dice.chance(45)
                ? parameter()
                : dice.chance(60) ? Phrase.name(steering()) : Phrase.number(proper);
    }

    private Phrase<Boolean> test() {
        Phrase<Boolean> plain = !parameters.isEmpty() && dice.chance(60)
                ? ofParameters()
                : Phrase.compare(
                        functions && dice.chance(50) ? function() : Phrase.name(steering()),
                        dice.relation(),
                        small(0, 2));
        return switch (dice.between(0, 7)) {
            case 0 -> Phrase.connect(plain, dice.chance(70), Phrase.compare(wholeQuotient(), ">", Phrase.number(0)));
            case 1 ->
                Phrase.connect(
                        plain,
                        dice.chance(70),
                        Phrase.compare(RandomDraws.bernoulli(probability()), "==", Phrase.number(1)));
            default -> plain;
        };
    }

    private Phrase<Boolean> ofParameters() {
        return Phrase.compare(parameter(), dice.pick("<", "<=", "<=", ">", ">=", "!=", "=="), small(0, 2));
    }

    private Phrase<BigFraction> parameter() {
        return Phrase.name(dice.among(parameters));
    }

    private String steering() {
        return dice.pick("x", "y", "y");
    }

    private Phrase<BigFraction> small(int low, int high) {
        return Phrase.number(dice.between(low, high));
    }
}
