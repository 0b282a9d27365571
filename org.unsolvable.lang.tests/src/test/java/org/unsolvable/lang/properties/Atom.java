package org.unsolvable.lang.properties;

import java.util.Optional;
import org.unsolvable.lang.program.Transcendental;

/** A factor of a monomial: a symbol, or a call on one continuous draw. Its name tells it from all others. */
record Atom(String name, Optional<Call> call) implements Comparable<Atom> {
    /** The argument holds no symbol but {@code draw}. */
    record Call(Transcendental function, Terms argument, Atom draw) {}

    static Atom symbol(String name) {
        return new Atom(name, Optional.empty());
    }

    static Atom of(Call call) {
        return new Atom(call.function() + "(" + call.argument() + ")", Optional.of(call));
    }

    /** The symbol that it is, or that it is a call on. */
    Atom source() {
        return call.map(Call::draw).orElse(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Atom atom && name.equals(atom.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public int compareTo(Atom other) {
        return name.compareTo(other.name);
    }

    @Override
    public String toString() {
        return name;
    }
}
