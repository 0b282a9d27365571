package org.unsolvable.lang.frontend.ast;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.unsolvable.lang.frontend.syntax.Dialect;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.NameUses;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Item;
import org.unsolvable.lang.program.Span;

/** The text behind a model: its names, and where each element stands. */
public final class ModelText {
    private final ScannedText source;
    private final Dialect dialect;
    private final NameUses names;
    private final Set<String> namesOfPi;

    public ModelText(ScannedText source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
        this.names = NameUses.of(source, dialect);
        this.namesOfPi = names.namesOfPi();
    }

    public ScannedText source() {
        return source;
    }

    public Dialect dialect() {
        return dialect;
    }

    public NameUses names() {
        return names;
    }

    public boolean isVariable(String name) {
        return names.variables().contains(name);
    }

    public boolean isPi(String name) {
        return namesOfPi.contains(name);
    }

    public Span span(EObject element) {
        INode node = NodeModelUtils.findActualNodeFor(element);
        // No node ends in blanks, so its total end is its end, and is quicker to find.
        return source.index().span(source.origin() + node.getOffset(), source.origin() + node.getTotalEndOffset());
    }

    /** The name before the bracket. */
    public Span nameSpan(Call call) {
        Span span = span(call);
        return new Span(span.offset(), call.getName().length(), span.line());
    }

    public String textOf(EObject element) {
        return source.textOf(span(element));
    }

    /** A simple statement as a whole, or the head of a block. */
    public Line firstLine(Item item) {
        return source.lines().get(source.lineAt(span(item).offset()));
    }
}
