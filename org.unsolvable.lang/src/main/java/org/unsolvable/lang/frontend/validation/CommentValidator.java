package org.unsolvable.lang.frontend.validation;

import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.syntax.DegreeComment;
import org.unsolvable.lang.loop.LoopFile;

/** Checks the comment that sets the degree. */
final class CommentValidator extends SubjectValidator {
    @Check
    void degree(LoopFile file) {
        DegreeComment.of(text().source()).mistakes().forEach(this::report);
    }
}
