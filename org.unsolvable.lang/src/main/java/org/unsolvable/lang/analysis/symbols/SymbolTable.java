package org.unsolvable.lang.analysis.symbols;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Formula;

/** The symbols that scalars hold, by number. It grows as one analysis goes on. */
public final class SymbolTable {
    private final FreshNames names;
    private final List<Formula> formulas = new ArrayList<>();
    private final Map<Integer, Scalar> definitions = new HashMap<>();
    private final Map<Scalar, Scalar> abbreviations = new HashMap<>();
    private final Map<String, Scalar> byMeaning = new HashMap<>();
    private final Map<Integer, Symbols.Constant> constants = new TreeMap<>();

    private final BitSet written = new BitSet();

    public SymbolTable(FreshNames names) {
        this.names = names;
    }

    public FreshNames names() {
        return names;
    }

    public synchronized int add(Formula formula) {
        formulas.add(formula);
        return formulas.size() - 1;
    }

    public synchronized Formula formula(int symbol) {
        written.set(symbol);
        return formulas.get(symbol);
    }

    /** The symbol for a number that can only be described; one description has one symbol. */
    public synchronized Scalar constant(String wish, String meaning) {
        return byMeaning.computeIfAbsent(meaning, key -> newConstant(wish, meaning));
    }

    /** A symbol of its own, also where the description fits another number too. */
    public synchronized Scalar newConstant(String wish, String meaning) {
        String name = names.fresh(wish);
        int symbol = add(new Formula.Name(name));
        constants.put(symbol, new Symbols.Constant(name, meaning, Optional.empty()));
        return Scalar.symbol(symbol);
    }

    public synchronized boolean isConstant(int symbol) {
        return constants.containsKey(symbol);
    }

    public synchronized Set<Integer> constantSymbols() {
        return Set.copyOf(constants.keySet());
    }

    /** Those that some formula holds. */
    public synchronized List<Symbols.Constant> writtenConstants() {
        return constants.keySet().stream()
                .filter(written::get)
                .map(constants::get)
                .toList();
    }

    /** A symbol that stands for a value and is written as it, so that (x0 + y0)⁷ is never multiplied out. */
    public synchronized Scalar abbreviate(Scalar value, Formula formula) {
        return abbreviations.computeIfAbsent(value, key -> {
            int symbol = add(formula);
            definitions.put(symbol, value);
            return Scalar.symbol(symbol);
        });
    }

    /** What the symbol abbreviates, or else the symbol itself. */
    public synchronized Scalar definition(int symbol) {
        return definitions.getOrDefault(symbol, Scalar.symbol(symbol));
    }

    public synchronized boolean abbreviates(int symbol) {
        return definitions.containsKey(symbol);
    }

    /** The value without abbreviations; only so can it be compared with zero. */
    public Scalar expand(Scalar value, Budget budget) {
        return value.numerator().holds(this::abbreviates) || value.denominator().holds(this::abbreviates)
                ? value.substitute(this::definition, budget)
                : value;
    }
}
