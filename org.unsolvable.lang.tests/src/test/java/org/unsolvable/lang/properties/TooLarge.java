package org.unsolvable.lang.properties;

import java.util.Optional;
import java.util.function.Supplier;

/** Ends a run, or one comparison, whose values have outgrown what can be followed. */
final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge() {
        super(null, null, false, false);
    }

    static <T> Optional<T> unless(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (TooLarge tooLarge) {
            return Optional.empty();
        }
    }
}
