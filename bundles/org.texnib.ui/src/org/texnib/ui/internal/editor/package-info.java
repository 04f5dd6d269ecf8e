/** The text editor that a formula goes into, and the paper behind it. */
package org.texnib.ui.internal.editor;
