package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.output.text.Answers;
import org.unsolvable.lang.output.text.ProgramText;

/** The word {@code observe} begins a statement only where no name could stand. */
class ObserveWordTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            observe = 1; while true:; observe += 1; end @ 0
            x, observe = 0, 1; while observe > x:; x = x +; observe; end @ 0
            types; observe : Nat; end; for i in range(observe):; x = i; end @ 0
            observe = Bernoulli(1/2); observe observe == 1 @ 1
            x = 0; while x < 3:; if x == 1: observe (x > 0); end; observe !(x == 5); x += 1; end @ 2
            """)
    void itIsANameWhereverOneFits(String program, int observations) {
        assertEquals(
                observations,
                Loops.program(Answers.text(program)).observations().size());
    }

    @Test
    void itIsFormattedAndWrittenBack() {
        String tidy = Answers.text("x = Bernoulli(1/2); observe x == 1");
        String untidy = Answers.text("x = Bernoulli(1/2);    observe   x==1");
        assertEquals(tidy, Edit.apply(LoopText.of(untidy).format("    "), untidy));
        assertEquals(tidy, ProgramText.of(Loops.program(tidy)));
    }
}
