/** LaTeX source as tokens that keep every character and its offset. */
package org.texnib.latex.internal.source;
