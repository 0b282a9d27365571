package org.unsolvable.lang.ui.settings;

import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.report.Options;

/** The preferences at one moment. The keys and values are stored in workspaces, so they never change. */
public record Settings(int degree, Duration timeLimit, DefectiveSeverity defectiveSeverity, boolean generateOnSave) {
    public static final String NODE = "org.unsolvable.lang.ui";
    public static final String DEGREE = "degree";
    public static final String TIME_LIMIT = "timeLimitSeconds";
    public static final String DEFECTIVE_SEVERITY = "defectiveSeverity";
    public static final String GENERATE_ON_SAVE = "generateOnSave";

    public static final int MOST_SECONDS = 86_400;
    static final Settings DEFAULT =
            new Settings(Options.DEFAULT.defaultDegree(), Duration.ofSeconds(30), DefectiveSeverity.WARNING, true);

    public static Settings current() {
        var service = Platform.getPreferencesService();
        return new Settings(
                number(DEGREE, DEFAULT.degree, Limits.DEGREE),
                Duration.ofSeconds(number(TIME_LIMIT, (int) DEFAULT.timeLimit.toSeconds(), MOST_SECONDS)),
                DefectiveSeverity.stored(service.getString(NODE, DEFECTIVE_SEVERITY, "", null)),
                service.getBoolean(NODE, GENERATE_ON_SAVE, DEFAULT.generateOnSave, null));
    }

    /** Where the workspace keeps them. */
    public static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode(NODE);
    }

    public Options options() {
        return Options.DEFAULT.withDefaultDegree(degree);
    }

    /** With a degree that overrides the file's, if there is one. */
    public Options options(OptionalInt override) {
        return override.isPresent() ? options().withDegree(override.getAsInt()) : options();
    }

    /** A budget that starts now, and shows its steps on the monitor. */
    public Budget budget(IProgressMonitor monitor, BooleanSupplier cancelled) {
        return Budget.of(timeLimit, cancelled, new MonitorProgress(monitor));
    }

    private static int number(String key, int fallback, int most) {
        int value = Platform.getPreferencesService().getInt(NODE, key, fallback, null);
        return value >= 1 && value <= most ? value : fallback;
    }
}
