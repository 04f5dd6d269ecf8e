/** The settings and their pages. */
package org.texnib.ui.internal.preferences;
