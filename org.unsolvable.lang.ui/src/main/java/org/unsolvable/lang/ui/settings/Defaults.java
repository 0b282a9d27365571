package org.unsolvable.lang.ui.settings;

import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;

/** Gives the preference page the values that Restore Defaults returns to. */
public final class Defaults extends AbstractPreferenceInitializer {
    @Override
    public void initializeDefaultPreferences() {
        IEclipsePreferences node = DefaultScope.INSTANCE.getNode(Settings.NODE);
        Settings settings = Settings.DEFAULT;
        node.putInt(Settings.DEGREE, settings.degree());
        node.putLong(Settings.TIME_LIMIT, settings.timeLimit().toSeconds());
        node.put(Settings.DEFECTIVE_SEVERITY, settings.defectiveSeverity().value());
        node.putBoolean(Settings.GENERATE_ON_SAVE, settings.generateOnSave());
    }
}
