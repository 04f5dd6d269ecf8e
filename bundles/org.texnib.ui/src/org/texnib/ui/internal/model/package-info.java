/** All that the panel does, on one thread: editing, reading, correcting and inserting. No SWT. */
package org.texnib.ui.internal.model;
