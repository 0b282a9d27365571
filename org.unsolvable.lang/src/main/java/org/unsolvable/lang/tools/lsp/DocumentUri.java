package org.unsolvable.lang.tools.lsp;

import com.google.common.net.PercentEscaper;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A document's URI, spelt as the editor spells it. */
record DocumentUri(String text) {
    /** As in RFC 8089, localhost is the same as no host. */
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://localhost(?=/))?(/.*)");

    /** Some editors leave spaces, brackets and accents unescaped. */
    private static final PercentEscaper UNESCAPED = new PercentEscaper("-._~!$&'()*+,;=:@/%", false);

    /** Empty unless the URI names a file that this computer can have. */
    Optional<Path> file() {
        Matcher uri = FILE.matcher(text);
        try {
            return uri.matches()
                    ? Optional.of(Path.of(URI.create("file:" + escaped(uri.group(1)))))
                            .filter(path -> path.getFileName() != null)
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static String escaped(String path) {
        return UNESCAPED.escape(path).replaceAll("%(?!\\p{XDigit}{2})", "%25");
    }

    /** The same for all spellings of one file. */
    DocumentUri canonical() {
        return file().map(path -> new DocumentUri(path.normalize().toUri().toString()))
                .orElse(this);
    }

    /** Its ending tells a {@code .prob} file, also under another scheme, such as that of an editor's diff. */
    String fileName() {
        return file().map(path -> path.getFileName().toString())
                .orElseGet(() -> text.replaceFirst("(?s)[?#].*", "").replaceFirst("(?s).*[/:](?=.)", ""));
    }
}
