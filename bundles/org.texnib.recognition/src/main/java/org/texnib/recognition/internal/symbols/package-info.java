/** The symbol table. */
package org.texnib.recognition.internal.symbols;
