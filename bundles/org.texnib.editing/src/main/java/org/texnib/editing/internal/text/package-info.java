/** LaTeX source as text: its tokens, and the rows of its tables. */
package org.texnib.editing.internal.text;
