package org.unsolvable.lang.tools.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unsolvable.lang.output.plot.PlottedLoop;
import org.unsolvable.lang.output.plot.Scenario;
import org.unsolvable.lang.program.budget.Progress;
import picocli.CommandLine.Option;

/** The flag that gives numbers to symbols, which {@code analyze}, {@code plot} and {@code simulate} share. */
final class SetFlag {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            split = ",",
            order = 7,
            description = "A number for a parameter or a start value, such as p=1/3 or x0=-0.5.")
    private List<String> settings = new ArrayList<>();

    Map<String, String> given(SearchFlags search) {
        Map<String, String> given = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2 || Scenario.number(sides[1]).isEmpty()) {
                throw search.wrong("--set takes a name and a number, such as p=1/3 or x0=-0.5, not '" + setting + "'");
            } else if (given.put(plain(sides[0]), sides[1].strip()) != null) {
                throw search.wrong("--set gives " + sides[0] + " two values");
            }
        }
        return given;
    }

    /** Those that are given, and a suggestion for each other symbol. */
    static Map<String, String> values(PlottedLoop plotted, Map<String, String> given, SearchFlags search) {
        Map<String, String> values = Scenario.suggestions(plotted, given, search.budget(Progress.SILENT));
        for (String symbol : given.keySet()) {
            if (!values.containsKey(symbol)) {
                throw search.wrong("--set: '" + symbol + "' is no parameter or open start value; this loop has "
                        + (values.isEmpty() ? "none" : String.join(", ", values.keySet())));
            }
        }

        return values;
    }

    /** Without spaces, and with names as the language compares them. Raised digits stay, since they are powers. */
    static String plain(String text) {
        return text.replace(" ", "")
                .codePoints()
                .mapToObj(Character::toString)
                .map(c -> "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c) ? c : Normalizer.normalize(c, Normalizer.Form.NFKC))
                .collect(Collectors.joining());
    }
}
