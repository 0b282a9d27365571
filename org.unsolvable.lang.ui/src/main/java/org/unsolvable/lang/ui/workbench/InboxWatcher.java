package org.unsolvable.lang.ui.workbench;

import java.io.IOException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.unsolvable.lang.ui.launch.Inbox;

/** Opens what later launchers ask for. It polls, since Java's watch service takes up to ten seconds on macOS. */
final class InboxWatcher extends Job {
    private static final long POLL_MILLIS = 300;

    private final Inbox inbox =
            new Inbox(ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath());

    InboxWatcher() {
        super("Waiting for files to open");
        setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            try {
                inbox.takeAll().forEach(InboxWatcher::serve);
                schedule(POLL_MILLIS);
            } catch (IOException e) {
                ILog.get().error("Files can no longer be opened from the command line", e);
            }
        }
        return Status.OK_STATUS;
    }

    private static void serve(Inbox.Request request) {
        // In a job of its own, since it may have to wait for a build.
        request.target()
                .ifPresent(path -> Job.create("Opening " + path, monitor -> {
                            Startup.openOutside(path);
                        })
                        .schedule());
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            Shell shell = Projects.window().getShell();
            shell.setMinimized(false);
            shell.forceActive();
        });
    }
}
