package org.unsolvable.lang;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;

/** Registers the language with EMF and creates its injector. */
public class LoopStandaloneSetup extends LoopStandaloneSetupGenerated {
    /** One at a time, as the registries of EMF are shared and not thread-safe. */
    public static Injector start() {
        synchronized (EPackage.Registry.INSTANCE) {
            return new LoopStandaloneSetup().createInjectorAndDoEMFRegistration();
        }
    }
}
