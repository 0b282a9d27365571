package org.unsolvable.lang.frontend.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.ast.ItemVisitor;
import org.unsolvable.lang.frontend.ast.Items;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.loop.Arm;
import org.unsolvable.lang.loop.Assertion;
import org.unsolvable.lang.loop.Assignment;
import org.unsolvable.lang.loop.Assumption;
import org.unsolvable.lang.loop.Branch;
import org.unsolvable.lang.loop.Declaration;
import org.unsolvable.lang.loop.ForLoop;
import org.unsolvable.lang.loop.Invariant;
import org.unsolvable.lang.loop.Item;
import org.unsolvable.lang.loop.Jump;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.loop.LoopItem;
import org.unsolvable.lang.loop.TypesBlock;
import org.unsolvable.lang.loop.WhileLoop;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** Checks where items stand: types above the loops, invariants on top of a loop's body, and jumps within one. */
final class PlacementValidator extends SubjectValidator {
    private static final String MISPLACED = "misplaced";

    @Check
    void standsInItsPlace(Item item) {
        if (text().source().blocksAreCertain()) {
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
                        .anyMatch(item -> item instanceof Assertion
                                || Items.isObservation(item)
                                || misplacement(item).isPresent())) {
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
            int offset = text().span(block).offset();
            boolean belowALoop = validation()
                    .firstLoop()
                    .filter(head -> head.first().offset() < offset)
                    .isPresent();
            return block.eContainer() instanceof LoopFile && !belowALoop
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
            return tooDeep(loop);
        }

        @Override
        public Optional<Mistake> forLoop(ForLoop loop) {
            return tooDeep(loop);
        }

        @Override
        public Optional<Mistake> jump(Jump jump) {
            return Items.loopAround(jump).isPresent()
                    ? Optional.empty()
                    : Optional.of(
                            misplaced(jump, "this " + Spellings.quoted(text().textOf(jump)) + " stands in no loop"));
        }

        @Override
        public Optional<Mistake> assertion(Assertion assertion) {
            return Optional.empty();
        }

        @Override
        public Optional<Mistake> assumption(Assumption assumption) {
            return Optional.empty();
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
            Line claim = text().firstLine(invariant);
            return Items.loopAround(invariant)
                    .map(text()::firstLine)
                    .or(() -> nearestLoop(invariant))
                    .map(head -> misplacedClaim(claim, head)
                            .withFix(
                                    "Change to 'assert', which speaks of this place",
                                    Edit.replace(claim.first().span(), "assert")))
                    .or(() -> hasAssertion(text().source())
                            ? Optional.of(Mistake.error(
                                            MISPLACED,
                                            "an invariant belongs to a loop: write 'assert'",
                                            claim.first().span())
                                    .withReplacement("assert"))
                            : Optional.empty());
        }

        @Override
        public Optional<Mistake> assignment(Assignment assignment) {
            return Optional.empty();
        }
    }

    private static boolean hasAssertion(ScannedText source) {
        return source.lines().stream().anyMatch(line -> line.role() == Line.Role.ASSERT);
    }

    /** The head of the loop right above or below an item, or else of the first loop. */
    private Optional<Line> nearestLoop(Item item) {
        return Stream.of(EcoreUtil2.getPreviousSibling(item), EcoreUtil2.getNextSibling(item))
                .filter(LoopItem.class::isInstance)
                .findFirst()
                .map(loop -> text().firstLine((LoopItem) loop))
                .or(validation()::firstLoop);
    }

    /** Only the first loop past the limit is told of. */
    private Optional<Mistake> tooDeep(LoopItem loop) {
        int around = 0;
        for (Optional<LoopItem> outer = Items.loopAround(loop);
                outer.isPresent();
                outer = Items.loopAround(outer.get())) {
            around++;
        }
        String message = "these loops are nested too deeply: the limit is " + TextLimits.LOOPS;
        return around == TextLimits.LOOPS
                ? Optional.of(Mistake.error(
                        Diagnostic.LIMIT,
                        message,
                        text().firstLine(loop).first().span()))
                : Optional.empty();
    }

    /** It asks for the line before, and not the item before, as the model lacks the lines that have a mistake. */
    private boolean isOnTop(Invariant invariant) {
        EObject block = invariant.eContainer();
        if (!(block instanceof ForLoop || block instanceof Arm && block.eContainer() instanceof WhileLoop)) {
            return false;
        }
        ScannedText source = text().source();
        Line before = source.lines().get(source.lineAt(text().span(invariant).offset()) - 1);
        return before.role() == Line.Role.WHILE || before.role() == Line.Role.CLAIM;
    }

    private Mistake misplacedClaim(Line claim, Line loop) {
        Mistake mistake = Mistake.error(
                MISPLACED,
                "a claim belongs at the top of the loop's body, as it speaks of the state at "
                        + Spellings.quoted(loop.first().text()),
                claim.first().span());
        LineIndex index = text().source().index();
        int number = claim.span().line();
        int head = loop.last().span().line();
        boolean alone = claim.last().span().line() == number
                && index.beginsLine(claim.first().offset());
        if (!alone || number == head) {
            return mistake;
        }
        String title = "Move the claim below " + Spellings.quoted(loop.first().text());
        Edit insertion = Edit.insert(
                index.end(head),
                index.lineBreak() + index.indentation(head) + "    "
                        + index.text(number).strip());
        return number > head
                ? mistake.withFix(title, insertion, Edit.between(index.end(number - 1), index.end(number), ""))
                : mistake.withFix(title, Edit.between(index.start(number), index.start(number + 1), ""), insertion);
    }
}
