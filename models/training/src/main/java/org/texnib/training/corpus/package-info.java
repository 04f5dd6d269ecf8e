/** The public ink and formulae, split for training and validation. */
package org.texnib.training.corpus;
