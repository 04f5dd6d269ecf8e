/** What Eclipse starts: the plug-in, its command, the band, the pop-up and the view. */
package org.texnib.ui.internal;
