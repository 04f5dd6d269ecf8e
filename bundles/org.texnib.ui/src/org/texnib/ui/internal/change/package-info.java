/** The panel in which the pen changes a formula that is already typed. */
package org.texnib.ui.internal.change;
