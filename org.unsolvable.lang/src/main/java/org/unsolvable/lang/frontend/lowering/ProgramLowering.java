package org.unsolvable.lang.frontend.lowering;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.unsolvable.lang.frontend.lowering.ExpressionLowering.Place;
import org.unsolvable.lang.frontend.syntax.Dialect;
import org.unsolvable.lang.frontend.syntax.NameUses;
import org.unsolvable.lang.frontend.syntax.ParsedModel;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.syntax.Words;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.loop.Arm;
import org.unsolvable.lang.loop.Assignment;
import org.unsolvable.lang.loop.Branch;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Claim;
import org.unsolvable.lang.loop.Comparison;
import org.unsolvable.lang.loop.Conjunction;
import org.unsolvable.lang.loop.Declaration;
import org.unsolvable.lang.loop.Disjunction;
import org.unsolvable.lang.loop.Inversion;
import org.unsolvable.lang.loop.Item;
import org.unsolvable.lang.loop.Loop;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.loop.Term;
import org.unsolvable.lang.loop.Truth;
import org.unsolvable.lang.loop.Types;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;

/** Lowers a whole file. The order of its items is sound, or else the source has said why not. */
public final class ProgramLowering {
    private final LoweringContext findings;
    private final ExpressionLowering expressions;
    private final ConditionLowering conditions;
    private final AssignmentLowering assignments;
    private final Map<String, Program.Type> types = new LinkedHashMap<>();
    private final List<org.unsolvable.lang.program.Claim> claims = new ArrayList<>();

    private ProgramLowering(LoweringContext findings) {
        this.findings = findings;
        expressions = new ExpressionLowering(findings, Place.PROGRAM);
        conditions = new ConditionLowering(findings, expressions);
        assignments = new AssignmentLowering(findings, expressions);
    }

    public static Parsed<Program> lower(ParsedModel reading, Dialect dialect) {
        LoweringContext findings = new LoweringContext(reading, dialect);
        PiNote.of(findings.names(), dialect).forEach(findings::add);
        return findings.result(new ProgramLowering(findings).file((LoopFile) reading.getRootASTElement()));
    }

    private Optional<Program> file(LoopFile file) {
        OptionalInt degree = DegreeComment.read(findings);
        warnOfTwoSpellings();
        List<Statement> start = statements(file.getItems());
        for (Item item : file.getItems()) {
            if (item instanceof Loop loop) {
                Span whole = findings.span(loop);
                Span head = new Span(whole.offset(), "while".length(), whole.line());
                Condition guard = conditions.lower(loop.getArm().getCondition());
                List<Statement> body = statements(loop.getArm().getItems());
                List<Statement> all = new ArrayList<>(start);
                all.add(new Statement.While(head, guard, List.copyOf(claims), body));
                return Optional.of(new Program(degree, List.copyOf(types.values()), List.copyOf(all)));
            }
        }
        return Optional.empty();
    }

    private List<Statement> statements(List<Item> items) {
        List<Statement> statements = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Assignment assignment) {
                statements.add(assignments.lower(assignment));
            } else if (item instanceof Branch branch) {
                statements.add(branch(branch));
            } else if (item instanceof Claim claim) {
                claim(claim);
            } else if (item instanceof Types block) {
                block.getDeclarations().forEach(this::declare);
            }
        }
        return List.copyOf(statements);
    }

    private Statement branch(Branch branch) {
        List<Statement> rest = statements(branch.getOtherwise());
        for (int i = branch.getArms().size() - 1; i >= 0; i--) {
            Arm arm = branch.getArms().get(i);
            rest = List.of(
                    new Statement.Branch(conditions.lower(arm.getCondition()), statements(arm.getItems()), rest));
        }
        return rest.get(0);
    }

    private void claim(Claim claim) {
        Term term = LoweringContext.withoutBrackets(claim.getEquation());
        if (term instanceof Comparison comparison && comparison.getRelations().equals(List.of("=="))) {
            List<Expression> sides = new ExpressionLowering(findings, Place.CLAIM).all(comparison.getOperands());
            claims.add(new org.unsolvable.lang.program.Claim(sides.get(0), sides.get(1), findings.span(claim)));
        } else if (term instanceof Conjunction
                || term instanceof Comparison chain && chain.getRelations().size() > 1) {
            findings.error("not-an-equation", "a claim is one equation: write an 'invariant' line for each", term);
        } else if (term instanceof Comparison
                || term instanceof Disjunction
                || term instanceof Inversion
                || term instanceof Truth) {
            findings.error("not-an-equation", "only an equation can be claimed, as in invariant x + y == 1", term);
        } else {
            findings.add(Mistake.error(
                            "not-an-equation",
                            "a claim is an equation: '==' and a right side are missing",
                            findings.span(term))
                    .withFix(
                            "Claim that it is 0",
                            Edit.insert(findings.span(claim).end(), " == 0")));
        }
    }

    private void declare(Declaration declaration) {
        Expression.Name variable = expressions.name(declaration.getVariable());
        String advice = "a type is Finite(0, 1), which lists the values, or FiniteRange(0, 9)";
        if (!(declaration.getType() instanceof Call call)) {
            findings.error("unknown-type", advice, declaration.getType());
            return;
        }
        boolean range = call.getName().equals(Words.FINITE_RANGE);
        int given = call.getArguments().size();
        if (!range && !call.getName().equals(Words.FINITE)) {
            Mistake mistake = Mistake.error(
                    "unknown-type",
                    "there is no type " + Words.quoted(call.getName()) + ": " + advice,
                    findings.nameSpan(call));
            findings.add(Words.nearest(call.getName(), List.of(Words.FINITE, Words.FINITE_RANGE))
                    .map(mistake::withReplacement)
                    .orElse(mistake));
        } else if (range && given != 2) {
            findings.error(
                    "argument-count",
                    "FiniteRange(low, high) takes 2 arguments, but has " + (given == 0 ? "none" : given),
                    call);
        } else if (given == 0) {
            findings.error("argument-count", "Finite(…) needs at least 1 value", call);
        }
        Program.Type type =
                new Program.Type(variable, range, expressions.all(call.getArguments()), findings.span(declaration));
        Program.Type earlier = types.putIfAbsent(variable.name(), type);
        if (earlier != null) {
            findings.add(Mistake.error(
                    "declared-twice",
                    variable.name() + " already has a type, in line "
                            + earlier.span().line(),
                    variable.span()));
        }
    }

    /** ϕ and φ are one name, as x₁ and x1 are. Whoever writes both may mean two. */
    private void warnOfTwoSpellings() {
        Map<String, String> first = new HashMap<>();
        Set<String> warned = new HashSet<>();
        for (NameUses.Use use : findings.names().uses()) {
            Token token = use.token();
            String earlier = first.computeIfAbsent(token.name(), name -> token.text());
            if (!earlier.equals(token.text())
                    && !composed(earlier).equals(composed(token.text()))
                    && warned.add(token.name())) {
                String message =
                        token.text() + " is the same name as " + earlier + ": spell it one way, or choose another";
                findings.add(
                        Mistake.warning("two-spellings", message, token.span()).withReplacement(earlier));
            }
        }
    }

    private static String composed(String spelling) {
        return Normalizer.normalize(spelling, Normalizer.Form.NFC);
    }
}
