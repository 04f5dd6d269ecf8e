/** Lists of the best few, for any kind of item. */
package org.texnib.recognition.internal.nbest;
