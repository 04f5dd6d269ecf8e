/** The preference pages. */
package org.texnib.ui.internal.pages;
