/** What the shape of a stroke says: scribbles, loops and straight lines. */
package org.texnib.editing.internal.gesture;
