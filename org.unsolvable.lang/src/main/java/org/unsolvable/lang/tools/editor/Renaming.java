package org.unsolvable.lang.tools.editor;

import java.util.List;
import org.unsolvable.lang.frontend.text.Edit;

/** The edits that rename a variable or a parameter, or why there are none. */
public sealed interface Renaming {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R done(Done done);

        R refused(Refused refused);
    }

    record Done(List<Edit> edits) implements Renaming {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.done(this);
        }
    }

    /** The reason is a sentence for the user. */
    record Refused(String reason) implements Renaming {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.refused(this);
        }
    }
}
