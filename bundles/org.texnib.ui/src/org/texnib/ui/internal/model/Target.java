package org.texnib.ui.internal.model;

import org.texnib.recognition.document.Delimiters;
import org.texnib.recognition.document.Paper;

/** Where a formula goes. */
public interface Target {
    /** The document cannot take the formula. The message is a sentence for the user. */
    final class RefusedException extends Exception {
        private static final long serialVersionUID = 1L;

        public RefusedException(String message) {
            super(message);
        }
    }

    /** What tells this document from others, from one day to the next. */
    String document();

    /** Replaces the selection as it is now, with delimiters unless it is in mathematics already. */
    void insert(String latex, boolean display, Delimiters delimiters, Paper paper) throws RefusedException;
}
