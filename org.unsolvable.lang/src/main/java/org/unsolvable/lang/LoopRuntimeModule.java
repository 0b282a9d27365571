package org.unsolvable.lang;

import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.service.SingletonBinding;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.frontend.FileDiagnostician;
import org.unsolvable.lang.frontend.LoopFileValidator;
import org.unsolvable.lang.frontend.NoLinker;
import org.unsolvable.lang.frontend.ProgramCheck;
import org.unsolvable.lang.frontend.syntax.SourceParser;
import org.unsolvable.lang.output.generator.LoopGenerator;
import org.unsolvable.lang.validation.LoopValidator;

/** Binds the services of the language. */
public class LoopRuntimeModule extends AbstractLoopRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return SourceParser.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return NoLinker.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return XtextResource.class;
    }

    @Override
    public Class<? extends Diagnostician> bindDiagnostician() {
        return FileDiagnostician.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return LoopGenerator.class;
    }

    /** In the shared registry, the validators of two injectors would each report every mistake. */
    @Override
    public EValidator.Registry bindEValidatorRegistry() {
        return new EValidatorRegistryImpl();
    }

    @Override
    @SingletonBinding(eager = true)
    public Class<? extends LoopValidator> bindLoopValidator() {
        return LoopFileValidator.class;
    }

    public ProgramCheck bindProgramCheck() {
        return (parsed, budget) -> ProgramAnalysis.structures(parsed, budget).diagnostics();
    }
}
