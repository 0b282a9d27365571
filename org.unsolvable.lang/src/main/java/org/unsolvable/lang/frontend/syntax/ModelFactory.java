package org.unsolvable.lang.frontend.syntax;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IAstFactory;

/** Builds the model's elements. Every attribute is a flag or a token as written, so no value needs converting. */
final class ModelFactory implements IAstFactory {
    @Override
    public EObject create(EClassifier type) {
        return type.getEPackage().getEFactoryInstance().create((EClass) type);
    }

    @Override
    public void set(EObject element, String feature, Object value, String rule, INode node) {
        element.eSet(element.eClass().getEStructuralFeature(feature), asWritten(value));
    }

    @Override
    @SuppressWarnings("unchecked")
    public void add(EObject element, String feature, Object value, String rule, INode node) {
        if (value != null) {
            ((InternalEList<Object>) element.eGet(element.eClass().getEStructuralFeature(feature), false))
                    .addUnique(asWritten(value));
        }
    }

    private static Object asWritten(Object value) {
        return value instanceof org.antlr.runtime.Token token ? token.getText() : value;
    }
}
