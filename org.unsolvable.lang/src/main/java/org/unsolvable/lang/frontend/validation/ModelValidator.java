package org.unsolvable.lang.frontend.validation;

import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.text.Mistake;

/** Runs all checks of placement and meaning. A model that passes can be lowered. Thread-safe. */
@Singleton
@ComposedChecks(
        validators = {
            PlacementValidator.class,
            TypeValidator.class,
            AssignmentValidator.class,
            ExprValidator.class,
            ClaimValidator.class,
            RangeValidator.class,
            CallValidator.class,
            NameValidator.class,
            CounterValidator.class,
            CommentValidator.class
        })
public final class ModelValidator extends SubjectValidator {
    private final Map<EClass, List<MethodWrapper>> checks = new ConcurrentHashMap<>();

    /** The mistakes in an element and in all within it. */
    public List<Mistake> mistakes(EObject root, ModelText text) {
        Map<Object, Object> context = new HashMap<>();
        DiagnosticChain unused = new BasicDiagnostic();
        return new Validation(text).run(root, element -> validate(element, unused, context));
    }

    /** Xtext finds them in no fixed order, which would show in the order of two messages at one place. */
    @Override
    protected List<MethodWrapper> getMethodsForType(EObject element) {
        List<MethodWrapper> known = checks.get(element.eClass());
        if (known == null) {
            known = new ArrayList<>(super.getMethodsForType(element));
            known.sort(Comparator.comparing(check -> check.getMethod().getName()));
            checks.put(element.eClass(), known);
        }
        return known;
    }

    /** They need nothing injected, and Guice would slow the start. */
    @Override
    protected AbstractDeclarativeValidator newInstance(Class<? extends AbstractDeclarativeValidator> validator) {
        try {
            return validator.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
