package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.frontend.c.tree.CFunction;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Declaration;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.frontend.c.tree.TranslationUnit;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;

/** Lowers one function of a C file, with all that it calls. Throws {@link Refusal} for what it can't. */
public final class CLowering {
    public static final String MAIN = "main";

    private final TranslationUnit unit;
    private final CFunction entry;
    private final Emitter out;
    private final Context context;
    private final Map<String, Declaration> changedBefore = new HashMap<>();
    private final Set<Statement> starts = Collections.newSetFromMap(new IdentityHashMap<>());

    private CLowering(TranslationUnit unit, CFunction entry, SignedIntegers integers, Reading reading, Budget budget) {
        this.unit = unit;
        this.entry = entry;
        Set<String> spokenFor = new HashSet<>(entry.locals());
        unit.globals().forEach(global -> spokenFor.add(global.name()));
        out = new Emitter(reading, integers, new CNames(spokenFor), budget);
        context = new Context(unit, out, new LinkedHashMap<>(), new IdentityHashMap<>());
    }

    /** Without a {@code function}, the entry is {@code main} or the only function. */
    public static Translation of(
            TranslationUnit unit, Optional<String> function, SignedIntegers integers, Reading reading, Budget budget) {
        return new CLowering(unit, entry(unit, function), integers, reading, budget).translation(budget);
    }

    /** The functions that a run can start from. */
    public static List<String> entries(TranslationUnit unit) {
        return unit.functions().keySet().stream()
                .filter(name -> !Convention.overridesDefinition(name))
                .toList();
    }

    private static CFunction entry(TranslationUnit unit, Optional<String> wanted) {
        List<String> candidates = entries(unit);
        String name = wanted.orElse(candidates.size() == 1 ? candidates.get(0) : MAIN);
        if (candidates.contains(name)) {
            return unit.functions().get(name);
        } else if (candidates.isEmpty()) {
            throw Refusal.mistake("this file defines no function", Span.START);
        }
        String listed =
                candidates.stream().limit(10).collect(Collectors.joining(", ")) + (candidates.size() > 10 ? ", …" : "");
        throw Refusal.mistake(
                "this file defines no function " + name + "; choose one with --function: " + listed, Span.START);
    }

    private Translation translation(Budget budget) {
        Frame frame = new Frame(entry, Optional.empty(), out.names);
        CStatementLowering lowering = new CStatementLowering(context, frame);
        unit.globals().stream()
                .filter(global -> global.type().isArithmetic())
                .forEach(global ->
                        context.globals().put(global, out.names.variable(global.name(), global.type(), true)));
        List<Statement> start = out.from(
                        RangeFacts.start(out.integers),
                        () -> context.globals()
                                .forEach((global, variable) -> start(global, variable, lowering.expressions())))
                .statements();
        starts.addAll(start);
        List<Statement> body = out.from(out.known, () -> {
                    entry.parameters().stream()
                            .filter(parameter -> parameter.type().isArithmetic()
                                    && !parameter.name().isEmpty())
                            .forEach(parameter ->
                                    out.leaveUnset(frame.variable(parameter), input(parameter), parameter.span()));
                    lowering.body();
                })
                .statements();
        Set<String> assigned =
                Statement.targets(body).map(Expression.Name::name).collect(Collectors.toSet());
        List<Statement> all = StatementRewriting.withoutDead(
                StatementBuilder.tidy(
                        StatementRewriting.withoutDead(
                                StatementBuilder.concat(start, body), out.inputs::isUnset, budget),
                        out.reading),
                statement -> starts.contains(statement)
                        && Statement.targets(List.of(statement)).noneMatch(target -> assigned.contains(target.name())),
                budget);
        Set<Span> ownAssumptions = new HashSet<>(out.stops);
        Program program = out.inputs.program(all, Optional.empty(), ownAssumptions::add);
        Program lean = out.features.contains(Translation.Feature.WRAPS)
                ? program
                : out.inputs.program(all, Optional.of(SignedIntegers.BOUNDED.range(CType.INT)), span -> {});
        noteChangedBefore(all);
        noteUnreached();
        if (out.accesses.hasUnorderedLoop) {
            out.features.add(Translation.Feature.UNORDERED_LOOP);
        }
        if (cutsRunsShort(all)) {
            out.features.add(Translation.Feature.CUTS_RUNS_SHORT);
        }
        return new Translation(
                entry.name(),
                entry.declaration().span(),
                program,
                lean,
                StatementBuilder.concat(unit.notes(), List.copyOf(out.notes)),
                Set.copyOf(out.assertions),
                Set.copyOf(out.accesses.unorderedAssertions),
                Set.copyOf(ownAssumptions),
                program.loops().stream()
                        .map(loop -> context.scopes().get(loop.head()))
                        .toList(),
                Set.copyOf(out.features));
    }

