package org.unsolvable.lang.frontend;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.lowering.ProgramLowering;
import org.unsolvable.lang.frontend.syntax.Dialect;
import org.unsolvable.lang.frontend.syntax.GoalsComment;
import org.unsolvable.lang.frontend.syntax.ParsedModel;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.frontend.validation.ModelValidator;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.program.Goal;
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
        IResourceServiceProvider services = ((XtextResource) resource).getResourceServiceProvider();
        ParsedModel model = ParsedModel.of(resource);
        LoopFile file = (LoopFile) model.root();
        ModelText text = new ModelText(model.source(), Dialect.of(String.valueOf(resource.getURI())));
        List<Mistake> mistakes = new ArrayList<>(model.source().mistakes());
        mistakes.addAll(services.get(ModelValidator.class).mistakes(file, text));
        if (Parsed.hasError(mistakes)) {
            return Parsed.of(Optional.empty(), mistakes);
        }
        Program program = ProgramLowering.lower(file, text);
        List<ScannedText> written = GoalsComment.goals(model.source());
        if (!written.isEmpty()) {
            Parsed<List<Goal>> goals = services.get(GoalReader.class).readComments(written, program);
            mistakes.addAll(goals.mistakes());
            program = program.withGoals(goals.value().orElseThrow());
        }
        return Parsed.of(Optional.of(program), mistakes);
    }
}
