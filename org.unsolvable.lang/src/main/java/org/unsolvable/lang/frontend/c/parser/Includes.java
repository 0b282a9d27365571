package org.unsolvable.lang.frontend.c.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** Defines the macros of the headers that a file includes, and knows which names they leave in doubt. */
final class Includes {
    private static final String ASSERT = "assert.h";

    private final Library library;
    private final Macros macros;
    private final List<Diagnostic> notes;
    private final Map<String, Headers.Header> included = new HashMap<>();
    private final Set<String> opaque = new HashSet<>();
    private final Set<String> released = new HashSet<>();
    private Optional<String> unread = Optional.empty();

    Includes(Library library, Macros macros, List<Diagnostic> notes) {
        this.library = library;
        this.macros = macros;
        this.notes = notes;
        define(Headers.predefined(library.longBits()));
    }

    boolean hasUnread() {
        return unread.isPresent();
    }

    void include(String written, Span span) {
        String name = written.replaceAll("[<>\"]", "");
        Optional<Headers.Header> header = Headers.standard(name);
        if (header.isEmpty()) {
            unread = Optional.of(written);
            released.clear();
            notes.add(Diagnostic.warning(
                    "c-include", written + " is not read; if the code needs it, analyse the output of 'cc -E'", span));
        } else if (included.putIfAbsent(name, header.get()) == null || name.equals(ASSERT)) {
            released.removeIf(one -> one.matches(header.get().others()));
            define(header.get());
            library.definitions(name).forEach(this::define);
        }
        if (name.equals(ASSERT) && macros.has("NDEBUG")) {
            define("assert(...) ((void) 0)");
            notes.add(Diagnostic.warning(
                    "c-ndebug", "NDEBUG is defined here, so assert(…) is neither evaluated nor checked", span));
        }
    }

    /** An opaque macro stands for itself, so that the parser sees its name. */
    private void define(Headers.Header header) {
        header.definitions().lines().forEach(this::define);
        Stream.of(header.opaque().split(" ")).filter(name -> !name.isEmpty()).forEach(name -> {
            define(name + " " + name);
            opaque.add(name);
        });
    }

    private void define(String definition) {
        List<Token> tokens = new ArrayList<>(CReader.tokens(definition));
        tokens.removeIf(token -> token.kind == CGrammarConstants.BLANK || token.kind == CGrammarConstants.EOF);
        macros.define(tokens.get(0), tokens.subList(1, tokens.size()));
    }

    /** The file has taken the name for itself, by {@code #define} or {@code #undef}. */
    void release(String name) {
        opaque.remove(name);
        released.add(name);
    }

    boolean isDefined(Token name) {
        if (!macros.has(name.image)) {
            requireNoValue(name);
        }
        return macros.has(name.image);
    }

    /** A name that is left in a condition counts as 0, unless the real compiler may have replaced it. */
    void requireNoValue(Token token) {
        String name = token.image;
        if (opaque.contains(name)) {
            throw Refusal.outside("the value of the macro " + name, token.span);
        } else if (!released.contains(name)) {
            Optional<String> source = included.entrySet().stream()
                    .filter(header -> name.matches(header.getValue().others()))
                    .map(header -> "<" + header.getKey() + ">")
                    .sorted()
                    .findFirst()
                    .or(() -> unread)
                    .or(() -> Optional.of("the compiler or its library")
                            .filter(any -> Headers.isReserved(name, !included.isEmpty())));
            if (source.isPresent()) {
                throw Refusal.unknown(
                        source.get() + " may define " + name
                                + "; #define or #undef it above this line, or analyse the output of 'cc -E'",
                        token.span);
            }
        }
    }
}
