package org.texnib.ui.internal.widgets;

import org.texnib.ui.internal.editor.EditorTarget;

/** The panel that shows a formula of the document, to be changed with the pen. */
public interface SourcePanel extends InkPanel {
    /** Shows the formula at the editor's caret. False if there is none, and then the writing panel is shown instead. */
    boolean open(EditorTarget target);

    /** It is no longer shown. Its ink is kept. */
    void close();

    /** Whether it holds changes that have not been made in the document. */
    boolean hasInk();
}
