package org.unsolvable.lang.frontend;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.lowering.ProgramLowering;
import org.unsolvable.lang.frontend.syntax.Dialect;
import org.unsolvable.lang.frontend.syntax.GoalsComment;
import org.unsolvable.lang.frontend.syntax.ParsedModel;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.SourceParser;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.frontend.validation.ModelValidator;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;

/** Takes the steps from a text to a program in order: syntax, validation, lowering. Thread-safe. */
@Singleton
public final class ProgramReader {
    private final SourceParser parser;
    private final ModelValidator validator;
    private final GoalReader goals;

    @Inject
    ProgramReader(SourceParser parser, ModelValidator validator) {
        this.parser = parser;
        this.validator = validator;
        goals = new GoalReader(parser, validator);
    }

    /** One that needs neither an injector nor resources. */
    public static ProgramReader standalone() {
        return new ProgramReader(SourceParser.standalone(), new ModelValidator());
    }

    public GoalReader goals() {
        return goals;
    }

    /** Nothing is read from a file. The name's ending tells the {@link Dialect}. */
    public Parsed<Program> read(String fileName, String text) {
        return read(parser.parseFile(text), Dialect.of(fileName));
    }

    /** Validates the model, and lowers it if it has no error. */
    Parsed<Program> read(ParsedModel model, Dialect dialect) {
        LoopFile file = (LoopFile) model.root();
        ModelText text = new ModelText(model.source(), dialect);
        List<Mistake> mistakes = new ArrayList<>(model.source().mistakes());
        mistakes.addAll(validator.mistakes(file, text));
        if (Parsed.hasError(mistakes)) {
            return Parsed.of(Optional.empty(), mistakes);
        }
        Program program = ProgramLowering.lower(file, text);
        List<ScannedText> written = GoalsComment.goals(model.source());
        if (!written.isEmpty()) {
            Parsed<List<Goal>> asked = goals.readComments(written, program);
            mistakes.addAll(asked.mistakes());
            program = program.withGoals(asked.value().orElseThrow());
        }
        return Parsed.of(Optional.of(program), mistakes);
    }
}
