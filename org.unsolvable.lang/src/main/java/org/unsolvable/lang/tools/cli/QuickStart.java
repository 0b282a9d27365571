package org.unsolvable.lang.tools.cli;

import java.util.Properties;
import org.apache.log4j.Level;
import org.apache.log4j.LogManager;

/** Switches off what the JDK and our libraries would set up in every run, and the command line never uses. */
final class QuickStart {
    private QuickStart() {}

    /** It must come before those libraries are loaded. A property that the user has set stays. */
    static void configure() {
        Properties properties = System.getProperties();
        // EMF builds formats for dates, for which the data of all locales would be indexed.
        properties.putIfAbsent("java.locale.providers", "SPI");
        // No flag is a date, an address or a closure of Groovy.
        properties.putIfAbsent("picocli.converters.excludes", "java.(sql|time).*");
        properties.putIfAbsent("picocli.disable.closures", "true");
    }

    /** Before the parser starts. It meets no mistake, and so has nothing to log. */
    static void silenceParser() {
        System.getProperties().putIfAbsent("log4j.defaultInitOverride", "true");
        LogManager.getLoggerRepository().setThreshold(Level.OFF);
    }
}
