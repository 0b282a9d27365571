package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.PlainLoop;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Formula;

/** A loop with numbers for its parameters and start symbols, and a way for its stars to fall. */
final class Trial {
    private static final int MOST_ATTEMPTS = 100;

    /** A variable that the report gives no start symbol starts here, so that a hidden use of its start shows. */
    private static final Terms POISON = Terms.of(new BigFraction(7919, 13));

    /** How the symbols get their values, and how the stars fall. */
    enum Style {
        /** Large values that meet no coincidence; every star goes both ways. */
        GENERIC,
        /** The same with values of a few units, whose exponentials and integrals can be computed. */
        MODERATE,
        /** Values like 0 and ±1, which show a missing assumption; a star looks at the state, as an adversary would. */
        SPECIAL
    }

    private final PlainLoop program;
    private final LoopReport report;
    private final Map<String, Terms> numbers = new TreeMap<>();
    private final Machine machine;
    private final Style style;
    private final long salt;
    private final Map<Boolean, Run> runs = new HashMap<>();

    private Trial(PlainLoop program, LoopReport report, Style style, Dice dice, Map<String, Terms> typed) {
        this.program = program;
        this.report = report;
        this.style = style;
        Stream.concat(report.structure().parameters().stream(), report.symbols().start().values().stream())
                .forEach(name -> numbers.put(name, Terms.of(number(name, style, dice))));
        numbers.putAll(typed);
        salt = dice.random().nextLong();
        machine = new Machine(
                new ExpressionValues(this::symbol), style != Style.SPECIAL ? world -> Real.of(1, 2) : this::peek);
    }

    /**
     * With values that respect the report's assumptions: one trial for each start that the declared types allow, or none
     * if no such values were found.
     */
    static List<Trial> of(PlainLoop program, LoopReport report, Style style, Dice dice) {
        return typedStarts(program, report).stream()
                .flatMap(typed -> Stream.generate(() -> new Trial(program, report, style, dice, typed))
                        .limit(MOST_ATTEMPTS)
                        .filter(trial -> new Assumptions(trial::value).areMet(report.assumptions())
                                && !trial.meetsReportedPole())
                        .findFirst()
                        .stream())
                .toList();
    }

    /** Where the report warns that a divisor may be zero, its results are those of the other runs. */
    private boolean meetsReportedPole() {
        if (report.termination().filter(found -> !found.faults().isEmpty()).isEmpty()
                || report.structure().probabilistic()) {
            return false;
        }
        try {
            run().at(Agreement.LAST_ITERATION);
            return false;
        } catch (ArithmeticException pole) {
            return true;
        }
    }

    private static List<Map<String, Terms>> typedStarts(PlainLoop program, LoopReport report) {
        ExpressionValues plain = new ExpressionValues(name -> fail("a type holds the name " + name));
        List<Map<String, Terms>> starts = List.of(Map.of());
        for (Program.Type type : program.types()) {
            String symbol = report.symbols().start().get(type.variable().name());
            List<Terms> listed = type.values().stream().map(plain::of).toList();
            List<Terms> allowed = type.range()
                    ? IntStream.rangeClosed(listed.get(0).whole(), listed.get(1).whole())
                            .mapToObj(Terms::of)
                            .toList()
                    : listed;
            if (symbol != null) {
                starts = starts.stream()
                        .flatMap(earlier -> allowed.stream().map(value -> {
                            Map<String, Terms> longer = new HashMap<>(earlier);
                            longer.put(symbol, value);
                            return longer;
                        }))
                        .toList();
            }
        }
        return starts;
    }

    /** By the generators' convention, p and q are probabilities whose sum is one too, and r is positive. */
    private static BigFraction number(String name, Style style, Dice dice) {
        boolean probability = name.equals("p") || name.equals("q");
        if (style == Style.SPECIAL) {
            return probability
                    ? new BigFraction(dice.between(0, 3), 6)
                    : new BigFraction(dice.between(name.equals("r") ? 1 : -2, 3), dice.pick(1, 1, 1, 2));
        }
        BigFraction size = new BigFraction(
                dice.between(1_000, 30_000), probability ? 65_537 : style == Style.MODERATE ? 4_099 : 1);
        return probability || name.equals("r") || dice.chance(50) ? size : size.negate();
    }

    private Real peek(World world) {
        long mixed = (new TreeMap<>(world.values()).toString().hashCode() + salt) * 0x9E3779B97F4A7C15L;
        return Real.of(mixed < 0 ? 1 : 0);
    }

    /** The same trial with one parameter a little off. The constants that hold it follow. */
    Trial nudged(String parameter, Real by) {
        Map<String, Terms> moved = new HashMap<>(numbers);
        report.symbols().constants().forEach(constant -> moved.remove(constant.name()));
        moved.merge(parameter, Terms.of(by), Terms::plus);
        return new Trial(program, report, style, new Dice(new Random(salt)), moved);
    }

    /** Whether its values meet no coincidence. */
    boolean isGeneric() {
        return style != Style.SPECIAL;
    }

    /** The run that the results speak of: where the guard is left aside, they must hold without it too. */
    Run run() {
        return run(report.structure().guard() != Guard.LEFT_ASIDE && !(program.guard() instanceof Condition.Free));
    }

    Run run(boolean guarded) {
        return runs.computeIfAbsent(guarded, key -> new Run(program, machine, () -> start(program.start()), key));
    }

    /** Stars in the start fall one way only, since the report names what they lead to. */
    Worlds start(List<Statement> statements) {
        Map<String, Terms> before = new HashMap<>();
        for (Structure.Variable variable : report.structure().variables()) {
            String symbol = report.symbols().start().get(variable.name());
            before.put(variable.name(), symbol == null ? POISON : symbol(symbol));
        }
        return new Machine(machine.symbols(), this::peek).run(statements, Worlds.certain(new World(before, List.of())));
    }

    /** Another loop in the same symbols. */
    Run runOf(PlainLoop other) {
        return new Run(
                other, machine, () -> machine.run(other.start(), Worlds.certain(new World(Map.of(), List.of()))), true);
    }

    /** What a result must hold for: the distribution, or in a deterministic loop each single state. */
    List<Worlds> cases(Worlds worlds) {
        return report.structure().probabilistic()
                ? List.of(worlds)
                : worlds.all().stream().map(Worlds::certain).toList();
    }

    Terms value(Formula formula) {
        return FormulaValues.of(formula, this::symbol);
    }

    Terms value(Formula closedForm, int n) {
        return FormulaValues.of(
                closedForm, name -> name.equals(report.symbols().counter()) ? Terms.of(n) : symbol(name));
    }

    Terms value(Expression expression, World world) {
        return machine.symbols().in(world).of(expression);
    }

    Terms symbol(String name) {
        if (!numbers.containsKey(name)) {
            Symbols.Constant constant = report.symbols().constants().stream()
                    .filter(c -> c.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("the report does not say what " + name + " is"));
            numbers.put(name, new Constants(this, program).value(constant));
        }
        return numbers.get(name);
    }

    @Override
    public String toString() {
        return numbers.toString();
    }
}
