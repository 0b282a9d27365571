package org.unsolvable.lang.frontend.validation;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.unsolvable.lang.frontend.lowering.ProgramLowering;
import org.unsolvable.lang.frontend.syntax.Dialect;
import org.unsolvable.lang.frontend.syntax.ParsedModel;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Program;

/** Turns a text into an Xtext resource, and a resource into what the rest of the product works on. Thread-safe. */
public final class LoopResources {
    private final Provider<XtextResource> resources;

    @Inject
    LoopResources(Provider<XtextResource> resources) {
        this.resources = resources;
    }

    /** The name is only a label: nothing is read from a file. */
    public Resource load(String fileName, String text) {
        XtextResource resource = resources.get();
        resource.setURI(URI.createURI(URI.encodeSegment(fileName, false).replace(":", "%3A")));
        try {
            resource.load(new LazyStringInputStream(text), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }

    public static Parsed<Program> parse(Resource resource) {
        return ProgramLowering.lower(ParsedModel.of(resource), Dialect.of(String.valueOf(resource.getURI())));
    }
}
