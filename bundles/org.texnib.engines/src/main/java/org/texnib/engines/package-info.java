/** The systems of the papers that TeXnib grew from, behind the interface of its own recogniser. */
package org.texnib.engines;
