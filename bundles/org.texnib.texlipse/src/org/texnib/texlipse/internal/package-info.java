/** Asks TeXlipse about the project. TeXlipse is bound at run time, so TeXnib builds and works without it. */
package org.texnib.texlipse.internal;
