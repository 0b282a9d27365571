package org.unsolvable.lang.frontend.c.parser;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.frontend.c.tree.CExpression;
import org.unsolvable.lang.frontend.c.tree.CStatement;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Declaration;
import org.unsolvable.lang.program.Span;

/** A name with its stars and brackets. In a cast or a prototype the name may be missing. */
final class Declarator {
    /** From the name outwards. */
    private final List<UnaryOperator<CType>> derivations = new ArrayList<>();

    /** The lengths of arrays and the values in braces, which are evaluated although no variable keeps them. */
    final List<CExpression> evaluated = new ArrayList<>();

    final Set<String> attributes = new LinkedHashSet<>();

    /** The place of a length that may have a side effect. */
    Optional<Span> effect = Optional.empty();

    Optional<Token> name = Optional.empty();
    List<Declaration> parameters = List.of();
    boolean isArray;

    /** Whether a value in its braces names the part that it is for. */
    boolean designated;

    private Optional<Span> effectInValue = Optional.empty();

    void value(Optional<Span> effectIn) {
        effectInValue = effectInValue.or(() -> effectIn);
    }

    /** A refusal, if there may be one: C need not evaluate a value that a later one overrides, or one too many. */
    List<CStatement> skippableEffect(int values) {
        return effectInValue.filter(span -> designated || values > 1 && !takesAnyNumber()).stream()
                .<CStatement>map(span -> new CStatement.Outside("a side effect in a value that C may skip", span))
                .toList();
    }

    private boolean takesAnyNumber() {
        return isArray && derivations.size() == 1 && evaluated.isEmpty();
    }

    void pointer() {
        derivations.add(CType::pointer);
    }

    void array(Optional<Span> effectInLength) {
        effect = effect.or(() -> effectInLength);
        isArray |= derivations.isEmpty();
        pointer();
    }

    void function(List<Declaration> declared) {
        parameters = derivations.isEmpty() ? declared : parameters;
        derivations.add(CType::function);
    }

    /** glibc gives some functions a variant of their own name, as in __isoc99_scanf and fopen64. */
    void linkAs(List<Token> label) {
        String text = CReader.spelling(label).replaceAll("[\" ]", "");
        String own = name.map(token -> token.image).orElse("");
        if (derivations.isEmpty() || !(text.startsWith("_") && text.contains(own) || text.equals(own + "64"))) {
            attributes.add("asm");
        }
    }

    CType type(CType base) {
        CType type = base;
        for (int i = derivations.size() - 1; i >= 0; i--) {
            type = derivations.get(i).apply(type);
        }
        return type;
    }
}
