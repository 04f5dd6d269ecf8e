/** What the panel's commands mean as corrections. The simulated user of the evaluation goes through the same code. */
package org.texnib.recognition.internal.corrections;
