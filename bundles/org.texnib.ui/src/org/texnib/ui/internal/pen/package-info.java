/** What a pen, a finger or the mouse does on a canvas. A driver for each window system adds what SWT leaves out. */
package org.texnib.ui.internal.pen;
