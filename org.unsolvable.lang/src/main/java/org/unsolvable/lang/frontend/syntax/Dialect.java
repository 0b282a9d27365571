package org.unsolvable.lang.frontend.syntax;

import java.util.Locale;

/** Whose file it is. The two differ only in what {@code pi} means. */
public enum Dialect {
    LOOP,
    POLAR;

    public static Dialect of(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".prob") ? POLAR : LOOP;
    }
}
