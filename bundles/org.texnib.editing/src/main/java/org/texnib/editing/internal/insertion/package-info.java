/** Where written LaTeX goes: into rows, a display or a sentence. Start from {@code Insertions}. */
package org.texnib.editing.internal.insertion;
