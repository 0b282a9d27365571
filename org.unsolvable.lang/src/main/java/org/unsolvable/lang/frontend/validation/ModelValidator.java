package org.unsolvable.lang.frontend.validation;

import com.google.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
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
            CallValidator.class,
            NameValidator.class,
            CounterValidator.class,
            CommentValidator.class
        })
public final class ModelValidator extends SubjectValidator {
    /** The mistakes in an element and in all within it. */
    public List<Mistake> mistakes(EObject root, ModelText text) {
        Validation validation = new Validation(text);
        Map<Object, Object> context = new HashMap<>(Map.of(Validation.class, validation));
        DiagnosticChain unused = new BasicDiagnostic();
        return validation.run(root, element -> validate(element, unused, context));
    }
}
