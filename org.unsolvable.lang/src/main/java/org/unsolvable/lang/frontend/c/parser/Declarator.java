package org.unsolvable.lang.frontend.c.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.frontend.c.tree.CExpression;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Declaration;

/** A name with its stars and brackets. In a cast or a prototype the name may be missing. */
final class Declarator {
    /** From the name outwards. */
    private final List<UnaryOperator<CType>> derivations = new ArrayList<>();

    /** The lengths of arrays and the values in braces, which are evaluated although no variable keeps them. */
    final List<CExpression> evaluated = new ArrayList<>();

    Optional<Token> name = Optional.empty();
    List<Declaration> parameters = List.of();
    boolean isArray;

    void pointer() {
        derivations.add(CType::pointer);
    }

    void array() {
        isArray |= derivations.isEmpty();
        pointer();
    }

    void function(List<Declaration> declared) {
        parameters = derivations.isEmpty() ? declared : parameters;
        derivations.add(CType::function);
    }

    /** An attribute has changed the type. */
    void other() {
        derivations.add(type -> CType.OTHER);
    }

    CType type(CType base) {
        CType type = base;
        for (int i = derivations.size() - 1; i >= 0; i--) {
            type = derivations.get(i).apply(type);
        }
        return type;
    }
}
