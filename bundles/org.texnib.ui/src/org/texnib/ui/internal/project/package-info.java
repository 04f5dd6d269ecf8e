/** The extension point by which a LaTeX plug-in tells what it knows of a project. */
package org.texnib.ui.internal.project;
