package org.unsolvable.lang.tools.c;

import java.util.Optional;

/** How a C file is read. Without a {@code function}, the entry is {@code main} or the only function. */
public record CSettings(Optional<String> function, int longBits) {
    public static final CSettings DEFAULT = new CSettings(Optional.empty(), Long.SIZE);
}
