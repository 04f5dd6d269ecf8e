/** Options that the trainers share. */
package org.texnib.training.options;