    /** A run that fails an assertion ends in C, but goes on here, where an assumption of the user may then block it. */
    private boolean cutsRunsShort(List<Statement> statements) {
        return Statement.all(statements)
                .dropWhile(one -> !(one instanceof Statement.While))
                .anyMatch(one -> one instanceof Statement.Assume
                        && (out.stops.contains(one.place()) || !out.assertions.isEmpty()));
    }

    /** A main that has neither argv nor the name argc takes plain inputs. */
    private Operand.Unknown input(Declaration parameter) {
        List<Declaration> all = entry.parameters();
        Operand.Unknown any = Operand.Unknown.input(parameter.type());
        boolean isCount = entry.name().equals(MAIN)
                && parameter == all.get(0)
                && (parameter.name().equals("argc")
                        || all.size() > 1 && all.get(1).type().kind() == CType.Kind.POINTER);
        return isCount ? new Operand.Unknown(any.type(), Ranges.NOT_NEGATIVE, any.exact()) : any;
    }

    private void start(Declaration global, Variable variable, CExpressionLowering expressions) {
        Span span = global.span();
        if (!global.is(Declaration.Trait.DEFINED) && global.initialiser().isEmpty()) {
            out.leaveUnset(variable, Operand.Unknown.input(global.type()), span);
        } else if (global.is(Declaration.Trait.ASSIGNED) && !entry.name().equals(MAIN)) {
            changedBefore.put(variable.name(), global);
            out.leaveUnset(variable, Operand.Unknown.guess(global.type()), span);
        } else {
            int before = out.accesses.now();
            Operand value = global.initialiser()
                    .map(expressions::value)
                    .orElse(Operand.Term.of(BigInteger.ZERO, CType.INT, span));
            for (Variable used : out.accesses.usedSince(before)) {
                if (!out.known.variables().containsKey(used)) {
                    throw Refusal.unknown(
                            global.name()
                                    + " is initialised before the program starts, from a variable that has no value then",
                            global.initialiser().orElseThrow().span());
                }
            }
            new Conversions(out).store(variable, value, span);
        }
    }

    /** Only of the globals whose first value is read. */
    private void noteChangedBefore(List<Statement> statements) {
        Statement.targets(statements.stream().filter(starts::contains).toList())
                .map(target -> changedBefore.get(target.name()))
                .filter(Objects::nonNull)
                .forEach(global -> out.guess(
                        "code may have changed " + global.name() + " before " + entry.name()
                                + " is called: it is taken to start with any value",
                        global.span()));
    }

    private void noteUnreached() {
        for (CFunction function : unit.functions().values()) {
            function.calls().stream()
                    .filter(call ->
                            !Convention.overridesDefinition(function.name()) && !out.assertions.contains(call.span()))
                    .filter(call -> Convention.of(call.function())
                            .filter(List.of(Convention.ASSERT, Convention.FAIL)::contains)
                            .isPresent())
                    .findFirst()
                    .ifPresent(call -> out.notes.add(Diagnostic.warning(
                            "c-not-called",
                            entry.name() + " does not call " + function.name()
                                    + ", so its assertions are not checked; try --function " + function.name(),
                            call.span())));
        }
    }
}
