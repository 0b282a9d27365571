package org.unsolvable.lang.properties;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.NumberSet;

/** Decides what a program leaves open. */
interface Choices {
    /** A star in a condition. */
    boolean either();

    /** One of the options of a probabilistic choice. Only that one is evaluated. */
    BigFraction among(List<Option> options);

    /** Its probability is positive. */
    record Option(BigFraction probability, Supplier<BigFraction> value) {
        static List<Option> fair(List<Supplier<BigFraction>> values) {
            return values.stream()
                    .map(value -> new Option(new BigFraction(1, values.size()), value))
                    .toList();
        }
    }

    /** The value of {@code x = *}. */
    BigFraction any(NumberSet set);

    static Choices seeded(long seed) {
        Dice dice = new Dice(new Random(seed));
        return new Choices() {
            @Override
            public boolean either() {
                return dice.chance(60);
            }

            @Override
            public BigFraction among(List<Option> options) {
                return dice.among(options).value().get();
            }

            @Override
            public BigFraction any(NumberSet set) {
                return switch (set) {
                    case NAT -> new BigFraction(dice.between(0, 7));
                    case INT -> new BigFraction(dice.between(-5, 7));
                    case REAL ->
                        dice.chance(65)
                                ? new BigFraction(dice.between(-4, 6))
                                : new BigFraction(dice.between(-7, 9), dice.between(2, 3));
                };
            }
        };
    }
}
