package org.unsolvable.lang.frontend.text;

import java.nio.charset.Charset;
import java.util.Optional;
import org.unsolvable.lang.program.Diagnostic;

/** A file as text, without its byte-order mark. With a refusal, the text serves only to show the place. */
public record Decoded(String text, Charset charset, boolean byteOrderMark, Optional<Diagnostic> refusal) {}
