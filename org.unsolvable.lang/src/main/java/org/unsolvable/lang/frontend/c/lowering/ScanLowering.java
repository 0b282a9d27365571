package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unsolvable.lang.frontend.c.tree.CExpression;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Span;

/** Lowers a call of {@code scanf}, by the conversions of its format. */
final class ScanLowering {
    private static final Pattern DIRECTIVE = Pattern.compile(
            "%(?<skip>\\*?)(?<width>[1-9]\\d{0,8})?"
                    + "(?<length>hh|ll|[hljztLq]?)(?<letter>[diuoxXaAeEfFgGcsnp]|\\[\\^?\\]?+[^]]*+\\])|%%|\\\\[nrt\"'\\\\]|[^%\\\\]");
    private static final String WHOLE = "diuoxX";
    private static final String FLOATING = "aAeEfFgG";

    /** So many digits of any base give each value of each type. */
    private static final int ALL_DIGITS = 32;

    /** Up to this width, %i reads the largest number in decimal. */
    private static final int DECIMAL_DIGITS = 11;

    private final Context context;
    private final Emitter out;
    private final CExpressionLowering expressions;

    /** It is {@code free} unless what the format matches before it may rule out some values. */
    private record Conversion(char letter, Optional<Integer> width, String length, boolean free) {}

    ScanLowering(Context context, CExpressionLowering expressions) {
        this.context = context;
        this.expressions = expressions;
        out = context.out();
    }

    Operand value(CExpression.Call call) {
        List<CExpression> arguments = call.arguments();
        expressions.discard(
                arguments.stream()
                        .filter(argument -> target(argument).isEmpty())
                        .toList(),
                call.span());
        Optional<List<Conversion>> format = !arguments.isEmpty() && arguments.get(0) instanceof CExpression.Text text
                ? text.spelling().flatMap(ScanLowering::conversions)
                : Optional.empty();
        int count = format.map(List::size).orElse(arguments.size() - 1);
        if (count >= arguments.size()) {
            throw Refusal.mistake("this format has more conversions than scanf has arguments", call.span());
        }
        for (int i = 1; i <= count; i++) {
            Span span = arguments.get(i).span();
            Optional<Variable> target = target(arguments.get(i));
            if (target.isEmpty()) {
                out.guess("what scanf stores here is not kept, and it may change any global", span);
                context.forgetGlobals(call.span());
            } else if (format.isEmpty()) {
                guess(target.get(), span);
            } else {
                store(target.get(), format.get().get(i - 1), span);
            }
        }
        out.accesses.writeMemory();
        return Operand.Unknown.guess(CType.INT);
    }

    private Optional<Variable> target(CExpression argument) {
        return argument instanceof CExpression.Address address
                ? expressions.followed(address.operand())
                : Optional.empty();
    }

    /** Those that take an argument; absent if the format is not understood. */
    private static Optional<List<Conversion>> conversions(String format) {
        List<Conversion> found = new ArrayList<>();
        Matcher directive = DIRECTIVE.matcher(format);
        boolean onlyCharacters = true;
        boolean separated = true;
        for (int at = 0; at < format.length(); at = directive.end()) {
            if (!directive.region(at, format.length()).lookingAt()) {
                return Optional.empty();
            }
            char letter = directive.group("letter") == null
                    ? ' '
                    : directive.group("letter").charAt(0);
            if (letter != ' ' && directive.group("skip").isEmpty()) {
                found.add(new Conversion(
                        letter,
                        Optional.ofNullable(directive.group("width")).map(Integer::valueOf),
                        directive.group("length"),
                        letter == 'c' ? onlyCharacters : separated));
            }
            onlyCharacters &= letter == 'c';
            separated &= letter != '[' && !(at > 0 && directive.group().matches("\\d"));
        }
        return Optional.of(found);
    }

    private void store(Variable variable, Conversion conversion, Span span) {
        CType type = variable.type();
        char letter = conversion.letter();
        int width = conversion.width().orElse(letter == 'c' ? 1 : ALL_DIGITS);
        if (type.equals(CType.BOOL) || bitsWritten(conversion) > type.bits()) {
            throw Refusal.mistake("this conversion of scanf writes more than " + variable.name() + " holds", span);
        } else if (!type.isWhole() || letter == 'c' && conversion.free() && type.bits() == Byte.SIZE) {
            out.store(variable, Operand.Unknown.input(type), span);
        } else if (WHOLE.indexOf(letter) < 0
                || !conversion.free()
                || bitsWritten(conversion) < type.bits()
                || out.integers.isUnbounded(type) && conversion.width().isPresent()
                || letter == 'i' && width > DECIMAL_DIGITS && width < ALL_DIGITS) {
            guess(variable, span);
        } else {
            BigInteger base = BigInteger.valueOf(letter == 'o' ? 8 : letter == 'x' || letter == 'X' ? 16 : 10);
            int digits = Math.min(width, ALL_DIGITS);
            Interval read = Interval.integers(
                    BigInteger.ONE.subtract(base.pow(digits - 1)),
                    base.pow(digits).subtract(BigInteger.ONE));
            storeDigits(variable, read, span);
        }
    }

    private long bitsWritten(Conversion conversion) {
        char letter = conversion.letter();
        String length = conversion.length();
        if (letter == 's' || letter == '[') {
            return Long.MAX_VALUE;
        } else if (letter == 'c') {
            return (long) conversion.width().orElse(1) * (length.isEmpty() ? Byte.SIZE : Integer.SIZE);
        } else if (FLOATING.indexOf(letter) >= 0) {
            return length.isEmpty() ? 32 : length.equals("l") ? 64 : 128;
        }
        return switch (letter == 'p' ? "l" : length) {
            case "hh" -> 8;
            case "h" -> 16;
            case "" -> 32;
            case "l", "z", "t" -> context.unit().longBits();
            case "ll", "j", "L", "q" -> 64;
            default -> throw new IllegalArgumentException(length + " is not a length modifier");
        };
    }

    /** A conversion that fails leaves the old value, which matters only if it could not have read that. */
    private void storeDigits(Variable variable, Interval read, Span span) {
        CType type = variable.type();
        if (Ranges.wrapsOnto(read, type)) {
            out.store(variable, Operand.Unknown.input(type), span);
            return;
        }
        Runnable success = () ->
                new Conversions(out).store(variable, new Operand.Unknown(CType.integer(128, true), read, true), span);
        // A failure makes later conversions fail too. That is not followed, so a true run has none.
        out.features.add(Translation.Feature.GUESSES);
        if (out.reading == Reading.TRUE_RUNS) {
            success.run();
        } else {
            out.branch(Test.of(new Condition.Free(span), out.known), success, () -> {});
        }
    }

    private void guess(Variable variable, Span span) {
        out.guess("this conversion of scanf is not followed: it is taken to store any value", span);
        out.store(variable, Operand.Unknown.guess(variable.type()), span);
    }
}
