/** Finds the ink files in files, folders and zips. */
package org.texnib.evaluation.sources;
