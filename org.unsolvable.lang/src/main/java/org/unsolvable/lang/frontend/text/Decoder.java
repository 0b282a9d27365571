package org.unsolvable.lang.frontend.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** Finds the encoding of a file: that of its byte-order mark, or else UTF-16, UTF-8 or Windows-1252. */
public final class Decoder {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char REPLACEMENT = '\uFFFD';

    private Decoder() {}

    public static Decoded decode(byte[] bytes) {
        if (bytes.length > TextLimits.BYTES) {
            return refused(TextLimits.tooLong());
        }
        Decoded decoded = byMark(bytes).orElseGet(() -> byContent(bytes));
        if (isBinary(decoded.text()) && isBinary(ColourCodes.removedFrom(decoded.text()))) {
            String message = "this is not a text file: a loop is written as plain text";
            return refused(Diagnostic.error("binary-file", message, Span.START));
        }
        return decoded;
    }

    private static Optional<Decoded> byMark(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(strictly(bytes, 3, StandardCharsets.UTF_8));
        } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(strictly(bytes, 4, Charset.forName("UTF-32LE")));
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(strictly(bytes, 4, Charset.forName("UTF-32BE")));
        } else if (startsWith(bytes, 0xFF, 0xFE)) {
            return Optional.of(strictly(bytes, 2, StandardCharsets.UTF_16LE));
        } else if (startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(strictly(bytes, 2, StandardCharsets.UTF_16BE));
        }
        return Optional.empty();
    }

    private static Decoded byContent(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        // In UTF-16, each space, digit and operator has a zero byte, always on the same side.
        if (Math.abs(zeros[0] - zeros[1]) > bytes.length / 8) {
            return strictly(bytes, 0, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        Decoded utf8 = strictly(bytes, 0, StandardCharsets.UTF_8);
        // Damaged UTF-8 must not pass for Windows-1252, in which β would silently become Î².
        if (utf8.refusal().isEmpty() || hasUnicodeOutsideComments(utf8.text())) {
            return utf8;
        }
        return new Decoded(new String(bytes, WINDOWS_1252), WINDOWS_1252, false, Optional.empty());
    }

    private static Decoded strictly(byte[] bytes, int mark, Charset charset) {
        String text = new String(bytes, mark, bytes.length - mark, charset);
        CharBuffer valid = CharBuffer.allocate(bytes.length);
        Optional<Diagnostic> refusal = Optional.empty();
        if (charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes, mark, bytes.length - mark), valid, true)
                .isError()) {
            String message = "the file is in " + charset.name() + ", but these bytes are not: type the character"
                    + " again, and save the file as UTF-8";
            refusal = Optional.of(Diagnostic.error(
                    "encoding", message, LineIndex.of(text).span(valid.position(), valid.position() + 1)));
        }
        return new Decoded(text, charset, mark > 0, refusal);
    }

    private static boolean hasUnicodeOutsideComments(String text) {
        return text.lines()
                .anyMatch(line -> line.chars().takeWhile(c -> c != '#').anyMatch(c -> c > 0x7F && c != REPLACEMENT));
    }

    /** A stray control character in a text gets a message at its place instead. */
    private static boolean isBinary(String text) {
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
        }
        return controls > 1 + text.length() / 20;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static Decoded refused(Diagnostic why) {
        return new Decoded("", StandardCharsets.UTF_8, false, Optional.of(why));
    }
}
