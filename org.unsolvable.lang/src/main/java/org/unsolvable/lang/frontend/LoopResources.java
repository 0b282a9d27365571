package org.unsolvable.lang.frontend;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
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

    /** Nothing is read from a file. The name's ending tells the {@link Dialect}. */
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

    /** Validates the resource's model, and lowers it if it has no error. */
    public static Parsed<Program> parse(Resource resource) {
        return ((XtextResource) resource)
                .getResourceServiceProvider()
                .get(ProgramReader.class)
                .read(ParsedModel.of(resource), Dialect.of(String.valueOf(resource.getURI())));
    }
}
