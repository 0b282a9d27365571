package org.unsolvable.lang.frontend.c.lowering;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.frontend.c.tree.CExpression;
import org.unsolvable.lang.frontend.c.tree.CFunction;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Declaration;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;

/** Lowers one call: by a convention, by inlining the function, or as something that may do anything. */
final class CallLowering {
    /** Of a number that stands for a parameter: with unbounded integers, nested calls could square it again and again. */
    private static final int MOST_BITS = 128;

    private static final Operand NOTHING = Operand.Unknown.guess(CType.VOID);

    private final Context context;
    private final Emitter out;
    private final Frame frame;
    private final CExpressionLowering expressions;
    private final Conversions conversions;
    private final CExpression.Call call;
    private final Span span;

    CallLowering(Context context, Frame frame, CExpressionLowering expressions, CExpression.Call call) {
        this.context = context;
        this.frame = frame;
        this.expressions = expressions;
        this.call = call;
        out = context.out();
        conversions = new Conversions(out);
        span = call.span();
    }

    Operand value() {
        String name = call.function();
        call.declaration().ifPresent(function -> Context.requireModelled(function, span));
        CFunction defined = context.unit().functions().get(name);
        if (defined != null && !Convention.overridesDefinition(name)) {
            return inlined(defined);
        }
        Optional<CType> declared =
                call.declaration().flatMap(function -> function.type().target());
        Optional<CType> input = Convention.input(name, declared, context.unit().longBits());
        if (input.filter(CType::isArithmetic).isPresent() && call.arguments().isEmpty()) {
            return Operand.Unknown.input(input.get());
        }
        return Convention.of(name).map(this::conventional).orElseGet(() -> unknown(declared));
    }

    private Operand conventional(Convention convention) {
        return switch (convention) {
            case ASSERT -> assertion(condition());
            case ASSUME -> assumption(condition());
            case FAIL -> assertion(Test.of(new Condition.Truth(false, span), out.known));
            case HALT -> {
                arguments();
                out.halt(span);
                yield NOTHING;
            }
            case SCAN -> new ScanLowering(context, expressions).value(call);
            case RANDOM -> new Operand.Unknown(CType.INT, Ranges.NOT_NEGATIVE, true);
            case ABSOLUTE -> absolute(CType.INT);
            case LONG_ABSOLUTE -> absolute(CType.integer(context.unit().longBits(), true));
            case LONG_LONG_ABSOLUTE -> absolute(CType.integer(Long.SIZE, true));
            case OUTPUT -> harmless(CType.INT);
            case ALLOCATION -> harmless(CType.VOID.pointer());
            case MATHEMATICS -> {
                out.guess(call.function() + " is not followed: it is taken to give any value", span);
                yield harmless(CType.DOUBLE);
            }
        };
    }

    private List<Operand> arguments() {
        return expressions.values(call.arguments(), span);
    }

    private Operand harmless(CType result) {
        expressions.discard(call.arguments(), span);
        return Operand.Unknown.guess(result);
    }

    private CExpression firstArgument() {
        if (call.arguments().isEmpty()
                || !call.arguments().stream().skip(1).allMatch(CExpression.Text.class::isInstance)) {
            throw Refusal.mistake(call.function() + " takes one argument", span);
        }
        return call.arguments().get(0);
    }

    /** A declared parameter may narrow the argument, unless that is 0 or 1 anyway. */
    private Test condition() {
        CExpression argument = firstArgument();
        boolean isTest = argument instanceof CExpression.Binary binary && TestLowering.isTest(binary.operator());
        return expressions.test(call.declaration()
                .flatMap(function -> function.parameters().stream().findFirst())
                .filter(parameter -> !isTest && !parameter.type().equals(CType.BOOL))
                .<CExpression>map(parameter -> new CExpression.Cast(parameter.type(), argument, argument.span()))
                .orElse(argument));
    }

    private Operand assertion(Test test) {
        Condition holds = Conditions.withStars(test.condition(), false);
        out.assertions.add(span);
        out.accesses.mayStop(Accesses.Barrier.ASSERTION, span);
        out.add(new Statement.Assert(new Claim(Claim.Kind.ASSERT, holds, span)));
        if (out.reading == Reading.TRUE_RUNS || Conditions.is(test.condition(), false)) {
            out.restrict(Conditions.withStars(test.condition(), true), span);
        }
        out.known = test.yes();
        return NOTHING;
    }

    private Operand assumption(Test test) {
        Condition holds = Conditions.withStars(test.condition(), true);
        if (!Conditions.is(holds, true)) {
            out.accesses.mayStop(Accesses.Barrier.END, span);
            out.add(new Statement.Assume(holds, Statement.Assume.Origin.WRITTEN, span));
        }
        out.known = test.yes();
        return NOTHING;
    }

