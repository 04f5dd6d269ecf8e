/** The panel's controls. They draw the desk and forward events to it. */
package org.texnib.ui.internal.widgets;
