/** The settings, as Eclipse stores them. */
package org.texnib.ui.internal.preferences;
