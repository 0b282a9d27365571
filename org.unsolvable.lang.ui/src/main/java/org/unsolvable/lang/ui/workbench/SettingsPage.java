package org.unsolvable.lang.ui.workbench;

import java.util.Arrays;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.ui.builder.LoopBuilder;
import org.unsolvable.lang.ui.settings.DefectiveSeverity;
import org.unsolvable.lang.ui.settings.Settings;

/** Preferences > Unsolvable. */
public final class SettingsPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public SettingsPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Settings.NODE));
        setDescription("A comment such as \"# degree: 2\" sets the degree of one file.");
    }

    @Override
    protected void createFieldEditors() {
        addNumber(Settings.DEGREE, "Search &degree:", Limits.DEGREE);
        addNumber(Settings.TIME_LIMIT, "&Time limit for a loop, in seconds:", Settings.MOST_SECONDS);
        String[][] severities = Arrays.stream(DefectiveSeverity.values())
                .map(severity -> new String[] {
                    severity.name().charAt(0) + severity.value().substring(1), severity.value()
                })
                .toArray(String[][]::new);
        addField(new ComboFieldEditor(
                Settings.DEFECTIVE_SEVERITY, "A defective &variable is:", severities, getFieldEditorParent()));
        addField(new BooleanFieldEditor(
                Settings.GENERATE_ON_SAVE,
                "&Generate the solvable loop and the invariants on saving",
                getFieldEditorParent()));
    }

    @Override
    public boolean performOk() {
        Settings before = Settings.current();
        boolean stored = super.performOk();
        if (!Settings.current().equals(before)) {
            LoopBuilder.rebuildAll();
        }
        return stored;
    }

    private void addNumber(String key, String label, int most) {
        IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
        field.setValidRange(1, most);
        addField(field);
    }
}
