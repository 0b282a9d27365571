package org.unsolvable.lang.tools.editor;

import java.util.List;
import org.unsolvable.lang.program.Span;

/** A statement or a block. {@code selection} is the part of {@code span} to select. */
public record OutlineNode(String label, Kind kind, Span span, Span selection, List<OutlineNode> children) {
    /** Each arm of a branch is a node of its own. */
    public enum Kind {
        TYPES,
        DECLARATION,
        LOOP,
        BRANCH,
        CLAIM,
        ASSUMPTION,
        JUMP,
        ASSIGNMENT
    }
}
