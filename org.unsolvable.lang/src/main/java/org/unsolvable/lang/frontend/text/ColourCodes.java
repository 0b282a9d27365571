package org.unsolvable.lang.frontend.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.unsolvable.lang.program.Span;

/** Finds the escape sequences that come along when text is copied or redirected from a terminal. */
public final class ColourCodes {
    /** The escape character, also as viewers show it. Some drop it, which leaves the likes of [31m. */
    private static final Pattern CODE = Pattern.compile(
            "(?:\\e|\\^\\[|[␛←\uFFFD]|\\\\(?:e|033|x1[bB]))\\[[0-9;:]*[mK]|\\e\\[[0-9;?]*[A-Za-z]|\\e\\(B|\\[[0-9;]+m(?!])");

    private ColourCodes() {}

    /** One message for all of them. Codes that stand only in comments do no harm, and get none. */
    public static Optional<Mistake> mistake(String text, LineIndex index) {
        if (text.indexOf('[') < 0) {
            return Optional.empty();
        }
        List<Span> codes = CODE.matcher(text)
                .results()
                .map(code -> index.span(code.start(), code.end()))
                .toList();
        Edit[] removal = codes.stream().map(code -> Edit.replace(code, "")).toArray(Edit[]::new);
        String message = "this is a terminal's colour code: remove the codes, or copy the text again without colours";
        int line = 0;
        for (Span code : codes) {
            if (code.line() > line
                    && text.substring(index.start(code.line()), code.offset()).indexOf('#') < 0) {
                return Optional.of(
                        Mistake.error("colour-codes", message, code).withFix("Remove all colour codes", removal));
            }
            line = code.line();
        }
        return Optional.empty();
    }

    static String removedFrom(String text) {
        return text.indexOf('\u001B') < 0 ? text : CODE.matcher(text).replaceAll("");
    }
}
