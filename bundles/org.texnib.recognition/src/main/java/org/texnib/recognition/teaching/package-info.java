/** The symbols that a user has taught by example, and how they are kept on disk. */
package org.texnib.recognition.teaching;
