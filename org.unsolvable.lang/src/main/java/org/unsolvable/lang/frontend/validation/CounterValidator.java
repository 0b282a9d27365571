package org.unsolvable.lang.frontend.validation;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.ast.CallMeaning;
import org.unsolvable.lang.frontend.ast.Items;
import org.unsolvable.lang.frontend.syntax.GoalsComment;
import org.unsolvable.lang.frontend.syntax.NameUses;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.Assignment;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Comparison;
import org.unsolvable.lang.loop.Declaration;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.ForLoop;
import org.unsolvable.lang.loop.Item;
import org.unsolvable.lang.loop.Jump;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.loop.LoopItem;
import org.unsolvable.lang.loop.Reference;
import org.unsolvable.lang.program.Span;

/** Warns of an unassigned {@code n} in a loop's body. Closed forms count in n, so people take it for the iteration. */
final class CounterValidator extends SubjectValidator {
    private static final String N = "n";

    @Check
    void unassignedN(LoopFile file) {
        if (text().isVariable(N) || !text().names().reads(N)) {
            return;
        }
        List<Reference> uses = usesOfN(file);
        if (uses.stream()
                .anyMatch(use -> use.eContainer() instanceof Declaration declaration
                        && declaration.getType() instanceof Reference)) {
            // Whoever gives it a set of numbers means an input.
            return;
        }
        Set<Reference> bounds = bounds(file);
        boolean input = !bounds.isEmpty()
                || uses.stream().anyMatch(use -> loopAround(use).isEmpty());
        uses.stream()
                .filter(use -> !bounds.contains(use) && mayMeanTheIteration(use, input))
                .min(Comparator.comparingInt(use -> text().span(use).offset()))
                .ifPresent(use -> report(warning(use, input)));
    }

    /** Where n is an input, a test or a claim surely means that input. An assignment may still mean the iteration. */
    private boolean mayMeanTheIteration(Reference use, boolean input) {
        Item item = EcoreUtil2.getContainerOfType(use, Item.class);
        return loopAround(item.eContainer()).isPresent()
                && (item instanceof Assignment || !input)
                && !isInUnknownCall(use);
    }

    private Mistake warning(Reference use, boolean input) {
        String way = input
                ? "it is a parameter; give it another name, and count with a variable if you mean the iteration"
                : "add a counter, or give it another name if it is a parameter";
        Mistake mistake = Mistake.warning(
                "unassigned-counter",
                "n does not count the iterations, as nothing assigns it: " + way,
                text().span(use));
        // A counter would change what the bound or the start means, and 'continue' would skip its step.
        if (!input
                && EcoreUtil2.eAllOfType(loopAround(use).orElseThrow(), Jump.class).stream()
                        .allMatch(Jump::isLeaves)) {
            mistake = mistake.withFix(
                    "Add a counter n, which is 0 in the first iteration",
                    counter(loopAround(use).orElseThrow()));
        }
        String fresh = text().names().fresh("N");
        Edit[] renaming = Stream.concat(
                        text().names().uses().stream()
                                .filter(NameUses.Use::isValueOrTarget)
                                .map(NameUses.Use::token),
                        GoalsComment.names(text().source()).stream())
                .filter(token -> token.name().equals(N))
                .sorted(Comparator.comparingInt(Token::offset))
                .map(token -> Edit.replace(token.span(), fresh))
                .toArray(Edit[]::new);
        return mistake.withFix("Rename the parameter to '" + fresh + "'", renaming);
    }

    /** It grows at the end of the body, so that at 'while' it is the n of the closed forms. */
    private Edit[] counter(LoopItem loop) {
        LineIndex index = text().source().index();
        Span whole = text().span(loop);
        String outer = index.indentation(whole.line());
        Edit start = Edit.insert(
                whole.offset(), index.beginsLine(whole.offset()) ? "n = 0" + index.lineBreak() + outer : "n = 0; ");
        int end = whole.end() - "end".length();
        if (!index.beginsLine(end)) {
            return new Edit[] {start, Edit.insert(end, "n = n + 1; ")};
        }
        int first =
                text().span(Items.body(loop).stream().findFirst().orElse(loop)).line();
        String inner = first == whole.line() ? outer + "    " : index.indentation(first);
        return new Edit[] {start, Edit.insert(index.start(index.line(end)), inner + "n = n + 1" + index.lineBreak())};
    }

    /** The uses of n that a test compares with a variable, as in {@code while i < n}, and those in a range. */
    private Set<Reference> bounds(LoopFile file) {
        Set<Reference> bounds = new HashSet<>();
        for (Comparison comparison : EcoreUtil2.eAllOfType(file, Comparison.class)) {
            if (!CallMeaning.isInClaim(comparison)
                    && EcoreUtil2.eAllOfType(comparison, Reference.class).stream()
                            .anyMatch(name -> text().isVariable(Spellings.name(name.getName())))) {
                bounds.addAll(usesOfN(comparison));
            }
        }
        for (ForLoop loop : EcoreUtil2.eAllOfType(file, ForLoop.class)) {
            loop.getArguments().forEach(argument -> bounds.addAll(usesOfN(argument)));
        }
        return bounds;
    }

    /** Such as x(n), which has a message of its own. */
    private boolean isInUnknownCall(Reference use) {
        for (EObject outer = use.eContainer(); outer instanceof Expr; outer = outer.eContainer()) {
            if (outer instanceof Call call && CallMeaning.of(call, text()) == CallMeaning.NONE) {
                return true;
            }
        }
        return false;
    }

    private static List<Reference> usesOfN(EObject within) {
        return EcoreUtil2.eAllOfType(within, Reference.class).stream()
                .filter(reference -> Spellings.name(reference.getName()).equals(N))
                .toList();
    }

    private static Optional<LoopItem> loopAround(EObject element) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(element, LoopItem.class));
    }
}
