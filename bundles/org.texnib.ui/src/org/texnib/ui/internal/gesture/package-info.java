/** What a movement of the pen means, and how ink is shaped. No SWT. */
package org.texnib.ui.internal.gesture;
