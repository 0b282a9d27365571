package org.unsolvable.lang.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.unsolvable.lang.parser.antlr.internal.InternalLoopLexer;
import org.unsolvable.lang.program.Span;

/** Runs the generated lexer. The tokens cover the whole text, and do not yet depend on their neighbours. */
final class Tokens {
    private Tokens() {}

    static List<Token> of(String text) {
        InternalLoopLexer lexer = new InternalLoopLexer(new ANTLRStringStream(text));
        List<Token> tokens = new ArrayList<>();
        int line = 1;
        for (int offset = 0; offset < text.length(); ) {
            int type = lexer.nextToken().getType();
            int end = Math.min(lexer.getCharIndex(), text.length());
            String piece = text.substring(offset, end);
            tokens.add(new Token(kind(type, piece), piece, new Span(offset, end - offset, line), type));
            line += type == InternalLoopLexer.RULE_NEWLINE ? 1 : 0;
            offset = end;
        }
        return tokens;
    }

    private static Kind kind(int type, String text) {
        return switch (type) {
            case InternalLoopLexer.RULE_SPACE -> Kind.SPACE;
            case InternalLoopLexer.RULE_COMMENT -> Kind.COMMENT;
            case InternalLoopLexer.RULE_NEWLINE -> Kind.NEWLINE;
            case InternalLoopLexer.RULE_ID -> Kind.NAME;
            case InternalLoopLexer.RULE_NUMBER -> Kind.NUMBER;
            case InternalLoopLexer.RULE_SUPERSCRIPT -> Kind.SUPERSCRIPT;
            case InternalLoopLexer.RULE_PLUS, InternalLoopLexer.RULE_MINUS -> Kind.ADD;
            case InternalLoopLexer.RULE_TIMES -> Kind.TIMES;
            case InternalLoopLexer.RULE_DIVIDE -> Kind.DIVIDE;
            case InternalLoopLexer.RULE_RAISE -> Kind.POWER;
            case InternalLoopLexer.RULE_RELATION -> Kind.RELATION;
            case InternalLoopLexer.RULE_ASSIGN -> Kind.ASSIGN;
            case InternalLoopLexer.RULE_AND -> Kind.AND;
            case InternalLoopLexer.RULE_OR -> Kind.OR;
            case InternalLoopLexer.RULE_NOT -> Kind.NOT;
            default -> keyword(text);
        };
    }

    private static Kind keyword(String text) {
        return switch (text) {
            case "(" -> Kind.OPEN;
            case ")" -> Kind.CLOSE;
            case "{" -> Kind.OPEN_BRACE;
            case "}" -> Kind.CLOSE_BRACE;
            case "," -> Kind.COMMA;
            case ":" -> Kind.COLON;
            case ";" -> Kind.SEMICOLON;
            case "while" -> Kind.WHILE;
            case "if" -> Kind.IF;
            case "elif" -> Kind.ELIF;
            case "else" -> Kind.ELSE;
            case "end" -> Kind.END;
            case "not" -> Kind.NOT;
            case "true", "True", "false", "False" -> Kind.TRUTH;
            case "types", "invariant", "and", "or" -> Kind.NAME;
            default -> Kind.UNKNOWN;
        };
    }
}
