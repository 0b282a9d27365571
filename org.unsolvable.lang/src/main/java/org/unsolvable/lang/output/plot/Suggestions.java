package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Statement;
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

    private static final List<Integer> WHOLE = List.of(12, 7, 5, 3, 9, 4);

    private final LoopReport report;
    private final Map<String, String> startSymbols;
    private final List<Statement> opening;
    private final Map<String, String> chosen = new LinkedHashMap<>();
    private int checks;

    /** The first numbers differ, since equal values make dull runs, and are small enough to be probabilities. */
    private Suggestions(PlottedLoop loop) {
        report = loop.report();
        boolean counts = !loop.isPlain() && !loop.program().probabilistic();
        loop.startSymbols()
                .values()
                .forEach(symbol -> chosen.put(symbol, counts ? whole() : "1/" + (chosen.size() + 2)));
        int starts = chosen.size();
        loop.parameters().forEach(name -> chosen.put(name, counts ? whole() : "1/" + (chosen.size() - starts + 3)));
        startSymbols = loop.startSymbols();
        opening = loop.program().statements().stream()
                .takeWhile(statement -> !(statement instanceof Statement.While))
                .toList();
    }

    /** A program's inputs mostly bound its loops, and a fraction would end those at once. */
    private String whole() {
        return String.valueOf(WHOLE.get(chosen.size() % WHOLE.size()));
    }

    static Map<String, String> of(PlottedLoop loop) {
        Suggestions suggestions = new Suggestions(loop);
        Stream.concat(loop.parameters().stream(), loop.startSymbols().values().stream())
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
        checks += assumptions.size() + chosen.size() + opening.size();
        Map<String, BigDecimal> numbers = new HashMap<>();
        chosen.forEach(
                (symbol, text) -> numbers.put(symbol, Scenario.number(text).orElseThrow()));
        SymbolValues values = new SymbolValues(report.symbols(), numbers, Budget.unlimited());
        try {
            return assumptions.stream().filter(values::contradict).count() + unmet(numbers);
        } catch (Undefined e) {
            return Long.MAX_VALUE;
        }
    }

    /** Of the program's own assumptions before its first loop, as far as they are about its inputs. */
    private long unmet(Map<String, BigDecimal> numbers) {
        BallArithmetic arithmetic = new BallArithmetic(MathContext.DECIMAL128);
        Map<String, String> open = new HashMap<>(startSymbols);
        RunValues values = new RunValues(
                arithmetic,
                name -> Optional.ofNullable(numbers.get(open.getOrDefault(name, name)))
                        .map(arithmetic::of)
                        .orElse(Ball.LOST),
                new Draws(0));
        long unmet = 0;
        for (Statement statement : opening) {
            if (statement instanceof Statement.Assume assume) {
                unmet += values.test(assume.condition()).orElse(true) ? 0 : 1;
            }
            Statement.targets(List.of(statement)).forEach(target -> open.remove(target.name()));
        }
        return unmet;
    }
}
