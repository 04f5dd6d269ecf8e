/** How far an answer is from the truth, by layout tree and by token. */
package org.texnib.evaluation.measure;
