package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unsolvable.lang.frontend.c.tree.CExpression;
import org.unsolvable.lang.frontend.c.tree.COperator;
import org.unsolvable.lang.frontend.c.tree.CStatement;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Declaration;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;

/** Writes out the side effects of an expression, and gives what is left of it. */
final class CExpressionLowering implements CExpression.Visitor<Operand> {
    private final Context context;
    private final Emitter out;
    private final Frame frame;
    private final CStatementLowering statements;
    private final Conversions conversions;
    private final CArithmetic arithmetic;
    private final TestLowering tests;

    CExpressionLowering(Context context, Frame frame, CStatementLowering statements) {
        this.context = context;
        this.frame = frame;
        this.statements = statements;
        out = context.out();
        conversions = new Conversions(out);
        arithmetic = new CArithmetic(out, context.unit().longBits());
        tests = new TestLowering(out, this);
    }

    Operand value(CExpression expression) {
        out.step(expression.span());
        return expression.accept(this);
    }

    /** The values of operands that C may evaluate in any order. */
    List<Operand> values(List<CExpression> operands, Span span) {
        return unordered(operands, this::value, span);
    }

    /** The same, where the values are not kept. */
    void discard(List<CExpression> operands, Span span) {
        unordered(operands, operand -> unkept(() -> value(operand)), span);
    }

    private <T, R> List<R> unordered(List<T> operands, Function<T, R> lowering, Span span) {
        int start = out.accesses.now();
        List<R> results = new ArrayList<>();
        for (T operand : operands) {
            int middle = out.accesses.now();
            results.add(lowering.apply(operand));
            out.accesses.requireIndependent(start, middle, span);
        }
        return results;
    }

    /** If an operand has no effect and its value is not kept, it does not matter when it reads. */
    private <R> R unkept(Supplier<R> lowering) {
        int start = out.accesses.now();
        R result = lowering.get();
        if (out.accesses.onlyReadSince(start)) {
            out.accesses.forget(start);
        }
        return result;
    }

    Test test(CExpression condition) {
        return tests.of(condition);
    }

    /** For an expression whose value is not used. */
    void effects(CExpression expression) {
        if (expression instanceof CExpression.Assignment change) {
            value(new CExpression.Assignment(change.target(), change.operator(), change.value(), false, change.span()));
        } else if (expression instanceof CExpression.Binary both && both.operator() == COperator.COMMA) {
            effects(both.left());
            effects(both.right());
        } else if (expression instanceof CExpression.Conditional choice) {
            out.branch(test(choice.condition()), () -> effects(choice.then()), () -> effects(choice.otherwise()));
        } else {
            value(expression);
        }
    }

    @Override
    public Operand constant(CExpression.Constant constant) {
        BigDecimal value = constant.value();
        CType type = constant.type();
        if (type.isWhole()
                || value.stripTrailingZeros().scale() <= 0 && value.compareTo(new BigDecimal(type.most())) <= 0) {
            return Operand.Term.of(value.toBigInteger(), type, constant.span());
        }
        return out.real(new Operand.Term(
                new Expression.Literal(value, constant.span()), type, out.integers.range(type), false));
    }

    @Override
    public Operand name(CExpression.Name name) {
        Declaration declared = name.declaration();
        CType type = declared.type();
        if (declared.kind() == Declaration.Kind.ENUMERATOR) {
            return value(declared.initialiser().orElseThrow())
                    .each(term -> Operand.Term.of(Ranges.least(term.range()), type, name.span()));
        } else if (declared.kind() == Declaration.Kind.TYPE) {
            throw Refusal.mistake(declared.name() + " is a type, and has no value", name.span());
        } else if (declared.kind() == Declaration.Kind.FUNCTION) {
            throw Refusal.outside("a pointer to the function " + declared.name(), name.span());
        } else if (!type.isArithmetic()) {
            return Operand.Unknown.guess(type);
        } else if (declared.is(Declaration.Trait.VOLATILE)) {
            out.guess(declared.name() + " may change from outside: each read is taken to give any value", name.span());
            return Operand.Unknown.guess(type);
        }
        Operand.Term alias = frame.aliases.get(declared);
        if (alias == null) {
            return out.read(variable(declared), name.span());
        }
        return out.names
                .of(alias.expression())
                .map(same -> out.read(same, name.span()).each(term -> term.as(type)))
                .orElse(alias);
    }

    private Variable variable(Declaration declared) {
        return declared.kind() == Declaration.Kind.GLOBAL ? context.globals().get(declared) : frame.variable(declared);
    }

