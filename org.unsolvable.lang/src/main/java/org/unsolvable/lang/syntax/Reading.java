package org.unsolvable.lang.syntax;

import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.resource.XtextResource;

/** The model of a text, with the {@link Source} that it was parsed from. */
public final class Reading extends ParseResult {
    private final Source source;

    Reading(IParseResult result, Source source) {
        super(result.getRootASTElement(), result.getRootNode(), result.hasSyntaxErrors());
        this.source = source;
    }

    public static Reading of(Resource resource) {
        return (Reading) ((XtextResource) resource).getParseResult();
    }

    public Source source() {
        return source;
    }
}
