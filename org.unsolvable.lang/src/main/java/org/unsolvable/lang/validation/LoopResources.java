package org.unsolvable.lang.validation;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.unsolvable.lang.analysis.Analysis;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.lowering.ProgramLowering;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.source.Parsed;
import org.unsolvable.lang.syntax.Reading;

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
        return ProgramLowering.lower(Reading.of(resource));
    }

    /** Runs Xtext's validation, and returns all that the validator found. */
    public static Structure validate(Resource resource, Budget budget) {
        Validation validation = new Validation(budget);
        resource.eAdapters().add(validation);
        try {
            ((XtextResource) resource)
                    .getResourceServiceProvider()
                    .getResourceValidator()
                    .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
            return validation.structure();
        } finally {
            resource.eAdapters().remove(validation);
        }
    }

    public static Report analyze(Resource resource, Options options, Budget budget) {
        Parsed<Program> parsed = parse(resource);
        if (parsed.value().isEmpty()) {
            return Report.failed(options.degree().orElse(options.defaultDegree()), parsed.diagnostics());
        }
        Report report = Analysis.analyze(parsed.value().get(), options, budget);
        return new Report(
                withWarnings(parsed, report.structure()),
                report.degree(),
                report.stopped(),
                report.symbols(),
                report.assumptions(),
                report.closedForms(),
                report.goals(),
                report.invariants(),
                report.solvableLoop(),
                report.claims(),
                joined(parsed, report.diagnostics()));
    }

    static Structure structure(Resource resource, Budget budget) {
        Parsed<Program> parsed = parse(resource);
        return parsed.value()
                .map(program -> withWarnings(parsed, Analysis.structure(program, budget)))
                .orElseGet(() -> Structure.failed(parsed.diagnostics()));
    }

    private static Structure withWarnings(Parsed<Program> parsed, Structure found) {
        return new Structure(
                found.probabilistic(),
                found.variables(),
                found.parameters(),
                found.edges(),
                joined(parsed, found.diagnostics()));
    }

    private static List<Diagnostic> joined(Parsed<Program> parsed, List<Diagnostic> later) {
        return Stream.concat(parsed.diagnostics().stream(), later.stream()).toList();
    }
}
