/** Real key and mouse events for the workbench, shared by the demo and the workbench tests. */
package org.texnib.demo.driver.input;
