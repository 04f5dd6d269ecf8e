/** What is known of a user's hand, and how it is kept on disk. */
package org.texnib.recognition.teaching;
