package org.unsolvable.lang.ui.session;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.unsolvable.lang.frontend.text.Decoded;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/** The one instance of the language that editors and builders share, since starting Xtext takes a while. */
public final class Language {
    public static final LoopLanguage SHARED = new LoopLanguage();

    private Language() {}

    /** Reads no more of a stream than a loop may hold, and finds its encoding. */
    public static Decoded decode(InputStream content) throws IOException {
        return LoopLanguage.decode(content.readNBytes(LoopLanguage.MOST_BYTES + 1));
    }

    /** Present while the file is open in an editor. */
    public static Optional<ITextFileBuffer> buffer(IFile file) {
        return Optional.ofNullable(
                ITextFileBufferManager.DEFAULT.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE));
    }

    public static Decoded read(IFile file) throws CoreException {
        try (InputStream content = file.getContents(true)) {
            return decode(content);
        } catch (IOException e) {
            throw new CoreException(Status.error(file.getName() + " could not be read", e));
        }
    }
}
