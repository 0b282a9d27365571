package org.unsolvable.lang.output.generator;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.frontend.LoopResources;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.output.text.Markdown;
import org.unsolvable.lang.output.text.SolvableLoopFile;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.report.Report;

/** The Xtext generator: analyses a loop and emits its two stamped files, or none if it has an error. */
public final class LoopGenerator extends AbstractGenerator {
    @Override
    public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        GeneratorRun run = GeneratorRun.of(context, URI.decode(resource.getURI().lastSegment()));
        if (OutputFile.isSource(run.sourceName())) {
            emit(LoopResources.parse(resource), files, run);
        }
    }

    /** The rest of the work, where an editor or a builder has lowered the resource already. */
    static void emit(Parsed<Program> parsed, IFileSystemAccess2 files, GeneratorRun run) {
        String name = run.sourceName();
        Report report = run.analyze((options, budget) -> ProgramAnalysis.analyze(parsed, options, budget));
        if (report.hasErrors() || run.getCancelIndicator().isCanceled()) {
            return;
        }
        for (OutputFile output : OutputFile.values()) {
            String body =
                    switch (output) {
                        case SOLVABLE_LOOP -> SolvableLoopFile.of(report);
                        case INVARIANTS -> Markdown.document(name, report);
                    };
            files.generateFile(output.nameFor(name), Stamp.stamped(output, name, body));
        }
    }
}
