/** Offline training and measurement; never shipped. */
package org.texnib.training;
