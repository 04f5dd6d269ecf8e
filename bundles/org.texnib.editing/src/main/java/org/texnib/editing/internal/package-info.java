/** Changes to a document by the pen, in plain Java. */
package org.texnib.editing.internal;
