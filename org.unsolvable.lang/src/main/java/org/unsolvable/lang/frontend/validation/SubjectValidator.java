package org.unsolvable.lang.frontend.validation;

import com.google.common.base.Throwables;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.text.Mistake;

/** The base of the validators that {@link ModelValidator} runs. Their messages are mistakes, which carry fixes. */
abstract class SubjectValidator extends AbstractDeclarativeValidator {
    /** Only {@code LoopFileValidator} is registered, or Xtext would report each mistake twice. */
    @Override
    public void register(EValidatorRegistrar registrar) {
        // Nothing to register.
    }

    /** A goal's model lies in no resource, and so has no language. */
    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    /** Xtext would swallow a NullPointerException, and so accept a file that was not checked. */
    @Override
    protected void handleExceptionDuringValidation(Throwable failure) {
        Throwables.throwIfUnchecked(failure);
        throw new IllegalStateException(failure);
    }

    final Validation validation() {
        return (Validation) getContext().get(Validation.class);
    }

    final ModelText text() {
        return validation().text();
    }

    final void report(Mistake mistake) {
        validation().add(mistake);
    }

    final void reportError(String code, String message, EObject element) {
        report(Mistake.error(code, message, text().span(element)));
    }

    /** Reports a mistake that makes what lies within the element meaningless, so that it gets no second message. */
    final void refuse(EObject element, Mistake mistake) {
        report(mistake);
        validation().refuse(element);
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
