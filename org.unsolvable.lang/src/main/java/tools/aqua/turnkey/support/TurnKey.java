package tools.aqua.turnkey.support;

import java.io.InputStream;
import java.util.function.Function;

/**
 * Stands in for the library of this name, which the build leaves out. Z3's Java classes call it when they are first
 * used, and it would unpack 35 MB in every process. {@code Z3Library} has loaded the native code by then.
 */
public final class TurnKey {
    private TurnKey() {}

    public static void load(String prefix, Function<String, InputStream> resources) {}
}
