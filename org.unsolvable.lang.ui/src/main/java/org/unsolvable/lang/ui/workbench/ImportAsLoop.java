package org.unsolvable.lang.ui.workbench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.frontend.text.Decoded;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.output.wording.StopWording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.tools.c.CFile;
import org.unsolvable.lang.tools.c.CSettings;
import org.unsolvable.lang.ui.builder.GeneratedResources;
import org.unsolvable.lang.ui.session.LoopFiles;

/** "Import as loop": writes each selected C file as a new .loop file beside it, and opens that. It replaces no file. */
public final class ImportAsLoop extends AbstractHandler {
    private static final String TITLE = "Import as loop";

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            if (Adapters.adapt(selected, IResource.class) instanceof IFile file && CFile.isC(file.getName())) {
                start(file, CSettings.DEFAULT);
            }
        }
        return null;
    }

    private static void start(IFile source, CSettings settings) {
        Job.create(TITLE, (IProgressMonitor monitor) -> run(source, settings, monitor))
                .schedule();
    }

    private static IStatus run(IFile source, CSettings settings, IProgressMonitor monitor) {
        try {
            Decoded saved = LoopFiles.read(source);
            Optional<String> edited = LoopFiles.buffer(source)
                    .filter(buffer -> buffer.isDirty())
                    .map(buffer -> buffer.getDocument().get());
            Optional<Diagnostic> unreadable = saved.refusal().filter(CFile::refuses);
            if (unreadable.isPresent()) {
                return refuse(source, unreadable.get());
            }
            CFile file = new CFile(source.getName(), edited.orElse(saved.text()), settings);
            Budget budget = Budget.of(Duration.ofMinutes(1), monitor::isCanceled, Progress.SILENT);
            List<String> choices = file.entryChoices(budget);
            if (!choices.isEmpty()) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(() -> choose(source, choices));
                return Status.OK_STATUS;
            }
            Parsed<String> loop = file.asLoop(budget);
            if (loop.value().isEmpty()) {
                return refuse(source, loop.diagnostics().get(0));
            }
            Path location = GeneratedResources.location(source)
                    .orElseThrow(() -> new CoreException(Status.error(source.getName() + " is not on a local disk")));
            Siblings.write(location, "", ".loop", loop.value().get().getBytes(StandardCharsets.UTF_8));
            return Status.OK_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        } catch (Stopped stopped) {
            return monitor.isCanceled()
                    ? Status.CANCEL_STATUS
                    : Status.error(source.getName() + " was not imported: " + StopWording.of(stopped));
        }
    }

    private static void choose(IFile source, List<String> functions) {
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(Projects.window().getShell(), new LabelProvider());
        dialog.setTitle(TITLE);
        dialog.setMessage(source.getName() + " has no main. Choose the function to import:");
        dialog.setElements(functions.toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof String function) {
            start(source, CSettings.DEFAULT.withFunction(Optional.of(function)));
        }
    }

    private static IStatus refuse(IFile source, Diagnostic why) {
        String message = source.getName() + ", line " + why.span().line() + ": " + why.message();
        PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(() -> MessageDialog.open(
                        MessageDialog.ERROR, Projects.window().getShell(), TITLE, message, SWT.NONE));
        return Status.OK_STATUS;
    }
}
