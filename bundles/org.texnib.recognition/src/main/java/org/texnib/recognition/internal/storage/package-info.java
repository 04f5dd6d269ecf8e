/** The user's own files: versioned text that is replaced atomically, and never overwritten unless it was understood. */
package org.texnib.recognition.internal.storage;
