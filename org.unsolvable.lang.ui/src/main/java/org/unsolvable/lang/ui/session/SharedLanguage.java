package org.unsolvable.lang.ui.session;

import org.unsolvable.lang.tools.editor.LoopLanguage;

/** The one instance of the language that editors and builders share, since starting Xtext takes a while. */
public final class SharedLanguage {
    public static final LoopLanguage INSTANCE = new LoopLanguage();

    private SharedLanguage() {}
}
