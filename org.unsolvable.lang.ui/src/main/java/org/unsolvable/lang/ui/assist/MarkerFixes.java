package org.unsolvable.lang.ui.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.ui.problems.Markers;
import org.unsolvable.lang.ui.session.Language;
import org.unsolvable.lang.ui.session.Messages;
import org.unsolvable.lang.ui.session.Session;

/** Quick Fix in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator {
    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return fixes(marker).map(Resolution::new).toArray(IMarkerResolution[]::new);
    }

    private static Stream<Fix> fixes(IMarker marker) {
        if (Markers.code(marker).equals(Diagnostic.DEFECTIVE)) {
            return Stream.of(Fix.GENERATE);
        }
        try {
            IFile file = (IFile) marker.getResource();
            Optional<ITextFileBuffer> buffer = Language.buffer(file);
            String text = buffer.isPresent()
                    ? buffer.get().getDocument().get()
                    : Language.read(file).text();
            return matching(marker, Language.SHARED.parse(text).mistakes()).map(fix -> Fix.editing(fix, text));
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
            return Stream.empty();
        }
    }

    static boolean isFixable(IMarker marker, Session session) {
        List<Mistake> mistakes =
                session.state().messages().map(Messages::mistakes).orElse(List.of());
        return Markers.code(marker).equals(Diagnostic.DEFECTIVE)
                || matching(marker, mistakes).findAny().isPresent();
    }

    private static Stream<QuickFix> matching(IMarker marker, List<Mistake> mistakes) {
        return mistakes.stream()
                .filter(mistake -> mistake.diagnostic().code().equals(Markers.code(marker)))
                .filter(mistake -> mistake.diagnostic().span().offset() == MarkerUtilities.getCharStart(marker))
                .flatMap(mistake -> mistake.fixes().stream());
    }

    private record Resolution(Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            try {
                IWorkbenchPage page =
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
                Optional.ofNullable(Adapters.adapt(IDE.openEditor(page, marker), ITextEditor.class))
                        .ifPresent(fix.action());
            } catch (PartInitException e) {
                StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            }
        }
    }
}
