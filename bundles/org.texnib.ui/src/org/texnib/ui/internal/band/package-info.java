/** Room between the lines of a text editor, for any control. It knows nothing of ink. */
package org.texnib.ui.internal.band;
