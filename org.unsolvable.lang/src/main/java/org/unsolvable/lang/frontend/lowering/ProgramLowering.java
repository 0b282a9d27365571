package org.unsolvable.lang.frontend.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.frontend.ast.ItemVisitor;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.DegreeComment;
import org.unsolvable.lang.loop.Arm;
import org.unsolvable.lang.loop.Assignment;
import org.unsolvable.lang.loop.Branch;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Declaration;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Invariant;
import org.unsolvable.lang.loop.Item;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.loop.TypesBlock;
import org.unsolvable.lang.loop.WhileLoop;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;

/** Lowers a whole file. Each item gives a statement, or else a type to the file or a claim to its loop. */
public final class ProgramLowering implements ItemVisitor<Optional<Statement>> {
    private final ModelText text;
    private final ExpressionLowering expressions;
    private final ConditionLowering conditions;
    private final AssignmentLowering assignments;
    private final List<Program.Type> types = new ArrayList<>();
    /** The claims of each loop that is being lowered, the innermost first. */
    private final Deque<List<Claim>> claims = new ArrayDeque<>();

    private ProgramLowering(ModelText text) {
        this.text = text;
        expressions = new ExpressionLowering(text);
        conditions = new ConditionLowering(text, expressions);
        assignments = new AssignmentLowering(text, expressions);
    }

    /** The program has no goals yet: they are read once its names are known. */
    public static Program lower(LoopFile file, ModelText text) {
        ProgramLowering lowering = new ProgramLowering(text);
        List<Statement> statements = lowering.statements(file.getItems());
        return new Program(
                DegreeComment.of(text.source()).degree(),
                List.of(),
                List.copyOf(lowering.types),
                List.of(),
                statements);
    }

    /** Lowers a number that stands alone, as in a goal. */
    public static Expression lower(Expr number, ModelText text) {
        return new ExpressionLowering(text).lower(number);
    }

    @Override
    public Optional<Statement> types(TypesBlock block) {
        block.getItems().forEach(item -> ItemVisitor.visit(item, this));
        return Optional.empty();
    }

    @Override
    public Optional<Statement> declaration(Declaration declaration) {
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
        return Optional.empty();
    }

    @Override
    public Optional<Statement> loop(WhileLoop loop) {
        Condition guard = conditions.lower(loop.getArm().getCondition());
        claims.push(new ArrayList<>());
        List<Statement> body = statements(loop.getArm().getItems());
        return Optional.of(new Statement.While(
                text.firstLine(loop).first().span(), text.span(loop), guard, List.copyOf(claims.pop()), body));
    }

    @Override
    public Optional<Statement> branch(Branch branch) {
        List<Statement> rest = statements(branch.getOtherwise());
        for (int i = branch.getArms().size() - 1; i >= 0; i--) {
            Arm arm = branch.getArms().get(i);
            rest = List.of(
                    new Statement.Branch(conditions.lower(arm.getCondition()), statements(arm.getItems()), rest));
        }
        return Optional.of(rest.get(0));
    }

    @Override
    public Optional<Statement> invariant(Invariant invariant) {
        claims.element()
                .add(new Claim(Claim.Kind.INVARIANT, conditions.lower(invariant.getClaim()), text.span(invariant)));
        return Optional.empty();
    }

    @Override
    public Optional<Statement> assignment(Assignment assignment) {
        return Optional.of(assignments.lower(assignment));
    }

    private List<Statement> statements(List<Item> items) {
        List<Statement> statements = new ArrayList<>();
        for (Item item : items) {
            ItemVisitor.visit(item, this).ifPresent(statements::add);
        }
        return List.copyOf(statements);
    }

    /** Lowers a condition that stands alone, as in a goal. */
    public static Condition lowerCondition(Expr condition, ModelText text) {
        return new ConditionLowering(text, new ExpressionLowering(text)).lower(condition);
    }
}
