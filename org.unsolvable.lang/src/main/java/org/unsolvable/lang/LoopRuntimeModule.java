package org.unsolvable.lang;

import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.unsolvable.lang.generator.LoopGenerator;
import org.unsolvable.lang.syntax.SourceParser;
import org.unsolvable.lang.validation.FileDiagnostician;
import org.unsolvable.lang.validation.NoLinker;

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
}
