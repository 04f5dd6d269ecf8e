/** Stopping a recognition that is no longer wanted. */
package org.texnib.recognition.internal.cancellation;
