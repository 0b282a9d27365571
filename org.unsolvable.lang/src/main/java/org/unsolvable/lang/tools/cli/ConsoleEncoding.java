package org.unsolvable.lang.tools.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;

/** Tells from Java's properties whether whoever reads the output expects UTF-8. */
final class ConsoleEncoding {
    private static final Set<String> UTF_8 = Set.of("utf-8", "utf8", "cp65001", "ms65001");
    private static final Set<String> ASCII = Set.of("ansi_x3.4-1968", "us-ascii", "646");

    private ConsoleEncoding() {}

    static boolean isUtf8(Properties system) {
        String locale = system.getProperty("native.encoding", "UTF-8").toLowerCase(Locale.ROOT);
        return isUtf8("stdout", system, locale) && isUtf8("stderr", system, locale);
    }

    /** Java names a stream's encoding from version 19 on. Before, it does so only for a terminal. */
    private static boolean isUtf8(String stream, Properties system, String locale) {
        return Stream.of(stream + ".encoding", "sun." + stream + ".encoding")
                .map(system::getProperty)
                .filter(Objects::nonNull)
                .findFirst()
                .map(List::of)
                .orElseGet(() -> List.of(locale, system.getProperty("file.encoding", locale)))
                .stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                // ASCII is what Java reports where no locale is set, as in a container. That says nothing of the
                // reader.
                .allMatch(name -> UTF_8.contains(name) || ASCII.contains(name) && ASCII.contains(locale));
    }
}
