/** Speed: JMH for the kernels, real ink for the whole. */
package org.texnib.training.benchmark;
