package org.unsolvable.lang.frontend.validation;

import com.google.common.base.Throwables;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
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

    @Override
    protected MethodWrapper createMethodWrapper(AbstractDeclarativeValidator instance, Method method) {
        return new DirectCall(instance, method);
    }

    final Validation validation() {
        return Validation.current();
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

    /**
     * Calls a check. Xtext's own way swallows a NullPointerException, and so would accept a file that was not checked.
     * It also sets and clears thread-local state for each call, which takes longer than the checks do.
     */
    private static final class DirectCall extends MethodWrapper {
        DirectCall(AbstractDeclarativeValidator instance, Method method) {
            super(instance, method);
            method.setAccessible(true);
        }

        @Override
        public void invoke(State state) {
            try {
                getMethod().invoke(getInstance(), state.currentObject);
            } catch (InvocationTargetException e) {
                Throwables.throwIfUnchecked(e.getCause());
                throw new IllegalStateException(e);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
