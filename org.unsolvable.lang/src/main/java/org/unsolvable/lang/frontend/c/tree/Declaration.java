package org.unsolvable.lang.frontend.c.tree;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.program.Span;

/** What a name stands for. All its uses share this object, which the parser completes as it reads on. */
public final class Declaration {
    /** A static local counts as a global. */
    public enum Kind {
        LOCAL,
        GLOBAL,
        ENUMERATOR,
        TYPE,
        FUNCTION
    }

    /** What the declaration, or the rest of the file, says of it. */
    public enum Trait {
        CONST,
        VOLATILE,
        /** A global that has its storage in this file. */
        DEFINED,
        /** Something in the file assigns it or takes its address. */
        ASSIGNED,
        /** An array with storage of its own, and no parameter: a write to an element changes nothing else. */
        ARRAY,
        /** It hides another of its name. */
        SHADOWS,
        /** A function that promises to have no side effects. */
        PURE,
        /** A function that promises not to return. */
        NO_RETURN
    }

    private final String name;
    private final Kind kind;
    private final CType type;
    private final Span span;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private Optional<CExpression> initialiser = Optional.empty();
    private List<Declaration> parameters = List.of();
    private Optional<String> unmodelled = Optional.empty();

    public Declaration(String name, Kind kind, CType type, Span span) {
        this.name = name;
        this.kind = kind;
        this.type = type;
        this.span = span;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public CType type() {
        return type;
    }

    public Span span() {
        return span;
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public void mark(Trait trait) {
        traits.add(trait);
    }

    public Optional<CExpression> initialiser() {
        return initialiser;
    }

    public void initialise(CExpression value) {
        initialiser = Optional.of(value);
    }

    /** An attribute of a function whose meaning is not modelled. */
    public Optional<String> unmodelled() {
        return unmodelled;
    }

    public void setUnmodelled(String attribute) {
        unmodelled = Optional.of(attribute);
    }

    /** What an earlier declaration of a function says still holds. */
    public void inherit(Declaration earlier) {
        traits.addAll(earlier.traits);
        unmodelled = earlier.unmodelled;
        parameters = earlier.parameters;
    }

    /** Of a function; empty too where its declaration leaves them open. */
    public List<Declaration> parameters() {
        return parameters;
    }

    public void setParameters(List<Declaration> declared) {
        parameters = List.copyOf(declared);
    }
}
