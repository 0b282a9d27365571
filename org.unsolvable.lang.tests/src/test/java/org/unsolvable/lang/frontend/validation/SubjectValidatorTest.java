package org.unsolvable.lang.frontend.validation;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.unsolvable.lang.LoopStandaloneSetup;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.syntax.Dialect;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.loop.LoopFactory;

class SubjectValidatorTest {
    /** An element that no parser made has no place, so its check fails with the exception that Xtext would swallow. */
    @Test
    void aCheckThatFailsDoesNotPassForOneThatFoundNothing() {
        ModelValidator validator = LoopStandaloneSetup.start().getInstance(ModelValidator.class);
        ModelText text = new ModelText(ScannedText.of(""), Dialect.LOOP);
        assertThrows(NullPointerException.class, () -> validator.mistakes(LoopFactory.eINSTANCE.createTruth(), text));
    }
}
