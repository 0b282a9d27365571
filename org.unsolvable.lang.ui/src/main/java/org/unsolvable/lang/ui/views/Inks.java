package org.unsolvable.lang.ui.views;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Colours for a control that draws itself: they suit its background, light or dark, and fade for older text. */
record Inks(Color background, Color foreground, boolean faded) {
    private static final double FADE = 0.62;

    static Inks of(Control control, boolean faded) {
        Color background = control.getBackground();
        return new Inks(background, isDark(background) ? new Color(222, 224, 228) : new Color(40, 44, 50), faded);
    }

    private static boolean isDark(Color colour) {
        return colour.getRGB().getHSB()[2] < 0.5;
    }

    Color text() {
        return tint(foreground, 1);
    }

    Color quiet() {
        return tint(foreground, 0.65);
    }

    Color defect() {
        return tint(isDark(background) ? new Color(255, 125, 115) : new Color(198, 40, 40), 1);
    }

    Color warm(double strength) {
        return tint(isDark(background) ? new Color(255, 170, 80) : new Color(225, 110, 10), strength);
    }

    Color cool(double strength) {
        return tint(isDark(background) ? new Color(110, 175, 255) : new Color(25, 100, 200), strength);
    }

    /** The colour laid thinly on the background: all of it at strength 1. */
    Color tint(Color colour, double strength) {
        double share = strength * (faded ? 1 - FADE : 1);
        return new Color(
                mix(background.getRed(), colour.getRed(), share),
                mix(background.getGreen(), colour.getGreen(), share),
                mix(background.getBlue(), colour.getBlue(), share));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }
}
