package org.unsolvable.lang.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.nio.charset.Charset;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.ui.harness.WorkbenchCase;
import org.unsolvable.lang.ui.session.LoopFiles;

class EncodingTest extends WorkbenchCase {
    private static final String TEXT = "# déjà vu\n" + SQUARES.replace("2*y", "2×y");

    @ParameterizedTest
    @CsvSource({
        "a.prob,UTF-8,false,LF",
        "a.loop,UTF-8,true,CRLF",
        "a.loop,UTF-16LE,true,CRLF",
        "a.loop,UTF-16BE,true,LF",
        "a.prob,UTF-16LE,false,LF",
        "a.loop,windows-1252,false,CR"
    })
    void opensMarksAndSaves(String name, String charset, boolean mark, String lineEnd) throws CoreException {
        String text = TEXT.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        IFile file = write(name, ((mark ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
        ITextEditor editor = assertInstanceOf(LoopEditor.class, open(file));
        assertEquals(text, document(editor).get());
        awaitEqual(List.of("x", "y"), () -> annotated(editor, "org.eclipse.ui.workbench.texteditor.warning"));

        replace(editor, "vu", "β");
        editor.doSave(new NullProgressMonitor());
        settle();
        assertEquals(text.replace("vu", "β"), LoopFiles.read(file).text());
        assertEquals(mark, LoopFiles.read(file).byteOrderMark());
        page().closeEditor(editor, false);
        assertEquals(text.replace("vu", "β"), document(open(file)).get());
    }
}