    private Operand absolute(CType type) {
        return out.each(
                conversions.definite(conversions.convert(expressions.value(firstArgument()), type, span), span),
                term -> {
                    Operand.Term value = conversions.wrapped(term, span);
                    Interval all = out.integers.range(type);
                    Interval valid = all.meet(all.negate()).orElseThrow();
                    if (!valid.contains(value.range())) {
                        out.features.add(Translation.Feature.OVERFLOWS);
                        conversions.require(value, valid, span);
                    }
                    return CArithmetic.bySign(
                            value,
                            span,
                            (size, negative) ->
                                    size.within(size.range().meet(valid).orElse(Ranges.of(type.most()))));
                });
    }

    private Operand unknown(Optional<CType> declared) {
        String name = call.function();
        if (name.matches("_*(sig)?(set|long)jmp|v?fork|pthread_create|thrd_create")
                || name.matches(
                        "__builtin_((set|long)jmp|choose_expr|constant_p|classify_type|(dynamic_)?object_size)")) {
            throw Refusal.outside("'" + name + "'", span);
        }
        int start = out.accesses.now();
        arguments();
        if (declared.isEmpty() && context.unit().hasUnreadHeader()) {
            forgetArguments(start);
        }
        out.accesses.writeMemory();
        out.guess(
                name + " is not defined in this file: it is taken to return with any value, and to change any global",
                span);
        // It may never return.
        out.doubt(span);
        context.forgetGlobals(span);
        return Operand.Unknown.guess(declared.orElse(CType.UNDECLARED));
    }

    /** A macro of a header may assign its arguments, or evaluate them twice or never. */
    private void forgetArguments(int start) {
        int end = out.accesses.now();
        for (Variable variable : out.accesses.usedSince(start)) {
            if (frame.owns(variable)) {
                out.guess(
                        call.function() + " may be a macro of a header that is not read, and change " + variable.name(),
                        span);
                out.store(variable, Operand.Unknown.guess(variable.type()), span);
            }
        }
        // A function can't change them, so another operand may use them.
        out.accesses.forget(end);
    }

    private Operand inlined(CFunction function) {
        List<Declaration> parameters = function.parameters();
        if (call.arguments().size() < parameters.size()) {
            throw Refusal.mistake(
                    function.name() + " takes " + parameters.size()
                            + (parameters.size() == 1 ? " argument" : " arguments"),
                    span);
        }
        Frame callee = frame.callee(call, function);
        List<Operand> arguments = arguments();
        callee.aliases.clear();
        for (int i = 0; i < parameters.size(); i++) {
            Declaration parameter = parameters.get(i);
            Operand argument = passed(arguments.get(i), parameter.type());
            if (!parameter.is(Declaration.Trait.ASSIGNED) && argument instanceof Operand.Term term && isSteady(term)) {
                callee.aliases.put(parameter, term);
            } else if (parameter.type().isArithmetic()) {
                conversions.store(
                        callee.variable(parameter),
                        argument,
                        call.arguments().get(i).span());
            }
        }
        int start = out.accesses.now();
        Operand result = new CStatementLowering(context, callee).body();
        checkPromises(function.declaration(), start);
        return result;
    }

    /** Without a prototype, an argument is only promoted. */
    private Operand passed(Operand argument, CType wanted) {
        CType given = argument.type().equals(CType.FLOAT)
                ? CType.DOUBLE
                : argument.type().promoted();
        boolean hasPrototype = call.declaration()
                .filter(function -> !function.parameters().isEmpty())
                .isPresent();
        return hasPrototype
                        || !given.isArithmetic()
                        || !wanted.isArithmetic()
                        || given.kind() == wanted.promoted().kind()
                                && given.bits() == wanted.promoted().bits()
                ? conversions.convert(argument, wanted, span)
                : out.undefined("passing an argument of another type without a prototype", wanted, span);
    }

    /** A compiler may drop or merge the calls of a pure function, and puts no code after one that does not return. */
    private void checkPromises(Declaration function, int start) {
        if (function.is(Declaration.Trait.PURE)
                && (out.accesses.mayEndSince(start)
                        || out.accesses.written(start, out.accesses.now()).stream()
                                .anyMatch(context.globals()::containsValue))) {
            throw Refusal.outside("a side effect of the pure function " + function.name(), span);
        } else if (function.is(Declaration.Trait.NO_RETURN) && out.known.reachable()) {
            out.doubt(span);
        }
    }

    /** A number, or a variable that the function can't change. An unknown macro may assign a parameter. */
    private boolean isSteady(Operand.Term term) {
        return !context.unit().hasUnreadHeader()
                && term.type().isWhole()
                && out.integers.range(term.type()).contains(term.range())
                && (Terms.value(term.expression())
                                .filter(number -> number.bitLength() <= MOST_BITS)
                                .isPresent()
                        || out.names
                                .of(term.expression())
                                .filter(variable -> variable.type().isWhole()
                                        && !context.globals().containsValue(variable))
                                .isPresent());
    }
}
