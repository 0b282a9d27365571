package org.unsolvable.lang.output.smt;

import org.unsolvable.lang.output.text.PlainText;

/** The lines of a script. */
final class ScriptText {
    private final StringBuilder text = new StringBuilder();

    void add(String checks) {
        text.append(checks);
    }

    void comment(String line) {
        text.append("; ").append(PlainText.printable(line)).append('\n');
    }

    /** The solver repeats it, so that it is not lost in a pipe. */
    void notChecked(String what) {
        text.append("(echo \"" + SmtScript.NOT_CHECKED + ": " + PlainText.printable(what) + "\")\n");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
