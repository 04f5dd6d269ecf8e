/** A formula in the making, as immutable values. No SWT. */
package org.texnib.editing.internal.draft;
