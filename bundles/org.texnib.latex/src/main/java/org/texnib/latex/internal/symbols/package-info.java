/** The symbol table. */
package org.texnib.latex.internal.symbols;
