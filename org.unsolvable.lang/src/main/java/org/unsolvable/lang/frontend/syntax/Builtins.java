package org.unsolvable.lang.frontend.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;

/** The names that have a meaning without being keywords: types, draws, functions, E and pi. */
public final class Builtins {
    public static final String EXPECTATION = "E";
    public static final Set<String> PI = Set.of("pi", "π");

    /** The functions, as messages and proposals spell them. */
    public static final List<String> FUNCTIONS = Stream.concat(
                    Arrays.stream(StandardFunction.values()).map(StandardFunction::spelling),
                    Arrays.stream(Transcendental.values()).map(Builtins::spelling))
            .toList();

    /** As results spell them, so that those can be copied into a file. */
    private static final Map<String, StandardFunction> SYMPY_NAMES = Map.of(
            "Max",
            StandardFunction.MAX,
            "Min",
            StandardFunction.MIN,
            "Abs",
            StandardFunction.ABS,
            "ceiling",
            StandardFunction.CEIL);

    /** What a declaration may say of a variable. */
    public enum Type {
        FINITE("Finite"),
        FINITE_RANGE("FiniteRange");

        private final String spelling;

        Type(String spelling) {
            this.spelling = spelling;
        }

        public String spelling() {
            return spelling;
        }
    }

    private Builtins() {}

    public static Optional<Type> type(String spelling) {
        return Arrays.stream(Type.values())
                .filter(type -> type.spelling.equals(spelling))
                .findFirst();
    }

    public static Optional<NumberSet> numberSet(String spelling) {
        return Arrays.stream(NumberSet.values())
                .filter(set -> set.spelling().equals(spelling))
                .findFirst();
    }

    public static Optional<DistributionName> distribution(String name) {
        for (DistributionName distribution : DistributionName.values()) {
            if (distribution.spelling().equals(name)) {
                return Optional.of(distribution);
            }
        }
        return name.equals("DistExp") ? Optional.of(DistributionName.EXPONENTIAL) : Optional.empty();
    }

    public static Optional<Transcendental> function(String name) {
        for (Transcendental function : Transcendental.values()) {
            String spelling = spelling(function);
            if (name.equals(spelling) || name.equals(spelling.toLowerCase(Locale.ROOT))) {
                return Optional.of(function);
            }
        }
        return Optional.empty();
    }

    public static Optional<StandardFunction> standardFunction(String name) {
        return Arrays.stream(StandardFunction.values())
                .filter(function -> function.spelling().equals(name))
                .findFirst()
                .or(() -> Optional.ofNullable(SYMPY_NAMES.get(name)));
    }

    public static boolean isFunction(String name) {
        return function(name).isPresent() || standardFunction(name).isPresent();
    }

    /** Whether it is a function of two or more arguments. */
    public static boolean joins(String name) {
        return standardFunction(name).filter(StandardFunction::joins).isPresent();
    }

    /** How a draw is written, as in {@code Beta(a, b[, scale])}. */
    public static String signature(DistributionName distribution) {
        List<String> names = distribution.argumentNames();
        int needed = distribution.fewestArguments();
        String arguments = String.join(", ", names);
        if (distribution.mostArguments() > names.size()) {
            arguments += ", …";
        } else if (needed < names.size()) {
            arguments = String.join(", ", names.subList(0, needed)) + "[, "
                    + String.join(", ", names.subList(needed, names.size())) + "]";
        }
        return distribution.spelling() + "(" + arguments + ")";
    }

    private static String spelling(Transcendental function) {
        return switch (function) {
            case SIN -> "Sin";
            case COS -> "Cos";
            case EXP -> "Exp";
        };
    }
}
