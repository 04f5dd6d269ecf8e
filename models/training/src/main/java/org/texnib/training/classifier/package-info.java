/** Trains the symbol classifier with DeepLearning4J, and measures it and the teaching that rests on it. */
package org.texnib.training.classifier;
