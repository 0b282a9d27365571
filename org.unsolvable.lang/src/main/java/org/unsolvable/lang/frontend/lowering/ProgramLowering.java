package org.unsolvable.lang.frontend.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.EcoreUtil2;
import org.unsolvable.lang.frontend.ast.ItemVisitor;
import org.unsolvable.lang.frontend.ast.Items;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.DegreeComment;
import org.unsolvable.lang.loop.Arm;
import org.unsolvable.lang.loop.Assertion;
import org.unsolvable.lang.loop.Assignment;
import org.unsolvable.lang.loop.Assumption;
import org.unsolvable.lang.loop.Branch;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Declaration;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.ForLoop;
import org.unsolvable.lang.loop.Invariant;
import org.unsolvable.lang.loop.Item;
import org.unsolvable.lang.loop.Jump;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.loop.LoopItem;
import org.unsolvable.lang.loop.Reference;
import org.unsolvable.lang.loop.TypesBlock;
import org.unsolvable.lang.loop.WhileLoop;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;

/** Lowers a whole file. Each item gives statements, or else a type to the file or a claim to its loop. */
public final class ProgramLowering implements ItemVisitor<List<Statement>> {
    private final ModelText text;
    private final ExpressionLowering expressions;
    private final ConditionLowering conditions;
    private final AssignmentLowering assignments;
    private final RangeLowering ranges;
    private final List<Program.Type> types = new ArrayList<>();
    private final List<Program.NumberType> numberTypes = new ArrayList<>();
    private final Map<String, NumberSet> sets = new HashMap<>();
    /** The loops that are being lowered, the innermost first. */
    private final Deque<OpenLoop> open = new ArrayDeque<>();

    /** {@code invariants} lowers the loop's claims, and {@code step} is what must come before a {@code continue}. */
    private record OpenLoop(List<Claim> claims, ConditionLowering invariants, List<Statement.Assignment> step) {}

    private ProgramLowering(LoopFile file, ModelText text) {
        this.text = text;
        expressions = new ExpressionLowering(text);
        conditions = new ConditionLowering(text, expressions);
        assignments = new AssignmentLowering(text, expressions, sets);
        ranges = new RangeLowering(file, text, expressions);
    }

    /** The program has no goals yet: they are read once its names are known. */
    public static Program lower(LoopFile file, ModelText text) {
        ProgramLowering lowering = new ProgramLowering(file, text);
        // An assignment may stand above the type of its variable.
        for (TypesBlock block : EcoreUtil2.typeSelect(file.getItems(), TypesBlock.class)) {
            lowering.statements(block.getItems());
        }

        List<Statement> statements = lowering.expressions.innerDraws().assigned(lowering.statements(file.getItems()));
        return new Program(
                DegreeComment.of(text.source()).degree(),
                List.of(),
                List.copyOf(lowering.types),
                List.copyOf(lowering.numberTypes),
                statements);
    }

    /** Lowers a number that stands alone, as in a goal. */
    public static Expression lower(Expr number, ModelText text) {
        return new ExpressionLowering(text).lower(number);
    }

    @Override
    public List<Statement> types(TypesBlock block) {

        return List.of();
    }

    @Override
    public List<Statement> declaration(Declaration declaration) {
        if (declaration.getType() instanceof Reference word) {
            Expression.Name name = expressions.name(declaration.getVariable());
            NumberSet set = Builtins.numberSet(word.getName()).orElseThrow();
            numberTypes.add(new Program.NumberType(name, set, text.span(declaration)));
            sets.put(name.name(), set);
            return List.of();
        }
        Call type = (Call) declaration.getType();
        boolean range =
                switch (Builtins.type(type.getName()).orElseThrow()) {
                    case FINITE -> false;
                    case FINITE_RANGE -> true;
                };
        types.add(new Program.Type(
                expressions.name(declaration.getVariable()),
                range,
                expressions.all(type.getArguments()),
                text.span(declaration)));
        return List.of();
    }

    @Override
    public List<Statement> loop(WhileLoop loop) {
        Condition guard = conditions.lower(loop.getArm().getCondition());
        return List.of(LeadingBreak.asGuard(loop(loop, guard, conditions, List.of())));
    }

    @Override
    public List<Statement> forLoop(ForLoop loop) {
        RangeLowering.Counting counting = ranges.lower(loop);
        ConditionLowering invariants = new ConditionLowering(text, new ExpressionLowering(text, counting.aliases()));
        Statement.While bare = loop(loop, counting.guard(), invariants, counting.step());
        return counting.around(bare);
    }

    private Statement.While loop(
            LoopItem loop, Condition guard, ConditionLowering invariants, List<Statement.Assignment> step) {
        open.push(new OpenLoop(new ArrayList<>(), invariants, step));
        List<Statement> body = statements(Items.body(loop));
        return new Statement.While(
                text.firstLine(loop).first().span(),
                text.span(loop),
                guard,
                List.copyOf(open.pop().claims()),
                body);
    }

    @Override
    public List<Statement> jump(Jump jump) {
        if (jump.isLeaves()) {
            return List.of(new Statement.Jump(Statement.Jump.Kind.BREAK, text.span(jump)));
        }
        List<Statement> statements = new ArrayList<>();
        // Copies, as the analysis tells the places of a program apart by the identity of their statements.
        for (Statement.Assignment step : open.element().step()) {
            statements.add(new Statement.Assignment(step.targets(), step.values(), step.span()));
        }
        statements.add(new Statement.Jump(Statement.Jump.Kind.CONTINUE, text.span(jump)));
        return statements;
    }

    @Override
    public List<Statement> assertion(Assertion assertion) {
        return List.of(new Statement.Assert(
                new Claim(Claim.Kind.ASSERT, conditions.lower(assertion.getClaim()), text.span(assertion))));
    }

    @Override
    public List<Statement> assumption(Assumption assumption) {
        return List.of(new Statement.Assume(
                conditions.lower(assumption.getCondition()),
                assumption.isObserved() ? Statement.Assume.Origin.OBSERVED : Statement.Assume.Origin.WRITTEN,
                text.span(assumption)));
    }

    @Override
    public List<Statement> branch(Branch branch) {
        List<Statement> rest = statements(branch.getOtherwise());
        for (int i = branch.getArms().size() - 1; i >= 0; i--) {
            Arm arm = branch.getArms().get(i);
            rest = List.of(
                    new Statement.Branch(conditions.lower(arm.getCondition()), statements(arm.getItems()), rest));
        }
        return List.of(rest.get(0));
    }

    @Override
    public List<Statement> invariant(Invariant invariant) {
        OpenLoop loop = open.element();
        loop.claims()
                .add(new Claim(
                        Claim.Kind.INVARIANT, loop.invariants().lower(invariant.getClaim()), text.span(invariant)));
        return List.of();
    }

    @Override
    public List<Statement> assignment(Assignment assignment) {
        return List.of(assignments.lower(assignment));
    }

    private List<Statement> statements(List<Item> items) {
        List<Statement> statements = new ArrayList<>();
        for (Item item : items) {
            statements.addAll(ItemVisitor.visit(item, this));
        }
        return List.copyOf(statements);
    }

    /** Lowers a condition that stands alone, as in a goal. */
    public static Condition lowerCondition(Expr condition, ModelText text) {
        return new ConditionLowering(text, new ExpressionLowering(text)).lower(condition);
    }
}
