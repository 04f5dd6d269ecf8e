/** Changes a typed formula by the marks that a pen makes on its typeset form. */
package org.texnib.editing.internal.change;
