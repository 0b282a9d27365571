package org.unsolvable.lang.ui.colour;

import java.util.Locale;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** The colours of the current theme, which users change under Colors and Fonts. */
public enum Palette {
    KEYWORD,
    NUMBER,
    COMMENT,
    DRAW,
    PARAMETER,
    DEFECTIVE,
    /** For bounds on a goal. */
    PROVED,
    ESTIMATED,
    /** For asides, and for results of an earlier text. */
    QUIET;

    static final String PREFIX = "org.unsolvable.lang.ui.colour.";

    public Color colour() {
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get(PREFIX + name().toLowerCase(Locale.ROOT));
    }
}
