/**
 * Bhuta and Chauhan, "Handwritten Math Expression Recognition using a Recursive Approach". Sections, figures and
 * algorithms in the comments are that paper's.
 */
package org.texnib.engines.bhuta;
