package org.unsolvable.lang.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.frontend.text.Decoded;
import org.unsolvable.lang.ui.session.LoopFiles;

/** Has Eclipse read a loop in the encoding that the command line finds for it. */
public final class EncodingDescriber implements ITextContentDescriber {
    @Override
    public int describe(InputStream content, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            Decoded decoded = LoopFiles.decode(content);
            Charset charset = decoded.charset();
            boolean utf16 = charset.equals(StandardCharsets.UTF_16LE) || charset.equals(StandardCharsets.UTF_16BE);
            // Eclipse keeps a mark out of the text, and writes it back, only for the charset named plain UTF-16.
            description.setProperty(
                    IContentDescription.CHARSET, decoded.byteOrderMark() && utf16 ? "UTF-16" : charset.name());
            if (decoded.byteOrderMark()) {
                mark(charset).ifPresent(mark -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark));
            }
        }
        return VALID;
    }

    private static Optional<byte[]> mark(Charset charset) {
        return Optional.ofNullable(Map.of(
                        StandardCharsets.UTF_8, IContentDescription.BOM_UTF_8,
                        StandardCharsets.UTF_16LE, IContentDescription.BOM_UTF_16LE,
                        StandardCharsets.UTF_16BE, IContentDescription.BOM_UTF_16BE)
                .get(charset));
    }

    @Override
    public int describe(Reader content, @Nullable IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
