package org.unsolvable.lang.program;

/** A message about a place. The code names its kind for programs, in lower case with hyphens. */
public record Diagnostic(Severity severity, String code, String message, Span span) {
    public static final String DEFECTIVE = "defective";
    /** Of a variable that depends on itself through a call. */
    public static final String NON_LINEAR = "non-linear";

    public static final String MAY_NOT_END = "may-not-end";
    public static final String NO_CLOSED_FORM = "no-closed-form";
    public static final String REFUTED_CLAIM = "refuted-claim";
    public static final String UNKNOWN_CLAIM = "unknown-claim";

    public static final String GUARD_LEFT_ASIDE = "guard-left-aside";
    public static final String IMPOSSIBLE_DRAW = "impossible-draw";

    public static final String ZERO_DIVISOR = "zero-divisor";

    public static final String RANDOM_ASSUMPTION = "random-assumption";

    /** A size limit or the time limit. */
    public static final String LIMIT = "limit";

    /** A fault of ours, which a check has caught. */
    public static final String INTERNAL = "internal";

    /** How grave a message is. */
    public enum Severity {
        ERROR,
        WARNING,
        INFO
    }

    /** Whether a message with this code marks a variable on a non-linear cycle. */
    public static boolean marksVariable(String code) {
        return code.equals(DEFECTIVE) || code.equals(NON_LINEAR);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public static Diagnostic error(String code, String message, Span span) {
        return new Diagnostic(Severity.ERROR, code, message, span);
    }

    public static Diagnostic warning(String code, String message, Span span) {
        return new Diagnostic(Severity.WARNING, code, message, span);
    }

    public static Diagnostic info(String code, String message, Span span) {
        return new Diagnostic(Severity.INFO, code, message, span);
    }
}
