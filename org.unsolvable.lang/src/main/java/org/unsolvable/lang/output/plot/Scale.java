package org.unsolvable.lang.output.plot;

/** The choice of a scale for the vertical axis. */
public enum Scale {
    AUTO,
    LINEAR,
    LOG;

    public boolean isLogarithmic(Plot plot) {
        return plot.histogram().isEmpty() && (this == AUTO ? Axis.explodes(plot) : this == LOG);
    }
}
