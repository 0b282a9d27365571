package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;

/** A claim that is written once some runs have passed its place. It just fits them, and so is true or nearly true. */
final class FittedClaim {
    private static final int CANDIDATES = 8;
    private static final Pattern NAME = Pattern.compile("\\b[a-zA-Z]\\b");

    private final RandomPhrases phrases;
    private final List<Phrase<BigFraction>> quantities = new ArrayList<>();
    private final List<Map<String, BigFraction>> seen = new ArrayList<>();
    private Optional<Phrase<Boolean>> condition = Optional.empty();

    FittedClaim(RandomPhrases phrases) {
        this.phrases = phrases;
        for (int i = 0; i < CANDIDATES; i++) {
            quantities.add(phrases.quantity());
        }
    }

    void meet(int line, Map<String, BigFraction> values, ProgramState state) {
        if (condition.isEmpty()) {
            seen.add(Map.copyOf(values));
        } else {
            state.claim(line, () -> condition.get().meaning().apply(values, state.choices), values);
        }
    }

    /** Chooses the condition, and gives its text. It names only what the program's statements do. */
    String fit(Set<String> named) {
        Dice dice = phrases.dice();
        quantities.removeIf(quantity -> !named.containsAll(names(quantity.text())));
        RandomPhrases known = phrases.over(phrases.names().stream()
                .filter(name -> named.containsAll(names(name)))
                .toList());
        List<Phrase<Boolean>> fitting = new ArrayList<>();
        for (Phrase<BigFraction> quantity : quantities) {
            TreeSet<BigFraction> values = valuesOf(quantity);
            if (values.size() == 1) {
                fitting.addAll(Collections.nCopies(2, Phrase.compare(quantity, "==", Phrase.number(values.first()))));
            } else if (!values.isEmpty()) {
                Phrase<Boolean> above = Phrase.compare(quantity, ">=", Phrase.number(values.first()));
                Phrase<Boolean> below = Phrase.compare(quantity, "<=", Phrase.number(values.last()));
                // A bound near zero is more often the true one.
                fitting.add(
                        dice.chance(15)
                                ? Phrase.connect(above, true, below)
                                : values.first().abs().compareTo(values.last().abs()) <= 0 ? above : below);
            }
        }
        Phrase<Boolean> chosen = fitting.isEmpty() || dice.chance(8) ? known.comparison() : dice.among(fitting);
        condition = Optional.of(dice.chance(15) ? Phrase.connect(known.comparison(), false, chosen) : chosen);
        return condition.get().text();
    }

    /** All names have one letter. */
    static Set<String> names(String text) {
        return NAME.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private TreeSet<BigFraction> valuesOf(Phrase<BigFraction> quantity) {
        try {
            return seen.stream()
                    .map(values -> quantity.meaning().apply(values, Choices.seeded(0)))
                    .collect(Collectors.toCollection(TreeSet::new));
        } catch (ProgramState.Halt byZero) {
            return new TreeSet<>();
        }
    }
}
