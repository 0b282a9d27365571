package org.unsolvable.lang.frontend.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.TextLimits;

/** One run of the checks over one model, with the mistakes found so far. */
final class Validation {
    /** The validators are shared among threads, and a check takes nothing but its element. */
    private static final ThreadLocal<Validation> CURRENT = new ThreadLocal<>();

    private final ModelText text;
    private final Optional<Line> firstLoop;
    private final List<Mistake> mistakes = new ArrayList<>();
    private final Set<EObject> refused = new HashSet<>();

    Validation(ModelText text) {
        this.text = text;
        this.firstLoop = text.source().loop();
    }

    static Validation current() {
        return CURRENT.get();
    }

    /** Offers each element to the checks before the elements within it. Iterative, as a model may be deep. */
    List<Mistake> run(EObject root, Consumer<EObject> checks) {
        CURRENT.set(this);
        try {
            Deque<EObject> waiting = new ArrayDeque<>(List.of(root));
            while (!waiting.isEmpty()) {
                EObject element = waiting.pop();
                if (!isRefused(element)) {
                    checks.accept(element);
                }
                if (!isRefused(element)) {
                    pushParts(element, waiting);
                }
            }
            return List.copyOf(mistakes);
        } finally {
            CURRENT.remove();
        }
    }

    /** The last part goes first, so that they come off in the order of the text. Quicker than eContents(). */
    private static void pushParts(EObject element, Deque<EObject> waiting) {
        List<EReference> features = element.eClass().getEAllContainments();
        for (int f = features.size() - 1; f >= 0; f--) {
            EReference feature = features.get(f);
            if (element.eGet(feature) instanceof List<?> parts) {
                for (int i = parts.size() - 1; i >= 0; i--) {
                    waiting.push((EObject) parts.get(i));
                }
            } else if (element.eGet(feature) instanceof EObject part) {
                waiting.push(part);
            }
        }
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
