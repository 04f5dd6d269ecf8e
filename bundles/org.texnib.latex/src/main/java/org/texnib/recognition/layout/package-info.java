/** Symbol layout trees. */
package org.texnib.recognition.layout;
