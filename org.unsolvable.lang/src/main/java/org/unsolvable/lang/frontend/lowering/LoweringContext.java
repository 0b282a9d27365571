package org.unsolvable.lang.frontend.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.unsolvable.lang.frontend.syntax.Dialect;
import org.unsolvable.lang.frontend.syntax.NameUses;
import org.unsolvable.lang.frontend.syntax.ParsedModel;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Group;
import org.unsolvable.lang.loop.Term;
import org.unsolvable.lang.program.Span;

/** The text behind a model, and the mistakes found in it so far. */
final class LoweringContext {
    private final ScannedText source;
    private final NameUses names;
    private final Set<String> namesOfPi;
    private final List<Mistake> mistakes;

    LoweringContext(ParsedModel reading, Dialect dialect) {
        source = reading.source();
        names = NameUses.of(source, dialect);
        namesOfPi = names.namesOfPi();
        mistakes = new ArrayList<>(source.mistakes());
        if (reading.hasSyntaxErrors()) {
            throw new IllegalStateException("The grammar refuses what the checks of its lines let through.");
        }
    }

    ScannedText source() {
        return source;
    }

    NameUses names() {
        return names;
    }

    boolean isPi(String name) {
        return namesOfPi.contains(name);
    }

    Span span(EObject element) {
        INode node = NodeModelUtils.findActualNodeFor(element);
        // A node's total stretch is known at once, and only ever begins with blanks.
        return source.index().span(node.getOffset(), node.getTotalEndOffset());
    }

    /** The name before the bracket. */
    Span nameSpan(Call call) {
        Span span = span(call);
        return new Span(span.offset(), call.getName().length(), span.line());
    }

    String text(EObject element) {
        return source.textOf(span(element));
    }

    void add(Mistake mistake) {
        mistakes.add(mistake);
    }

    void error(String code, String message, EObject element) {
        add(Mistake.error(code, message, span(element)));
    }

    /** Whether no more mistakes will be listed, so that costly fixes are of no use. */
    boolean isFull() {
        return mistakes.size() - source.mistakes().size() > TextLimits.MESSAGES;
    }

    <T> Parsed<T> result(Optional<T> value) {
        return Parsed.of(value, mistakes);
    }

    static Term withoutBrackets(Term term) {
        Term inner = term;
        while (inner instanceof Group group) {
            inner = group.getInner();
        }
        return inner;
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
