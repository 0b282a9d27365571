package org.unsolvable.lang.output.generator;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.frontend.LoopResources;
import org.unsolvable.lang.output.text.Markdown;
import org.unsolvable.lang.output.text.SolvableLoopFile;
import org.unsolvable.lang.report.Report;

/** The Xtext generator: analyses a loop and emits its two stamped files, or none if it has an error. */
public final class LoopGenerator extends AbstractGenerator {
    @Override
    public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        GeneratorRun run = GeneratorRun.of(context, URI.decode(resource.getURI().lastSegment()));
        String name = run.sourceName();
        if (!OutputFile.isSource(name)) {
            return;
        }
        Report report = run.analyze(
                (options, budget) -> ProgramAnalysis.analyze(LoopResources.parse(resource), options, budget));
        if (report.hasErrors() || run.getCancelIndicator().isCanceled()) {
            return;
        }
        for (OutputFile output : OutputFile.values()) {
            String body =
                    switch (output) {
                        case SOLVABLE_LOOP -> SolvableLoopFile.of(report.first());
                        case INVARIANTS -> Markdown.document(name, report.first());
                    };
            files.generateFile(output.nameFor(name), Stamp.stamped(output, name, body));
        }
    }
}
