/** Macro definitions and their expansion. */
package org.texnib.latex.internal.macros;
