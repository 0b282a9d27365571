package org.unsolvable.lang.frontend.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.unsolvable.lang.loop.LoopPackage;

/** Loads the grammar that the build compiled, without the injector that Xtext's own provider needs. */
final class CompiledGrammar extends GrammarProvider {
    private static final String FILE = "Loop.xtextbin";

    CompiledGrammar() {
        super(null, null);
    }

    @Override
    public Grammar getGrammar(Object requestor) {
        ResourceSet set = new ResourceSetImpl();
        Resource resource = new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI(FILE));
        set.getResources().add(resource);
        // The registries of EMF are shared, and not thread-safe.
        synchronized (EPackage.Registry.INSTANCE) {
            set.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
            set.getPackageRegistry().put(LoopPackage.eNS_URI, LoopPackage.eINSTANCE);
            try (InputStream in = LoopPackage.class.getResourceAsStream("/org/unsolvable/lang/" + FILE)) {
                resource.load(in, Map.of());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            // A proxy that is resolved on first use would be changed by whichever thread parses first.
            EcoreUtil.resolveAll(resource);
        }
        return (Grammar) resource.getContents().get(0);
    }
}
