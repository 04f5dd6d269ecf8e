/** The {@code texnib} command. Only results go to standard output. */
package org.texnib.cli;
