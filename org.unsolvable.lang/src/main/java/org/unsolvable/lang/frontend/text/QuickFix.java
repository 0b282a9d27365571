package org.unsolvable.lang.frontend.text;

import java.util.List;

/** Edits to make at once. Their offsets all refer to the text before any of them. */
public record QuickFix(String title, List<Edit> edits) {}
