package org.unsolvable.lang.frontend.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.TextLimits;

/** One run of the checks over one model, with the mistakes found so far. */
final class Validation {
    private static final Comparator<Mistake> BY_CODE =
            Comparator.comparing(mistake -> mistake.diagnostic().code());

    private final ModelText text;
    private final Optional<Line> firstLoop;
    private final List<Mistake> mistakes = new ArrayList<>();
    private final Set<EObject> refused = new HashSet<>();

    Validation(ModelText text) {
        this.text = text;
        this.firstLoop = text.source().loop();
    }

    /** Offers each element to the checks before the elements within it. Iterative, as a model may be deep. */
    List<Mistake> run(EObject root, Consumer<EObject> checks) {
        TreeIterator<EObject> elements = EcoreUtil.getAllContents(List.of(root));
        while (elements.hasNext()) {
            EObject element = elements.next();
            int earlier = mistakes.size();
            if (!isRefused(element)) {
                checks.accept(element);
            }
            if (mistakes.size() > earlier + 1) {
                // Xtext calls the checks of one element in no fixed order.
                mistakes.subList(earlier, mistakes.size()).sort(BY_CODE);
            }
            if (isRefused(element)) {
                elements.prune();
            }
        }
        return List.copyOf(mistakes);
    }

    ModelText text() {
        return text;
    }

    /** The head of the file's first loop. */
    Optional<Line> firstLoop() {
        return firstLoop;
    }

    void add(Mistake mistake) {
        mistakes.add(mistake);
    }

    /** Nothing within this element will be checked. */
    void refuse(EObject element) {
        refused.add(element);
    }

    /** Whether no more mistakes will be listed, so that costly fixes are of no use. */
    boolean isFull() {
        return mistakes.size() > TextLimits.MESSAGES;
    }

    private boolean isRefused(EObject element) {
        return !refused.isEmpty() && refused.contains(element);
    }
}
