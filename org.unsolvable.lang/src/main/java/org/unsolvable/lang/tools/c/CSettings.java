package org.unsolvable.lang.tools.c;

import java.util.Optional;
import org.unsolvable.lang.frontend.c.lowering.SignedIntegers;

/** How a C file is read. Without a {@code function}, the entry is {@code main} or the only function. */
public record CSettings(Optional<String> function, int longBits, SignedIntegers integers) {
    public static final CSettings DEFAULT = new CSettings(Optional.empty(), Long.SIZE, SignedIntegers.BOUNDED);

    public CSettings withFunction(Optional<String> entry) {
        return new CSettings(entry, longBits, integers);
    }
}
