package org.unsolvable.lang.properties;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.report.formula.NamedFunction;

/** Calls on values that may hold continuous draws. A sum is taken apart, so that each call that stays holds one draw. */
final class CallValues {
    private CallValues() {}

    /** @throws TooLarge if a term of the argument is a product of two draws */
    static Terms of(Transcendental function, Terms argument) {
        if (argument.isNumber()) {
            return Terms.of(Functions.of(NamedFunction.of(function), argument.number()));
        }
        Atom draw = argument.atoms()
                .map(Atom::source)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Terms part = part(argument, draw);
        Terms rest = new Terms(argument.coefficients().entrySet().stream()
                .filter(term -> !part.coefficients().containsKey(term.getKey()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        Function<Transcendental, Terms> own = f -> Terms.of(Atom.of(new Atom.Call(f, part, draw)));
        return switch (function) {
            case SIN ->
                own.apply(Transcendental.SIN)
                        .times(of(Transcendental.COS, rest))
                        .plus(own.apply(Transcendental.COS).times(of(Transcendental.SIN, rest)));
            case COS ->
                own.apply(Transcendental.COS)
                        .times(of(Transcendental.COS, rest))
                        .minus(own.apply(Transcendental.SIN).times(of(Transcendental.SIN, rest)));
            case EXP -> own.apply(Transcendental.EXP).times(of(Transcendental.EXP, rest));
        };
    }

    private static Terms part(Terms argument, Atom draw) {
        Map<List<Atom>, Real> part = new HashMap<>();
        argument.coefficients().forEach((monomial, coefficient) -> {
            Set<Atom> draws = monomial.stream().map(Atom::source).collect(Collectors.toSet());
            if (draws.size() > 1) {
                throw new TooLarge();
            } else if (draws.contains(draw)) {
                part.put(monomial, coefficient);
            }
        });
        return new Terms(part);
    }

    /**
     * Whether two values are the same function of the draws. Calls have identities that their coefficients do not show,
     * so those are compared at a point that meets no coincidence.
     */
    static boolean same(Terms left, Terms right) {
        return left.hasCalls() || right.hasCalls() ? atPoint(left).agrees(atPoint(right)) : left.agrees(right);
    }

    private static Terms atPoint(Terms value) {
        return value.substitute(
                any -> true,
                atom -> atom.call()
                        .map(call -> of(call.function(), atPoint(call.argument())))
                        .orElseGet(() -> Terms.of(
                                Real.of(1 + Math.floorMod(7919 * atom.name().hashCode(), 65_536), 65_537))));
    }
}
