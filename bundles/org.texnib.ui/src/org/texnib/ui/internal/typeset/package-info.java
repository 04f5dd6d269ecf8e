/** LaTeX to pixels, by JLaTeXMath. No SWT. */
package org.texnib.ui.internal.typeset;
