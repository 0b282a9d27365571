package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.numeric.Undefined;

/** A number to begin with for each symbol of a report, which meets the assumptions where a short search can. */
final class Suggestions {
    private static final List<String> OTHERS =
            List.of("5", "2", "1", "0", "-1", "10", "1/2", "2/3", "3/4", "4/5", "5/6", "5/12", "1/10");

    /** The view asks on every edit, so the search is kept short. */
    private static final int MOST_CHECKS = 2000;

    private final LoopReport report;
    private final Map<String, String> chosen = new LinkedHashMap<>();
    private int checks;

    /** The first numbers differ, since equal values make dull runs, and are small enough to be probabilities. */
    private Suggestions(LoopReport report) {
        this.report = report;
        report.symbols().start().values().forEach(symbol -> chosen.put(symbol, "1/" + (chosen.size() + 2)));
        int starts = chosen.size();
        report.structure().parameters().forEach(name -> chosen.put(name, "1/" + (chosen.size() - starts + 3)));
    }

    static Map<String, String> of(LoopReport report) {
        Suggestions suggestions = new Suggestions(report);
        Stream.concat(report.structure().parameters().stream(), report.symbols().start().values().stream())
                .forEach(suggestions::improve);
        return suggestions.chosen;
    }

    private void improve(String symbol) {
        if (checks > MOST_CHECKS) {
            return;
        }
        long fewest = broken();
        for (int i = 0; i < OTHERS.size() && fewest > 0; i++) {
            String before = chosen.put(symbol, OTHERS.get(i));
            long now = broken();
            if (now < fewest) {
                fewest = now;
            } else {
                chosen.put(symbol, before);
            }
        }
    }

    private long broken() {
        List<Assumption> assumptions = report.assumptions();
        checks += assumptions.size() + chosen.size();
        Map<String, BigDecimal> numbers = new HashMap<>();
        chosen.forEach(
                (symbol, text) -> numbers.put(symbol, Scenario.number(text).orElseThrow()));
        SymbolValues values = new SymbolValues(report.symbols(), numbers, Budget.unlimited());
        try {
            return assumptions.stream().filter(values::contradict).count();
        } catch (Undefined e) {
            return Long.MAX_VALUE;
        }
    }
}
