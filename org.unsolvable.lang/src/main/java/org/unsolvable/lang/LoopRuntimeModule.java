package org.unsolvable.lang;

import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.xtext.parser.IParser;
import org.unsolvable.lang.syntax.SourceParser;

/** Binds the services of the language. */
public class LoopRuntimeModule extends AbstractLoopRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return SourceParser.class;
    }

    /** In the shared registry, the validators of two injectors would each report every mistake. */
    @Override
    public EValidator.Registry bindEValidatorRegistry() {
        return new EValidatorRegistryImpl();
    }
}
