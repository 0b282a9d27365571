package org.unsolvable.lang.properties;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Symbols;

/** Gives the names in a loop's results the values that a run has for them at its head. */
final class HeadValues {
    private static final Pattern ENTRY = Pattern.compile("the value of (\\w+) on entering the loop in line (\\d+)");

    private final RandomProgram written;
    private final Map<String, BigFraction> inputs;
    private final Map<Integer, Statement.While> loops = new HashMap<>();
    private final Map<Integer, Map<String, BigFraction>> entries = new HashMap<>();
    private final Map<Integer, BigFraction> upcoming = new HashMap<>();

    /** What the {@code for} loops keep to themselves. Only the names are the model's. */
    private final Map<String, BigFraction> kept = new HashMap<>();

    HeadValues(RandomProgram written, Program program, Map<String, BigFraction> inputs) {
        this.written = written;
        this.inputs = inputs;
        program.loops().forEach(loop -> loops.put(loop.head().line(), loop));
    }

    void range(int line, ProgramState.Range range) {
        upcoming.put(line, range.next());
        guardNames(line).forEach(name -> {
            if (name.contains("_")) {
                kept.put(
                        name,
                        name.contains("_next") ? range.next() : name.contains("_stop") ? range.stop() : range.step());
            }
        });
    }

    private List<String> guardNames(int line) {
        return loops.get(line)
                .guard()
                .expressions()
                .filter(Expression.Name.class::isInstance)
                .map(name -> ((Expression.Name) name).name())
                .toList();
    }

    static boolean isEntry(Symbols.Constant constant) {
        return ENTRY.matcher(constant.meaning()).matches();
    }

    /** The variables and parameters. A {@code for} loop's variable is the value that comes next, unless a counter is. */
    private Map<String, BigFraction> variables(int line, Map<String, BigFraction> values) {
        Map<String, BigFraction> all = new HashMap<>(values);
        all.putAll(kept);
        if (upcoming.containsKey(line) && guardNames(line).stream().noneMatch(name -> name.contains("_next"))) {
            all.put(written.counters().get(line), upcoming.get(line));
        }
        return all;
    }

    /** With the counter of iterations and the start and entry symbols. Only a counter that no loop has set yet has no value. */
    Function<String, Terms> at(LoopReport loop, int iteration, Map<String, BigFraction> values) {
        int line = loop.structure().head().line();
        Map<String, BigFraction> all = variables(line, values);
        if (iteration == 0) {
            entries.put(line, Map.copyOf(all));
        }
        inputs.forEach((name, value) -> all.put(name + "0", value));
        loop.symbols().start().forEach((variable, symbol) -> all.put(symbol, inputs.get(variable)));
        for (Symbols.Constant constant : loop.symbols().constants()) {
            Matcher entry = ENTRY.matcher(constant.meaning());
            if (entry.matches()) {
                all.put(
                        constant.name(),
                        entries.get(Integer.valueOf(entry.group(2))).get(entry.group(1)));
            }
        }
        all.put(loop.symbols().counter(), new BigFraction(iteration));
        return name -> {
            if (all.get(name) == null && name.matches("._(next|stop|step).*")) {
                throw new TooLarge();
            }
            return Terms.of(
                    Objects.requireNonNull(all.get(name), () -> "nothing says what " + name + " is, in line " + line));
        };
    }
}