    /** Present if the expression names a variable that is followed. */
    Optional<Variable> followed(CExpression target) {
        return target instanceof CExpression.Name name
                        && name.declaration().type().isArithmetic()
                        && List.of(Declaration.Kind.LOCAL, Declaration.Kind.GLOBAL)
                                .contains(name.declaration().kind())
                ? Optional.of(variable(name.declaration()))
                : Optional.empty();
    }

    /** No pointer leads to a local that is followed, so no write through one can change it. */
    @Override
    public Operand address(CExpression.Address address) {
        if (address.operand() instanceof CExpression.Name name && followed(name).isPresent()) {
            throw Refusal.outside(
                    "a pointer to the variable " + name.declaration().name(), address.span());
        }
        return Operand.Unknown.guess(place(address.operand()).pointer());
    }

    /** Finds something that is not followed, without reading it, and gives its type. */
    private CType place(CExpression target) {
        if (target instanceof CExpression.Memory memory) {
            CType pointer = value(memory.pointer()).type();
            return pointer.target()
                    .orElseThrow(() -> Refusal.mistake("this is neither an array nor a pointer", memory.span()));
        }
        CType type = value(target).type();
        if (type.isArithmetic()) {
            throw Refusal.mistake("this is not a variable", target.span());
        }
        return type;
    }

    @Override
    public Operand memory(CExpression.Memory memory) {
        CType type = place(memory);
        if (type.isArithmetic()) {
            out.guess("arrays and pointers are not followed: this is taken to be any value", memory.span());
        }
        return Operand.Unknown.guess(type);
    }

    @Override
    public Operand text(CExpression.Text text) {
        return Operand.Unknown.guess(CType.CHAR.pointer());
    }

    @Override
    public Operand sign(CExpression.Sign sign) {
        Operand operand = value(sign.operand());
        Span span = sign.span();
        return switch (sign.kind()) {
            case PLUS -> conversions.convert(operand, operand.type().promoted(), span);
            case MINUS ->
                arithmetic.apply(COperator.MINUS, Operand.Term.of(BigInteger.ZERO, CType.INT, span), operand, span);
            case COMPLEMENT ->
                arithmetic.apply(
                        COperator.MINUS, Operand.Term.of(BigInteger.ONE.negate(), CType.INT, span), operand, span);
        };
    }

    @Override
    public Operand binary(CExpression.Binary binary) {
        if (binary.operator() == COperator.COMMA) {
            int start = out.accesses.now();
            effects(binary.left());
            out.accesses.complete(start);
            return value(binary.right());
        } else if (TestLowering.isTest(binary.operator())) {
            return conversions.number(test(binary), CType.INT, binary.span());
        }
        List<Operand> operands = values(List.of(binary.left(), binary.right()), binary.span());
        return arithmetic.apply(binary.operator(), operands.get(0), operands.get(1), binary.span());
    }

    @Override
    public Operand assignment(CExpression.Assignment assignment) {
        Span span = assignment.span();
        Optional<Variable> followed = followed(assignment.target());
        if (followed.isEmpty()) {
            List<Supplier<CType>> sides = List.of(
                    () -> place(assignment.target()),
                    () -> value(assignment.value()).type());
            CType type = unordered(sides, this::unkept, span).get(0);
            boolean inArray = assignment.target() instanceof CExpression.Memory memory
                    && memory.pointer() instanceof CExpression.Binary index
                    && index.operator() == COperator.PLUS
                    && index.left() instanceof CExpression.Name array
                    && array.declaration().is(Declaration.Trait.ARRAY);
            out.accesses.writeMemory();
            if (!inArray) {
                context.forgetGlobals(span);
            }
            out.guess(
                    "arrays and pointers are not followed: what this stores is not kept"
                            + (inArray ? "" : ", and it may change any global"),
                    span);
            return Operand.Unknown.guess(type);
        }
        Variable variable = followed.get();
        if (assignment.operator().isEmpty()) {
            int start = out.accesses.now();
            Operand value = value(assignment.value());
            out.accesses.requireSequenced(variable, start, span);
            conversions.store(variable, value, span);
            return out.read(variable, span);
        }
        List<Operand> operands = values(List.of(assignment.target(), assignment.value()), span);
        COperator operator = assignment.operator().get();
        Operand old = operands.get(0);
        Optional<Operand.Term> undone = assignment.postfix() ? undone(old, operator, span) : Optional.empty();
        if (assignment.postfix() && undone.isEmpty()) {
            old = conversions.kept(old, span);
        }
        conversions.store(variable, arithmetic.apply(operator, old, operands.get(1), span), span);
        return !assignment.postfix() ? out.read(variable, span) : undone.isPresent() ? undone.get() : old;
    }

