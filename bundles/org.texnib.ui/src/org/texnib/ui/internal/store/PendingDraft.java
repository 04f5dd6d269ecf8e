package org.texnib.ui.internal.store;

import org.texnib.editing.internal.draft.Draft;

/**
 * A formula that is not yet inserted.
 *
 * @param document the one that it was begun in; empty if it belongs to none
 */
public record PendingDraft(String document, Draft draft) {}
