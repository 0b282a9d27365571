package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** A program as the text of a .loop file. */
public final class ProgramText implements Statement.Visitor<Stream<String>> {
    private static final String INDENT = "    ";

    private ProgramText() {}

    /** Its types and statements; not its degree or its goals. */
    public static String of(Program program) {
        List<String> types = Stream.concat(
                        program.numberTypes().stream()
                                .map(type ->
                                        type.name().name() + " : " + type.set().spelling()),
                        program.types().stream()
                                .map(type -> type.variable().name() + " : " + (type.range() ? "FiniteRange" : "Finite")
                                        + "(" + ExpressionText.list(type.values()) + ")"))
                .toList();
        Stream<String> head = types.isEmpty() ? Stream.of() : block("types", types.stream(), Stream.of("end"));
        return Stream.concat(head, new ProgramText().all(program.statements()))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    private Stream<String> all(List<Statement> statements) {
        return statements.stream().flatMap(statement -> statement.accept(this)).toList().stream();
    }

    private static Stream<String> block(String head, Stream<String> inner, Stream<String> after) {
        return Stream.concat(Stream.concat(Stream.of(head), inner.map(line -> INDENT + line)), after);
    }

    @Override
    public Stream<String> assignment(Statement.Assignment assignment) {
        return Stream.of(ExpressionText.list(assignment.targets()) + " = "
                + assignment.values().stream().map(ProgramText::value).collect(Collectors.joining(", ")));
    }

    private static String value(Value value) {
        return value.accept(new Value.Visitor<String>() {
            @Override
            public String plain(Value.Plain plain) {
                return ExpressionText.of(plain.expression());
            }

            @Override
            public String choice(Value.Choice choice) {
                return IntStream.range(0, choice.options().size())
                        .mapToObj(i -> ExpressionText.of(choice.options().get(i))
                                + (i < choice.probabilities().size()
                                        ? " {"
                                                + ExpressionText.of(
                                                        choice.probabilities().get(i)) + "}"
                                        : ""))
                        .collect(Collectors.joining(" "));
            }

            @Override
            public String draw(Value.Draw draw) {
                return draw.distribution().spelling() + "(" + ExpressionText.list(draw.arguments()) + ")";
            }

            @Override
            public String any(Value.Any any) {
                return "*";
            }
        });
    }

    @Override
    public Stream<String> branch(Statement.Branch branch) {
        return arms("if ", branch);
    }

    private Stream<String> arms(String word, Statement.Branch branch) {
        List<Statement> otherwise = branch.otherwise();
        Stream<String> rest = otherwise.size() == 1 && otherwise.get(0) instanceof Statement.Branch next
                ? arms("elif ", next)
                : otherwise.isEmpty() ? Stream.of("end") : block("else:", all(otherwise), Stream.of("end"));
        return block(word + ExpressionText.of(branch.condition()) + ":", all(branch.then()), rest);
    }

    @Override
    public Stream<String> loop(Statement.While loop) {
        Stream<String> claims =
                loop.claims().stream().map(claim -> "invariant " + ExpressionText.of(claim.condition()));
        Stream<String> body = loop.body().isEmpty() ? Stream.of("continue") : all(loop.body());
        return block("while " + ExpressionText.of(loop.guard()) + ":", Stream.concat(claims, body), Stream.of("end"));
    }

    @Override
    public Stream<String> jump(Statement.Jump jump) {
        return Stream.of(jump.kind().name().toLowerCase(Locale.ROOT));
    }

    @Override
    public Stream<String> assume(Statement.Assume assume) {
        return Stream.of((assume.isObserved() ? "observe " : "assume ") + ExpressionText.of(assume.condition()));
    }

    @Override
    public Stream<String> assertion(Statement.Assert assertion) {
        return Stream.of("assert " + ExpressionText.of(assertion.claim().condition()));
    }
}
