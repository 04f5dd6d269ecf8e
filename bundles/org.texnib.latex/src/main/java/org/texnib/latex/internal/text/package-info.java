/** Text from bytes. */
package org.texnib.latex.internal.text;
