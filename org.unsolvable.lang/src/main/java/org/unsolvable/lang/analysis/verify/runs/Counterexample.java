package org.unsolvable.lang.analysis.verify.runs;

/** A state that a real run reaches, for some values of the parameters and start symbols, and where a test fails. */
public record Counterexample(int iteration, RunState state, Interpreter run) {
    /** Whether every run was followed up to here, so that none fails sooner. */
    public boolean exhaustive() {
        return iteration == 0 || run.isExhaustive();
    }
}
