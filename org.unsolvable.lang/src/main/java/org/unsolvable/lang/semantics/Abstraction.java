package org.unsolvable.lang.semantics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;

/**
 * What one engine wants to see of a program's steps, and what it knows. The meaning of each step is in {@link SymbolicExecution} alone.
 * The defaults follow every step as it is written, and decide a test only if the path has already made it.
 */
public interface Abstraction {
    /** Stands for all the nodes that a slice does not tell apart. */
    int OUTSIDE = -1;

    /** When a new symbol gets its value. */
    enum Role {
        /** Before the execution begins, and for good. */
        FIXED,
        /** During the execution, independently of the draws. */
        CHOSEN,
        /** By a draw, or in view of one. */
        DRAWN;

        /** That of a symbol which is added in this role. */
        public SymbolTable.Kind kind() {
            return switch (this) {
                case FIXED -> SymbolTable.Kind.CONSTANT;
                case CHOSEN -> SymbolTable.Kind.TEMPORARY;
                case DRAWN -> SymbolTable.Kind.DRAWN;
            };
        }
    }

    /** Whether a path ends as it comes to this node. */
    boolean stopsAt(int node);

    /** Throws {@code Stopped} if so many paths are too many. */
    void limit(int paths);

    /** A symbol that nothing else uses. */
    int fresh(Role role, boolean whole);

    boolean isWhole(int symbol);

    /** Empty if it is too large to follow; it then becomes a value of which nothing is known. */
    Optional<Polynomial<Rational>> substitute(
            Polynomial<Rational> polynomial, Map<Integer, Polynomial<Rational>> values);

    /** Whether it is a different value each time that the path is taken. */
    default boolean varies(int symbol) {
        return true;
    }

    /** The symbol for a temporary of the graph. No path passes a node twice, so its own number will do. */
    default int symbol(int temporary, Role role) {
        return temporary;
    }

    /** The first node from this one on that matters, or {@link #OUTSIDE}. */
    default int target(int node) {
        return node;
    }

    /** Whether the value of the symbol before the node matters. */
    default boolean needs(int node, int symbol) {
        return true;
    }

    default boolean followsClaims() {
        return false;
    }

    /** An equivalent, in the form in which paths are to hold it. */
    default Fact normal(Fact fact) {
        return fact.rounded(this::isWhole);
    }

    /** Whether the fact holds whatever the path, so that no path need list it. */
    default boolean holds(Fact fact) {
        return fact.equals(Fact.TRUE);
    }

    /** Whether the fact follows from a path condition, by more than its form. */
    default boolean follows(Fact fact, SymbolicState path) {
        return false;
    }

    /** Whether the node tests what an operation needs, and every run passes. */
    default boolean alwaysPasses(int node) {
        return false;
    }

    /** Offers a fact that an operation needs. Gives whether it {@link #holds} from now on. */
    default boolean assumes(Fact fact) {
        return false;
    }

    /** The probabilities of a choice on this path, which it may refuse. */
    default void check(Node.Mixture mixture, List<Polynomial<Rational>> probabilities) {}

    /** The values of the symbols of a definition, if it computes them itself from these operands. */
    default Optional<Map<Integer, Polynomial<Rational>>> values(
            Definition definition, List<Polynomial<Rational>> operands) {
        return Optional.empty();
    }

    /** Present where a scheduler resolves the star at this node. */
    default Optional<Boolean> star(int node) {
        return Optional.empty();
    }

    /** Likewise for {@code x = *}. */
    default Optional<Rational> value(Definition.Arbitrary arbitrary) {
        return Optional.empty();
    }

    /** A draw with at most so many values becomes a choice among them. {@code next} is the node after it. */
    default int mostListedValues(Definition.Draw draw, int next) {
        return 0;
    }

    /** Whether the location and the scale are taken out of a draw with these arguments. */
    default boolean standardises(Definition.Draw draw) {
        return false;
    }

    /** What becomes of the comparison of a uniform draw with a threshold. */
    enum ThresholdMode {
        /** It stays a test. */
        TESTED,
        /** It becomes a coin where both sides are possible, and no run is left out. */
        EXACT_COINS,
        /** It becomes a coin, and runs of probability zero may be left out. */
        ALMOST_SURE_COINS
    }

    default ThresholdMode thresholds() {
        return ThresholdMode.TESTED;
    }

    /** Whether the comparison of a {@code DiscreteUniform} draw that is not listed becomes a coin. No run is left out by that. */
    default boolean cutsRanges() {
        return false;
    }

    /** 1 or −1 if the value has that sign, and may be divided by. */
    default OptionalInt sign(Polynomial<Rational> value) {
        return value.isConstant() && !value.isZero()
                ? OptionalInt.of(value.lead().coefficient().signum())
                : OptionalInt.empty();
    }

    /**
     * For a loop whose head is no stop: the state in any of its iterations. The loop is then followed for one more, of whose
     * probabilities nothing is claimed. Empty if the run simply goes on.
     */
    default Optional<Summary> summary(int head, SymbolicState path) {
        return Optional.empty();
    }

    /** New values, in new {@code symbols} that meet the fact. */
    record Summary(Map<Integer, Polynomial<Rational>> values, List<Integer> symbols, Fact fact) {}
}
