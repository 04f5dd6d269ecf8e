/** The smallest change to a formula's source that gives it another layout. */
package org.texnib.latex.internal.rewrite;
