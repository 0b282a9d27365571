package org.unsolvable.lang.semantics;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;

/** A path so far: the values of the symbols, and its path condition. A symbol without a value stands for itself. */
public final class SymbolicState {
    final Map<Integer, Polynomial<Rational>> values = new HashMap<>();
    final Set<Fact> tests = new LinkedHashSet<>();
    final List<Fact> definitions = new ArrayList<>();
    final List<Definition.Draw> draws = new ArrayList<>();
    final List<Polynomial<Rational>> decisions = new ArrayList<>();
    final Set<Path.Trait> traits = EnumSet.noneOf(Path.Trait.class);

    /** By their operands, so that a % 2 and a // 2 share one quotient. */
    final Map<List<Polynomial<Rational>>, Definition.Division> divisions = new HashMap<>();

    /** Likewise the values of functions, by their definitions for the symbol 0. */
    final Map<Definition.Application, Polynomial<Rational>> applications = new HashMap<>();

    /** The symbols that depend on a draw. */
    final Set<Integer> drawn = new HashSet<>();

    /** The uniform draws on which nothing but values depends so far, so that they can still be split. */
    final Map<Integer, Definition.Draw> splittable = new HashMap<>();

    /** The draws that were made from one of the {@link RangePieces}. */
    final List<Definition.Draw> pieces = new ArrayList<>();

    /** The heads of the summarised loops that it is in. */
    final NavigableSet<Integer> summarised = new TreeSet<>();

    private Polynomial<Rational> probability = Polynomials.ONE;

    SymbolicState copy() {
        SymbolicState copy = new SymbolicState();
        copy.values.putAll(values);
        copy.tests.addAll(tests);
        copy.definitions.addAll(definitions);
        copy.draws.addAll(draws);
        copy.decisions.addAll(decisions);
        copy.traits.addAll(traits);
        copy.divisions.putAll(divisions);
        copy.applications.putAll(applications);
        copy.drawn.addAll(drawn);
        copy.splittable.putAll(splittable);
        copy.pieces.addAll(pieces);
        copy.summarised.addAll(summarised);
        copy.probability = probability;
        return copy;
    }

    public Polynomial<Rational> value(int symbol) {
        return values.getOrDefault(symbol, Polynomials.variable(symbol));
    }

    public List<Fact> pathCondition() {
        return Stream.concat(tests.stream(), definitions.stream()).toList();
    }

    /** That of a value which is chosen here, and so in view of the draws so far. */
    public Abstraction.Role roleOfChoice() {
        return draws.isEmpty() ? Abstraction.Role.CHOSEN : Abstraction.Role.DRAWN;
    }

    boolean isDrawn(Polynomial<Rational> value) {
        return !drawn.isEmpty() && value.holds(drawn::contains);
    }

    /** Notes that the rest of the path depends on these values. */
    void dependOn(Stream<Polynomial<Rational>> read) {
        if (!splittable.isEmpty() && read.anyMatch(this::isDrawn)) {
            splittable.clear();
        }
    }

    SymbolicState pass(Fact test) {
        tests.addAll(test.conjuncts());
        dependOn(test.polynomials());
        return this;
    }

    void weigh(Polynomial<Rational> chance) {
        probability = probability.times(chance);
        dependOn(Stream.of(chance));
    }

    Path end(Location from, int end, Optional<Node> last, SymbolTable names) {
        SortedMap<Integer, Polynomial<Rational>> updates = new TreeMap<>(values);
        updates.entrySet()
                .removeIf(update -> names.kind(update.getKey()) == SymbolTable.Kind.TEMPORARY
                        || update.getValue().equals(Polynomials.variable(update.getKey())));
        return new Path(
                from,
                end,
                last,
                List.copyOf(tests),
                List.copyOf(definitions),
                updates,
                probability,
                List.copyOf(draws),
                List.copyOf(decisions),
                traits);
    }
}
