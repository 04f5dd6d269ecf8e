/** The optional, faster engine for training the stroke network. */
package org.texnib.training.djl;
