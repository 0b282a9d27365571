package org.unsolvable.lang.ir.symbols;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.FormulaDerivative;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.numeric.FormulaValues;
import org.unsolvable.lang.report.numeric.KnownCalls;
import org.unsolvable.lang.report.reason.ConstantMeaning;
import org.unsolvable.lang.report.reason.NamedConstant;

/** The symbols that stand for numbers which are not rational, with their names and what is known of their values. */
public final class Constants {

    private final ScalarSymbols symbols;
    private final Map<Integer, Entry> entries = new TreeMap<>();
    private final Map<String, Scalar> byText = new HashMap<>();
    private final Map<ConstantMeaning, Scalar> byMeaning = new HashMap<>();
    private final Map<Integer, String> names = new TreeMap<>();
    private final Map<Integer, Optional<BigDecimal>> decimals = new HashMap<>();
    private final KnownCalls calls = new KnownCalls();

    /** {@code spelled} says that results show the value in place of the name. */
    private record Entry(
            String wish,
            ConstantMeaning meaning,
            boolean spelled,
            Optional<Formula> value,
            Supplier<Optional<BigDecimal>> decimal) {}

    Constants(ScalarSymbols symbols) {
        this.symbols = symbols;
    }

    /** A number that is shown as its value. Equal formulas have one symbol. */
    public synchronized Scalar spelled(String wish, Formula value) {
        return shared(
                SourceNotation.of(value),
                new Entry(wish, new ConstantMeaning.ValueOf(value), true, Optional.of(value), () -> evaluate(value)));
    }

    /** A number whose value is too long to stand in a result. {@code key} is the same meaning in a normal form, which has one symbol. */
    public synchronized Scalar named(String wish, ConstantMeaning key, ConstantMeaning meaning, Formula value) {
        return byMeaning.computeIfAbsent(key, k -> add(withValue(wish, meaning, value)));
    }

    /** A number without a formula, whose digits may be known. Equal meanings have one symbol. */
    public synchronized Scalar described(String wish, ConstantMeaning meaning, Supplier<Optional<BigDecimal>> decimal) {
        return byMeaning.computeIfAbsent(meaning, k -> add(new Entry(wish, meaning, false, Optional.empty(), decimal)));
    }

    /** The expected value of a function of draws, of which nothing is known. Equal keys have one symbol. */
    public synchronized Scalar mean(String wish, String key, Formula function) {
        return shared(key, withoutValue(wish, new ConstantMeaning.ValueOf(new Formula.Expectation(function))));
    }

    /** A symbol of its own, also where the meaning fits another number too. */
    public synchronized Scalar unknown(String wish, ConstantMeaning meaning) {
        return add(withoutValue(wish, meaning));
    }

    /** What a free branch of the start leaves open. */
    public Scalar afterBranch(Symbols.AfterBranch place) {
        return unknown(place.variable() + "_start", new ConstantMeaning.LeftOpen(place));
    }

    private Entry withValue(String wish, ConstantMeaning meaning, Formula value) {
        return new Entry(wish, meaning, false, Optional.of(value), () -> evaluate(value));
    }

    private static Entry withoutValue(String wish, ConstantMeaning meaning) {
        return new Entry(wish, meaning, false, Optional.empty(), Optional::empty);
    }

    private Scalar shared(String key, Entry entry) {
        return byText.computeIfAbsent(key, k -> add(entry));
    }

    private Scalar add(Entry entry) {
        int symbol = symbols.add(entry.value().orElse(new Formula.Name(entry.wish())));
        entries.put(symbol, entry);
        return Scalar.symbol(symbol);
    }

    public synchronized boolean contains(int symbol) {
        return entries.containsKey(symbol);
    }

    public synchronized Set<Integer> symbols() {
        return Set.copyOf(entries.keySet());
    }

    /** Whether neither a formula nor digits tell its value. */
    synchronized boolean isUnknown(int symbol) {
        return contains(symbol)
                && entries.get(symbol).value().isEmpty()
                && decimal(symbol).isEmpty();
    }

    synchronized Formula formula(int symbol, Spelling spelling) {
        Entry entry = entries.get(symbol);
        return entry.value()
                .filter(value -> entry.spelled() && isShown(value, spelling))
                .orElseGet(() -> new Formula.Name(
                        names.computeIfAbsent(symbol, s -> symbols.names().fresh(entry.wish()))));
    }

