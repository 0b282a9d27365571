package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Formula;

/** A loop with numbers for its parameters and start symbols, and a way for its stars to fall. */
final class Trial {
    private static final Pattern MOMENT = Pattern.compile("E\\((.*)\\)( at iteration 0)?");
    private static final Pattern START = Pattern.compile("the value of (\\w+) after the branch in line (\\d+).*");
    private static final Pattern TRUNCATED =
            Pattern.compile("the (central )?moment of order (\\d+) of TruncNormal\\(.*, (-?\\d+), (-?\\d+)\\)");
    private static final Pattern TANGENT = Pattern.compile("tan\\((.*)\\)");
    private static final int MOST_ATTEMPTS = 100;

    /** A variable that the report gives no start symbol starts here, so that a hidden use of its start shows. */
    private static final Terms POISON = Terms.of(new BigFraction(7919, 13));

    /** How the symbols get their values, and how the stars fall. */
    enum Style {
        /** Large values that meet no coincidence; every star goes both ways. */
        GENERIC,
        /** Values like 0 and ±1, which show a missing assumption; a star looks at the state, as an adversary would. */
        SPECIAL
    }

    private final EnteredLoop program;
    private final LoopReport report;
    private final Map<String, Terms> numbers = new TreeMap<>();
    private final Machine machine;
    private final long salt;
    private final Map<Boolean, Run> runs = new HashMap<>();

    private Trial(EnteredLoop program, LoopReport report, Style style, Dice dice) {
        this.program = program;
        this.report = report;
        Stream.concat(report.structure().parameters().stream(), report.symbols().start().values().stream())
                .forEach(name -> numbers.put(name, Terms.of(number(name, style, dice))));
        salt = dice.random().nextLong();
        machine = new Machine(
                new ExpressionValues(this::symbol),
                style == Style.GENERIC ? world -> BigFraction.ONE_HALF : this::peek);
    }

    /** With values that respect the report's assumptions. */
    static Optional<Trial> of(EnteredLoop program, LoopReport report, Style style, Dice dice) {
        return Stream.generate(() -> new Trial(program, report, style, dice))
                .limit(MOST_ATTEMPTS)
                .filter(trial -> report.assumptions().stream()
                        .noneMatch(a -> a instanceof Assumption.Comparison c
                                && c.equation().relation() == Relation.NOT_EQUAL
                                && trial.value(c.equation().left())
                                        .equals(trial.value(c.equation().right()))))
                .findFirst();
    }

    /** By the generators' convention, p and q are probabilities whose sum is one too, and r is positive. */
    private static BigFraction number(String name, Style style, Dice dice) {
        boolean probability = name.equals("p") || name.equals("q");
        if (style == Style.SPECIAL) {
            return probability
                    ? new BigFraction(dice.between(0, 3), 6)
                    : new BigFraction(dice.between(name.equals("r") ? 1 : -2, 3), dice.pick(1, 1, 1, 2));
        }
        BigFraction size = new BigFraction(dice.between(1_000, 30_000), probability ? 65_537 : 1);
        return probability || name.equals("r") || dice.chance(50) ? size : size.negate();
    }

    private BigFraction peek(World world) {
        long mixed = (world.values().hashCode() + salt) * 0x9E3779B97F4A7C15L;
        return mixed < 0 ? BigFraction.ONE : BigFraction.ZERO;
    }

    /** The run that the results speak of: where the guard is left aside, they must hold without it too. */
    Run run() {
        boolean aside = report.diagnostics().stream().anyMatch(d -> d.code().equals("guard-left-aside"));
        return run(!aside && !(program.guard() instanceof Condition.Free));
    }

    Run run(boolean guarded) {
        return runs.computeIfAbsent(guarded, key -> new Run(program, machine, () -> start(program.start()), key));
    }

    /** Stars in the start fall one way only, since the report names what they lead to. */
    private Worlds start(List<Statement> statements) {
        Map<String, Terms> before = new HashMap<>();
        for (Structure.Variable variable : report.structure().variables()) {
            String symbol = report.symbols().start().get(variable.name());
            before.put(variable.name(), symbol == null ? POISON : symbol(symbol));
        }
        return new Machine(machine.symbols(), this::peek).run(statements, Worlds.certain(new World(before, List.of())));
    }

    /** Another loop in the same symbols. */
    Run runOf(EnteredLoop other) {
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
            numbers.put(name, constant(constant.meaning()));
        }
        return numbers.get(name);
    }

    private Terms constant(String meaning) {
        Matcher moment = MOMENT.matcher(meaning);
        Matcher start = START.matcher(meaning);
        Matcher truncated = TRUNCATED.matcher(meaning);
        if (moment.matches()) {
            Expression operand = Oracle.expression(moment.group(1));
            return run().at(moment.group(2) == null ? 1 : 0)
                    .orElseThrow(TooLarge::new)
                    .expected(world -> value(operand, world));
        } else if (start.matches()) {
            return start(upTo(Integer.parseInt(start.group(2)), program.start()))
                    .expected(world -> world.values().get(start.group(1)));
        } else if (!truncated.matches()) {
            return machine.symbols()
                    .of(Oracle.expression(TANGENT.matcher(meaning).replaceAll("sin(2*($1))/(1 + cos(2*($1)))")));
        }
        BigFraction low = new BigFraction(Integer.parseInt(truncated.group(3)));
        BigFraction high = new BigFraction(Integer.parseInt(truncated.group(4)));
        BigFraction centre =
                truncated.group(1) == null ? BigFraction.ZERO : low.add(high).divide(2);
        return new Law.Interval(low.subtract(centre), high.subtract(centre))
                .moment(Integer.parseInt(truncated.group(2)));
    }

    /** Ends with the whole branch that begins in this line. */
    private static List<Statement> upTo(int line, List<Statement> statements) {
        List<Statement> kept = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Assignment assignment
                    && assignment.span().line() < line) {
                kept.add(assignment);
            } else if (statement instanceof Statement.Branch branch
                    && branch.condition().span().line() <= line) {
                kept.add(
                        branch.condition().span().line() == line
                                ? branch
                                : new Statement.Branch(
                                        branch.condition(), upTo(line, branch.then()), upTo(line, branch.otherwise())));
            }
        }
        return kept;
    }

    @Override
    public String toString() {
        return numbers.toString();
    }
}
