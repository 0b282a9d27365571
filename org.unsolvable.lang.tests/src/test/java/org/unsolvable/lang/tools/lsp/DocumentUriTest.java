package org.unsolvable.lang.tools.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentUriTest {
    @ParameterizedTest
    @CsvSource({
        "file:///a/b.prob, /a/b.prob, b.prob",
        "file:/a/b.loop, /a/b.loop, b.loop",
        "FILE://LocalHost/a/b%20c.loop, /a/b c.loop, b c.loop",
        "file:///a/[1] 5%+#.loop, /a/[1] 5%+#.loop, [1] 5%+#.loop",
        "file:///, , /",
        "untitled:Untitled-1, , Untitled-1",
        "git:/a/b.prob?ref=x/y, , b.prob"
    })
    void namesItsFile(String text, String file, String name) {
        DocumentUri uri = new DocumentUri(text);
        assertEquals(Optional.ofNullable(file).map(Path::of), uri.file());
        assertEquals(name, uri.fileName());
    }
}
