package org.unsolvable.lang.tools.editor;

import java.util.List;
import org.unsolvable.lang.frontend.text.Edit;

/** The edits that rename a variable or a parameter, or why there are none. */
public sealed interface Renaming {
    record Done(List<Edit> edits) implements Renaming {}

    /** The reason is a sentence for the user. */
    record Refused(String reason) implements Renaming {}
}
