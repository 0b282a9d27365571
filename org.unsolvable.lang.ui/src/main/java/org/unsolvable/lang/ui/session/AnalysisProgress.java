package org.unsolvable.lang.ui.session;

/** The step that an analysis has reached. {@code done} is a rough share of the whole, from 0 to 1. */
public record AnalysisProgress(String name, double done) {}
