/** The panel's controls. They draw the model and forward events to it. */
package org.texnib.ui.internal.widgets;
