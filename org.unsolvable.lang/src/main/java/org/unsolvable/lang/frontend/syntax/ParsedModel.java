package org.unsolvable.lang.frontend.syntax;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.resource.XtextResource;

/** The model of a text, with the {@link ScannedText} that it was parsed from. */
public final class ParsedModel extends ParseResult {
    private final ScannedText source;

    ParsedModel(IParseResult result, ScannedText source) {
        super(result.getRootASTElement(), result.getRootNode(), result.hasSyntaxErrors());
        this.source = source;
    }

    public static ParsedModel of(Resource resource) {
        return (ParsedModel) ((XtextResource) resource).getParseResult();
    }

    public EObject root() {
        if (hasSyntaxErrors()) {
            throw new IllegalStateException("The grammar refuses what the checks of its lines let through.");
        }
        return getRootASTElement();
    }

    public ScannedText source() {
        return source;
    }
}
