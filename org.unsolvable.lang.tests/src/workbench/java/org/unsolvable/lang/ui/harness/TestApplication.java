package org.unsolvable.lang.ui.harness;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Starts the IDE, runs the tests on its UI thread, and exits with 0 only if some ran and all passed. */
public final class TestApplication implements IApplication {
    private final Tally tally = new Tally();

    @Override
    public Object start(IApplicationContext context) throws Exception {
        TestableObject workbench = PlatformUI.getTestableObject();
        workbench.setTestHarness(() -> {
            workbench.testingStarting();
            try {
                workbench.runTest(this::runTests);
            } finally {
                workbench.testingFinished();
            }
        });
        ide().start(context);
        System.out.println(tally);
        // Eclipse would otherwise open a dialog about the exit status.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return tally.succeeded() ? EXIT_OK : Integer.valueOf(1);
    }

    @Override
    public void stop() {}

    private static IApplication ide() throws CoreException {
        return (IApplication) Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench")
                .getConfigurationElements()[0]
                .getChildren("run")[0]
                .createExecutableExtension("class");
    }

    private void runTests() {
        Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(testClasses())
                                .configurationParameter(
                                        "junit.jupiter.testclass.order.default",
                                        "org.junit.jupiter.api.ClassOrderer$OrderAnnotation")
                                .build(),
                        tally);
    }

    private static List<ClassSelector> testClasses() {
        Pattern wanted = Pattern.compile(System.getProperty("unsolvable.tests", ""));
        return Collections.list(Platform.getBundle("org.unsolvable.lang.tests").findEntries("org", "*Test.class", true))
                .stream()
                .map(url -> url.getPath().replaceAll("^/|\\.class$", "").replace('/', '.'))
                .filter(wanted.asPredicate())
                .sorted()
                .map(DiscoverySelectors::selectClass)
                .toList();
    }
}
