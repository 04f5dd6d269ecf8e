/** What outlives Eclipse: past formulae, unfinished ink and taught symbols. No SWT. */
package org.texnib.ui.internal.store;
