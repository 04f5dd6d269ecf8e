/** The page on which a developer reads the errors of an evaluation. */
package org.texnib.evaluation.report;
