package org.unsolvable.lang.frontend.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

class DecoderTest {
    private static final String TEXT = "# café – 5 €\nwhile true:\n    größe = 2×größe²\nend\n";

    private static Optional<String> refusal(byte[] bytes) {
        return Decoder.decode(bytes).refusal().map(Diagnostic::code);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void findsTheEncoding(Charset charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + TEXT).getBytes(charset);
        assertEquals(new Decoded(TEXT, charset, mark, Optional.empty()), Decoder.decode(bytes));
    }

    @Test
    void anEmptyFileIsAnEmptyText() {
        assertEquals(new Decoded("", StandardCharsets.UTF_8, false, Optional.empty()), Decoder.decode(new byte[0]));
    }

    @Test
    void damagedUtf8IsRefusedAtItsPlace() {
        byte[] bytes = "x = β\n# caf?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        Diagnostic refusal = Decoder.decode(bytes).refusal().orElseThrow();
        assertEquals("encoding", refusal.code());
        assertEquals(new Span(11, 1, 2), refusal.span());
    }

    @Test
    void binaryFilesAreRefused() {
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        assertEquals(Optional.of("binary-file"), refusal(noise));
        assertEquals(Optional.of("binary-file"), refusal(new byte[100]));
        assertEquals(Optional.of("binary-file"), refusal("PK\3\4\24\0\0\0\10\0".getBytes(StandardCharsets.US_ASCII)));
    }

    @Test
    void oneZeroByteDoesNotMakeATextBinary() {
        assertEquals(
                TEXT + "\0",
                Decoder.decode((TEXT + "\0").getBytes(StandardCharsets.UTF_8)).text());
    }

    @Test
    void hugeFilesAreRefused() {
        assertEquals(Optional.of(Diagnostic.LIMIT), refusal(new byte[TextLimits.BYTES + 1]));
    }
}
