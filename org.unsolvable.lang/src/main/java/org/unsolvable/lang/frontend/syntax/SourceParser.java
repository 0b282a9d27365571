package org.unsolvable.lang.frontend.syntax;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.IParseResult;
import org.unsolvable.lang.parser.antlr.LoopParser;
import org.unsolvable.lang.parser.antlr.internal.InternalLoopLexer;

/** The generated parser, fed from a {@link ScannedText}. It meets no mistake, and so never has to recover from one. */
public final class SourceParser extends LoopParser {
    @Override
    public IParseResult doParse(Reader reader) {
        try {
            return parse(getDefaultRuleName(), ScannedText.of(CharStreams.toString(reader)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ParsedModel parseExpr(ScannedText source) {
        return parse(getGrammarAccess().getExprRule().getName(), source);
    }

    private ParsedModel parse(String rule, ScannedText source) {
        return new ParsedModel(parse(rule, new Feed(source)), source);
    }

    /** One edit can change what all later lines mean. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        return stream instanceof Feed feed ? feed : super.createLexer(stream);
    }

    /** Gives the parser the scanned tokens. It is also a stream of characters, since Xtext accepts nothing else. */
    private static final class Feed extends ANTLRStringStream implements TokenSource {
        private final Iterator<Token> tokens;
        private final Deque<Line> hidden;
        private final int origin;

        Feed(ScannedText source) {
            super(source.text().substring(source.origin(), source.end()));
            origin = source.origin();
            tokens = source.tokens().iterator();
            hidden = new ArrayDeque<>(source.hiddenLines());
        }

        @Override
        public org.antlr.runtime.Token nextToken() {
            if (!tokens.hasNext()) {
                return org.antlr.runtime.Token.EOF_TOKEN;
            }
            Token first = tokens.next();
            Token last = first;
            int type =
                    switch (first.kind()) {
                        case NAME -> InternalLoopLexer.RULE_ID;
                        case SPACE -> InternalLoopLexer.RULE_SPACE;
                        default -> first.type();
                    };
            if (!hidden.isEmpty() && hidden.element().first() == first) {
                type = InternalLoopLexer.RULE_SPACE;
                for (Token end = hidden.remove().last(); last != end; ) {
                    last = tokens.next();
                }
            }
            CommonToken token = new CommonToken(
                    this, type, CommonToken.DEFAULT_CHANNEL, first.offset() - origin, last.end() - origin - 1);
            token.setLine(first.span().line());
            return token;
        }
    }
}
