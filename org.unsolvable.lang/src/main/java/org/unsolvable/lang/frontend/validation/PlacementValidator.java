package org.unsolvable.lang.frontend.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.ast.ItemVisitor;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.Assignment;
import org.unsolvable.lang.loop.Branch;
import org.unsolvable.lang.loop.Declaration;
import org.unsolvable.lang.loop.Invariant;
import org.unsolvable.lang.loop.Item;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.loop.TypesBlock;
import org.unsolvable.lang.loop.WhileLoop;
import org.unsolvable.lang.program.Span;

/** Checks the order of a file: types, the start, then one loop with its claims on top. */
final class PlacementValidator extends SubjectValidator {
    private static final String MISPLACED = "misplaced";

    @Check
    void itemsOfTheFile(LoopFile file) {
        if (!text().source().blocksAreCertain()) {
            return;
        }
        boolean loopEnded = false;
        for (Item item : file.getItems()) {
            if (loopEnded && !(item instanceof Invariant)) {
                report(misplaced(
                        item,
                        item instanceof WhileLoop
                                ? "a file holds one loop: put this one in a file of its own"
                                : "nothing may follow the loop: move this before its 'end', or above 'while'"));
                return;
            }
            misplacement(item).ifPresent(this::report);
            loopEnded |= item instanceof WhileLoop;
        }
    }

    @Check
    void itemOfABlock(Item item) {
        if (text().source().blocksAreCertain() && !(item.eContainer() instanceof LoopFile)) {
            misplacement(item).ifPresent(this::report);
        }
    }

    /** Any other fault in the form of the file may be why it has no loop, and is told instead. */
    @Check
    void hasALoop(LoopFile file) {
        ScannedText source = text().source();
        if (validation().firstLoop().isPresent()
                || !source.mistakes().isEmpty()
                || EcoreUtil2.getAllContentsOfType(file, Item.class).stream()
                        .anyMatch(item -> misplacement(item).isPresent())) {
            return;
        }
        String what = source.text().isBlank() ? "this file is empty" : "this file has no loop";
        List<Line> lines = source.lines();
        Span span = lines.isEmpty() ? Span.START : lines.get(lines.size() - 1).span();
        LineIndex index = source.index();
        String loop = String.join(index.lineBreak(), "while true:", "    x = x + 1", "end", "");
        String inserted = index.text(index.count()).isEmpty() ? loop : index.lineBreak() + loop;
        report(Mistake.error("no-loop", what + ": write 'while true:', then the assignments, then 'end'", span)
                .withFix("Insert a loop", Edit.insert(source.text().length(), inserted)));
    }

    private Optional<Mistake> misplacement(Item item) {
        if (item.eContainer() instanceof TypesBlock) {
            return item instanceof Declaration
                    ? Optional.empty()
                    : Optional.of(misplaced(item, "a types block holds only declarations, such as b : Finite(0, 1)"));
        }
        return ItemVisitor.visit(item, new OutsideTypes());
    }

    private Mistake misplaced(Item item, String message) {
        return Mistake.error(MISPLACED, message, text().firstLine(item).span());
    }

    /** What is wrong with the place of an item that stands in no types block. */
    private final class OutsideTypes implements ItemVisitor<Optional<Mistake>> {
        @Override
        public Optional<Mistake> types(TypesBlock block) {
            return block.eContainer() instanceof LoopFile
                    ? Optional.empty()
                    : Optional.of(misplaced(block, "the types block belongs at the top of the file"));
        }

        @Override
        public Optional<Mistake> declaration(Declaration declaration) {
            return Optional.of(
                    misplaced(declaration, "a declaration belongs between 'types' and 'end', at the top of the file"));
        }

        @Override
        public Optional<Mistake> loop(WhileLoop loop) {
            EObject outermost = loop;
            while (!(outermost.eContainer() instanceof LoopFile)) {
                outermost = outermost.eContainer();
            }
            if (outermost == loop) {
                return Optional.empty();
            }
            String message = outermost instanceof WhileLoop
                    ? "a loop within a loop can't be analysed: a file holds one loop"
                    : "the loop can't stand within a branch";
            return Optional.of(Mistake.error(
                    "nested-loop", message, text().firstLine(loop).first().span()));
        }

        @Override
        public Optional<Mistake> branch(Branch branch) {
            return Optional.empty();
        }

        @Override
        public Optional<Mistake> invariant(Invariant invariant) {
            if (isOnTop(invariant)) {
                return Optional.empty();
            }
            return Optional.ofNullable(EcoreUtil2.getContainerOfType(invariant, WhileLoop.class))
                    .map(text()::firstLine)
                    .or(validation()::firstLoop)
                    .map(head -> misplacedClaim(text().firstLine(invariant), head));
        }

        @Override
        public Optional<Mistake> assignment(Assignment assignment) {
            return Optional.empty();
        }
    }

    /** It asks for the line before, and not the item before, as the model lacks the lines that have a mistake. */
    private boolean isOnTop(Invariant invariant) {
        if (!(invariant.eContainer().eContainer() instanceof WhileLoop)) {
            return false;
        }
        ScannedText source = text().source();
        Line before = source.lines().get(source.lineAt(text().span(invariant).offset()) - 1);
        return before.role() == Line.Role.WHILE || before.role() == Line.Role.CLAIM;
    }

    private Mistake misplacedClaim(Line claim, Line loop) {
        Mistake mistake = Mistake.error(
                MISPLACED,
                "a claim belongs at the top of the loop's body, as it speaks of the state at 'while'",
                claim.first().span());
        LineIndex index = text().source().index();
        int number = claim.span().line();
        int head = loop.last().span().line();
        boolean alone = claim.last().span().line() == number
                && index.beginsLine(claim.first().offset());
        if (!alone || number == head) {
            return mistake;
        }
        String title = "Move the claim below 'while'";
        Edit insertion = Edit.insert(
                index.end(head),
                index.lineBreak() + index.indentation(head) + "    "
                        + index.text(number).strip());
        return number > head
                ? mistake.withFix(title, insertion, Edit.between(index.end(number - 1), index.end(number), ""))
                : mistake.withFix(title, Edit.between(index.start(number), index.start(number + 1), ""), insertion);
    }
}
