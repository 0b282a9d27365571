package org.unsolvable.lang.properties;

import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;

/** Random numbers and conditions over some names. With {@code functions}, they also hold {@link FunctionPhrases}. */
record RandomPhrases(Dice dice, List<String> names, boolean functions) {
    RandomPhrases over(List<String> others) {
        return new RandomPhrases(dice, others, functions);
    }

    /** At times a function of names stands in its place. */
    private Phrase<BigFraction> orFunction(Supplier<Phrase<BigFraction>> plain) {
        return functions && dice.chance(30) ? new FunctionPhrases(dice, this::name).any() : plain.get();
    }

    Phrase<BigFraction> name() {
        return Phrase.name(dice.among(names));
    }

    Phrase<BigFraction> operand() {
        return dice.chance(40) ? Phrase.number(dice.pick(-2, -1, 1, 1, 2, 3)) : name();
    }

    Phrase<BigFraction> term() {
        return orFunction(this::plainTerm);
    }

    private Phrase<BigFraction> plainTerm() {
        return switch (dice.between(0, 11)) {
            case 0, 1 -> Phrase.number(dice.pick(-2, 2, 3)).join("*", name(), BigFraction::multiply);
            case 2 -> name().join("*", name(), BigFraction::multiply);
            case 3 ->
                divided(
                        dice.chance(50)
                                ? name()
                                : Phrase.number(dice.pick(-1, 3)).join("*", name(), BigFraction::multiply),
                        dice.chance(50));
            default -> operand();
        };
    }

    Phrase<BigFraction> divided(Phrase<BigFraction> dividend, boolean remainder) {
        Phrase<BigFraction> divisor = dice.chance(12) ? name() : Phrase.number(dice.pick(2, 2, 2, 3, -2));
        return dividend.join(
                remainder
                        ? dice.pick(" % ", " mod ")
                        : divisor.text().matches("-?\\d") ? dice.pick(" // ", " div ") : " div ",
                divisor,
                (a, b) -> ProgramState.divide(a, b, remainder));
    }

    /** The next value of a variable. */
    Phrase<BigFraction> update(String variable) {
        return orFunction(() -> plainUpdate(variable));
    }

    private Phrase<BigFraction> plainUpdate(String variable) {
        Phrase<BigFraction> old = Phrase.name(variable);
        return switch (dice.between(0, 11)) {
            case 0 -> term();
            case 1 -> divided(Phrase.sum(old, operand()).bracketed(), dice.chance(50));
            case 2 -> Phrase.sum(Phrase.number(dice.pick(2, -1)).join("*", old, BigFraction::multiply), operand());
            case 3, 4 -> old.join(" - ", term(), BigFraction::subtract);
            default -> Phrase.sum(old, term());
        };
    }

    /** What a claim may speak of. */
    Phrase<BigFraction> quantity() {
        return switch (dice.between(0, 5)) {
            case 0, 1 -> name();
            case 2 -> Phrase.sum(name(), term());
            case 3 -> name().join(" - ", term(), BigFraction::subtract);
            case 4 -> name().join(" - ", name(), BigFraction::subtract);
            default -> divided(Phrase.sum(name(), operand()).bracketed(), true);
        };
    }

    Phrase<Boolean> comparison() {
        return dice.chance(25)
                ? Phrase.compare(divided(name(), true), dice.pick("==", "!="), Phrase.number(0))
                : Phrase.compare(orFunction(this::name), dice.relation(), operand());
    }

    /** For a branch or a guard, so it may hold a star. */
    Phrase<Boolean> test() {
        return switch (dice.between(0, 9)) {
            case 0 -> star();
            case 1 -> Phrase.connect(comparison(), dice.chance(50), dice.chance(25) ? star() : comparison());
            case 2 -> Phrase.not(comparison());
            default -> comparison();
        };
    }

    static Phrase<Boolean> star() {
        return new Phrase<>("*", (values, choices) -> choices.either());
    }
}
