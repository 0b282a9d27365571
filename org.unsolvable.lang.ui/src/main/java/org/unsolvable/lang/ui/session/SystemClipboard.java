package org.unsolvable.lang.ui.session;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;

/** Copies text, for the view and the popups alike. */
public final class SystemClipboard {
    private SystemClipboard() {}

    public static void put(Control owner, String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(owner.getDisplay());
            clipboard.setContents(new String[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
