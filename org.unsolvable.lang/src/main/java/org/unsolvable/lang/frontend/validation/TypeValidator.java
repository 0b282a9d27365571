package org.unsolvable.lang.frontend.validation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Declaration;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.loop.Reference;
import org.unsolvable.lang.loop.TypesBlock;
import org.unsolvable.lang.program.NumberSet;

/** Checks the declarations of types. Whether they hold is for the analysis to say. */
final class TypeValidator extends SubjectValidator {
    private static final String UNKNOWN = "unknown-type";
    private static final String ADVICE =
            "a type is Int, Nat, Real, Finite(0, 1), which lists the values, or FiniteRange(0, 9)";
    private static final Map<String, NumberSet> OTHER_NAMES = Map.of(
            "integer",
            NumberSet.INT,
            "z",
            NumberSet.INT,
            "long",
            NumberSet.INT,
            "natural",
            NumberSet.NAT,
            "n",
            NumberSet.NAT,
            "unsigned",
            NumberSet.NAT,
            "r",
            NumberSet.REAL,
            "float",
            NumberSet.REAL,
            "double",
            NumberSet.REAL);

    @Check
    void typeExists(Declaration declaration) {
        Expr type = declaration.getType();
        if (!(declaration.eContainer() instanceof TypesBlock)) {
            // It has a message about its place, and may not be meant as a declaration at all.
            validation().refuse(type);
        } else if (type instanceof Call call) {
            Builtins.type(call.getName()).ifPresentOrElse(known -> countArguments(known, call), () -> unknown(call));
        } else if (!isNumberSet(type)) {
            Mistake mistake = Mistake.error(UNKNOWN, ADVICE, text().span(type));
            refuse(
                    type,
                    meantSet(text().textOf(type)).map(mistake::withReplacement).orElse(mistake));
        }
    }

    @Check
    void oneTypeForEachVariable(LoopFile file) {
        Map<String, Declaration> first = new HashMap<>();
        for (TypesBlock block : EcoreUtil2.typeSelect(file.getItems(), TypesBlock.class)) {
            for (Declaration declaration : EcoreUtil2.typeSelect(block.getItems(), Declaration.class)) {
                String name = Spellings.name(declaration.getVariable().getName());
                Declaration earlier = declaration.getType() instanceof Call || isNumberSet(declaration.getType())
                        ? first.putIfAbsent(name, declaration)
                        : null;
                if (earlier != null) {
                    String message = name + " already has a type, in line "
                            + text().span(earlier).line();
                    reportError("declared-twice", message, declaration.getVariable());
                }
            }
        }
    }

    private static boolean isNumberSet(Expr type) {
        return type instanceof Reference word
                && Builtins.numberSet(word.getName()).isPresent();
    }

    private static Optional<String> meantSet(String written) {
        return Optional.ofNullable(OTHER_NAMES.get(Spellings.name(written).toLowerCase(Locale.ROOT)))
                .map(NumberSet::spelling)
                .or(() -> Spellings.nearest(
                        written,
                        Arrays.stream(NumberSet.values())
                                .map(NumberSet::spelling)
                                .toList()));
    }

    private void unknown(Call call) {
        if (Builtins.numberSet(call.getName()).isPresent()) {
            refuse(
                    call,
                    Mistake.error(UNKNOWN, call.getName() + " takes no arguments", text().span(call))
                            .withReplacement(call.getName()));
            return;
        }
        Mistake mistake = Mistake.error(
                UNKNOWN, "there is no type " + Spellings.quoted(call.getName()) + ": " + ADVICE, text().nameSpan(call));
        List<String> types = Arrays.stream(Builtins.Type.values())
                .map(Builtins.Type::spelling)
                .toList();
        report(Spellings.nearest(call.getName(), types)
                .map(mistake::withReplacement)
                .orElse(mistake));
    }

    private void countArguments(Builtins.Type type, Call call) {
        int given = call.getArguments().size();
        Optional<String> fault =
                switch (type) {
                    case FINITE -> given > 0 ? Optional.empty() : Optional.of("Finite(…) needs at least 1 value");
                    case FINITE_RANGE ->
                        given == 2
                                ? Optional.empty()
                                : Optional.of("FiniteRange(low, high) takes 2 arguments, but has "
                                        + (given == 0 ? "none" : given));
                };
        fault.ifPresent(message -> reportError("argument-count", message, call));
    }
}
