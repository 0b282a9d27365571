package org.unsolvable.lang.tools.editor;

import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.syntax.TokenKind;
import org.unsolvable.lang.report.Structure;

/** Results may name what a {@code for} loop keeps to itself, such as {@code i_next}. An invariant in the text can't. */
final class RangeNames {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}\\p{M}_]*");
    private static final Pattern KEPT = Pattern.compile(".+_(next|stop|step)\\d*");

    private final Set<String> written;
    private final String variable;

    /** The loop's own counter, where its variable is not. */
    private final Optional<String> counter;

    RangeNames(ScannedText source, Line head, Structure structure) {
        written = source.tokens().stream()
                .filter(token -> token.is(TokenKind.NAME))
                .map(Token::name)
                .collect(Collectors.toSet());
        variable = head.has(2, TokenKind.IN) ? head.tokens().get(1).name() : "";
        counter = structure.variables().stream()
                .filter(found -> !written.contains(found.name())
                        && found.name().startsWith(variable + "_next")
                        && found.assignment().line() == head.span().line())
                .map(Structure.Variable::name)
                .findFirst();
    }

    /** The claim as an invariant of this loop states it, if one can. There, the variable stands for the counter. */
    Optional<String> inInvariant(String claim) {
        boolean hidden = NAME.matcher(claim)
                .results()
                .map(MatchResult::group)
                .anyMatch(name -> counter.isPresent() && name.equals(variable)
                        || !isCounter(name)
                                && !written.contains(name)
                                && KEPT.matcher(name).matches());
        return hidden
                ? Optional.empty()
                : Optional.of(
                        NAME.matcher(claim).replaceAll(name -> isCounter(name.group()) ? variable : name.group()));
    }

    private boolean isCounter(String name) {
        return counter.equals(Optional.of(name));
    }
}
