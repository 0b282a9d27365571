package org.unsolvable.lang.ui.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;

/** Finds and works the widgets of a window. */
public final class Widgets {
    private Widgets() {}

    public static <T extends Widget> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            for (Control child : parent.getChildren()) {
                found.addAll(all(child, type));
            }
        }
        return found;
    }

    public static void click(Button button) {
        if ((button.getStyle() & SWT.CHECK) != 0) {
            button.setSelection(!button.getSelection());
        }
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Clicks the button whose label, without its mnemonic, begins so. */
    public static void click(Control root, String label) {
        click(all(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow());
    }

    public static Optional<Shell> shell(String title) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                .findFirst();
    }

    /** The widgets in popups and dialogs: in every visible window but the workbench's. */
    public static <T extends Widget> List<T> inPopups(Class<T> type) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getParent() != null)
                .flatMap(shell -> all(shell, type).stream())
                .toList();
    }

    /** Sends characters to a text as its keys would. */
    public static void type(StyledText text, String keys) {
        for (char key : keys.toCharArray()) {
            Event event = new Event();
            event.character = key == '\n' ? SWT.CR : key;
            event.keyCode = Character.toLowerCase(event.character);
            text.notifyListeners(SWT.KeyDown, event);
        }
    }
}
