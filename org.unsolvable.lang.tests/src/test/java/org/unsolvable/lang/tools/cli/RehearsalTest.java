package org.unsolvable.lang.tools.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class RehearsalTest {
    /** One that failed early would still be silent, and load nothing. */
    @Test
    void itGoesThroughAWholeAnalysis() {
        assertTrue(Rehearsal.run().contains("x + y = "), Rehearsal.run());
    }
}