    /** The old value of {@code x++} is {@code x - 1} afterwards, unless the step wraps. */
    private Optional<Operand.Term> undone(Operand old, COperator operator, Span span) {
        BigInteger step = operator == COperator.PLUS ? BigInteger.ONE : BigInteger.ONE.negate();
        CType type = old.type();
        return old instanceof Operand.Term term
                        && type.isWhole()
                        && (type.signed() && type.equals(type.promoted())
                                || out.integers
                                        .range(type)
                                        .contains(term.range().plus(Ranges.of(step))))
                ? Optional.of(new Operand.Term(
                        Terms.sum(term.expression(), Terms.number(step.negate(), span), span),
                        type,
                        term.range(),
                        term.exact()))
                : Optional.empty();
    }

    @Override
    public Operand conditional(CExpression.Conditional conditional) {
        Span span = conditional.span();
        Test test = tests.sequenced(conditional.condition());
        Arm yes = arm(test.yes(), () -> value(conditional.then()));
        Arm no = arm(test.no(), () -> value(conditional.otherwise()));
        CType left = yes.value().type();
        CType right = no.value().type();
        CType type = left.isArithmetic() && right.isArithmetic()
                ? left.commonWith(right)
                : left.isArithmetic() ? right : left;
        Arm first = converted(yes, type, span);
        Arm second = converted(no, type, span);
        if (type.isArithmetic() && first.isPure() && second.isPure()) {
            out.known = first.known().join(second.known());
            return Operand.either(test.condition(), first.value(), second.value());
        }
        Optional<Variable> result = type.isArithmetic() ? Optional.of(out.temporary(type)) : Optional.empty();
        out.branch(
                new Test(test.condition(), first.known(), second.known()),
                () -> finish(first, result, span),
                () -> finish(second, result, span));
        return result.map(variable -> out.read(variable, span)).orElse(Operand.Unknown.guess(type));
    }

    /** One side of {@code ?:}, with what is known after its statements. */
    private record Arm(List<Statement> statements, Operand value, RangeFacts known) {
        boolean isPure() {
            return statements.isEmpty() && !(value instanceof Operand.Unknown);
        }
    }

    private Arm arm(RangeFacts start, Supplier<Operand> lowering) {
        out.known = start;
        Emitter.Captured<Operand> captured = out.capture(lowering);
        return new Arm(captured.statements(), captured.value(), out.known);
    }

    private Arm converted(Arm arm, CType type, Span span) {
        return arm(arm.known(), () -> {
            out.addAll(arm.statements());
            return conversions.convert(arm.value(), type, span);
        });
    }

    private void finish(Arm arm, Optional<Variable> result, Span span) {
        out.addAll(arm.statements());
        result.ifPresent(variable -> conversions.store(variable, arm.value(), span));
    }

    @Override
    public Operand cast(CExpression.Cast cast) {
        return conversions.convert(value(cast.operand()), cast.type(), cast.span());
    }

    @Override
    public Operand size(CExpression.Size size) {
        RangeFacts before = out.known;
        int start = out.accesses.now();
        CType type = arm(before, () -> value(size.operand())).value().type();
        out.known = before;
        // C evaluates an operand that is an array of variable length.
        if (type.kind() == CType.Kind.POINTER
                && size.operand() instanceof CExpression.Memory
                && !out.accesses.onlyReadSince(start)) {
            throw Refusal.outside("a side effect in the size of what may be an array", size.span());
        }
        out.accesses.forget(start);
        Optional<BigInteger> bytes = type.bytes(context.unit().longBits());
        if (bytes.isPresent()) {
            return Operand.Term.of(bytes.get(), size.type(), size.span());
        }
        out.guess("only the sizes of numbers are known: this is taken to be any value", size.span());
        return Operand.Unknown.guess(size.type());
    }

    @Override
    public Operand call(CExpression.Call call) {
        return out.accesses.sequenced(new CallLowering(context, frame, this, call)::value);
    }

    @Override
    public Operand statements(CExpression.Statements inner) {
        return out.accesses.sequenced(() -> lastValue(inner));
    }

    private Operand lastValue(CExpression.Statements inner) {
        List<CStatement> all = inner.block().statements();
        if (all.isEmpty() || !(all.get(all.size() - 1) instanceof CStatement.Evaluate last)) {
            statements.lower(inner.block());
            return Operand.Unknown.guess(CType.VOID);
        }
        all.subList(0, all.size() - 1).forEach(statements::lower);
        Operand value = value(last.expression());
        return value.type().isArithmetic() ? conversions.kept(value, inner.span()) : value;
    }

    @Override
    public Operand outside(CExpression.Outside outside) {
        throw Refusal.outside(outside.what(), outside.span());
    }
}
