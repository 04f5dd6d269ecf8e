/** What the panel offers for mending a misread formula. The panel and the simulated user both act through it. */
package org.texnib.editing.internal.correction;