    private boolean isShown(Formula value, Spelling spelling) {
        if (value instanceof Formula.Pi) {
            return spelling == Spelling.VALUES && !symbols.isUsersName("pi");
        }
        return switch (spelling) {
            case VALUES -> true;
            case LANGUAGE -> Formulas.parts(value).stream().noneMatch(Constants::isOutsideTheLanguage);
            case NAMES -> false;
        };
    }

    private static boolean isOutsideTheLanguage(Formula part) {
        return part instanceof Formula.SquareRoot
                || part instanceof Formula.Bivariate
                || part instanceof Formula.Ceiling
                || part instanceof Formula.ImaginaryUnit
                || part instanceof Formula.Pi
                || part instanceof Formula.Power power && !(power.exponent() instanceof Formula.Whole)
                || part instanceof Formula.Call call
                        && Stream.of(Transcendental.values())
                                .map(NamedFunction::of)
                                .noneMatch(call.function()::equals);
    }

    /** Those whose name some formula holds. */
    public synchronized List<NamedConstant> written() {
        return List.copyOf(names.keySet()).stream()
                .map(symbol -> new NamedConstant(
                        names.get(symbol),
                        entries.get(symbol).meaning(),
                        entries.get(symbol).value(),
                        decimal(symbol)))
                .toList();
    }

    private Optional<BigDecimal> decimal(int symbol) {
        if (!decimals.containsKey(symbol)) {
            decimals.put(symbol, entries.get(symbol).decimal().get());
        }
        return decimals.get(symbol);
    }

    /** Empty if it holds a parameter or an unknown constant, or can't be told from zero. */
    public synchronized Optional<BigDecimal> evaluate(Formula formula) {
        return evaluate(formula, name -> Optional.empty());
    }

    /** With values for the names that are no constants. */
    public synchronized Optional<BigDecimal> evaluate(Formula formula, Function<String, Optional<BigDecimal>> others) {
        Formula spelledOut = spelledOut(formula);
        return FormulaValues.unlessZero(
                spelledOut,
                name -> symbolNamed(name).map(this::decimal).orElseGet(() -> others.apply(name)),
                calls,
                Budget.unlimited());
    }

    /** A value for a parameter that is special in no way. */
    public static BigDecimal generalValue(String name) {
        return BigDecimal.valueOf(new SplittableRandom(name.hashCode()).nextInt(100_000, 900_000), 6);
    }

    private Formula spelledOut(Formula formula) {
        return Formulas.replace(
                formula,
                part -> Formulas.name(part)
                        .flatMap(this::symbolNamed)
                        .flatMap(symbol -> entries.get(symbol).value())
                        .map(this::spelledOut));
    }

    private Optional<Integer> symbolNamed(String name) {
        return names.keySet().stream()
                .filter(symbol -> names.get(symbol).equals(name))
                .findFirst();
    }

    /** Whether its value may change with the parameter of this name. */
    synchronized boolean mayDependOn(int symbol, String parameter) {
        return entries.get(symbol)
                .value()
                .map(value -> Formulas.names(spelledOut(value)).stream()
                        .anyMatch(name -> name.equals(parameter)
                                || symbolNamed(name)
                                        .filter(inner -> mayDependOn(inner, parameter))
                                        .isPresent()))
                .orElseGet(() -> decimal(symbol).isEmpty());
    }

    /** A constant for its derivative, with a formula where one can be found. */
    synchronized Scalar derivative(int symbol, String parameter) {
        Entry entry = entries.get(symbol);
        String wish = "d_" + entry.wish();
        ConstantMeaning meaning = new ConstantMeaning.DerivativeOf(entry.meaning(), parameter);
        String key = "#" + symbol + "'" + parameter;
        return entry.value()
                .map(this::spelledOut)
                .filter(value -> Formulas.names(value).stream()
                        .allMatch(name -> symbolNamed(name).isEmpty()))
                .flatMap(value -> FormulaDerivative.of(value, parameter))
                .map(slope -> entry.spelled() ? spelled(wish, slope) : shared(key, withValue(wish, meaning, slope)))
                .orElseGet(() -> shared(key, withoutValue(wish, meaning)));
    }

    /** Whether a formula would show it by a name that no formula has held so far. */
    public synchronized boolean needsExplaining(int symbol) {
        return contains(symbol) && !entries.get(symbol).spelled() && !names.containsKey(symbol);
    }
}
