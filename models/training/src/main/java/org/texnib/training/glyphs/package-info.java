/** Real handwritten symbols from CROHME, Detexify and Unipen, cleaned and filed under the names of the symbol table. */
package org.texnib.training.glyphs;
