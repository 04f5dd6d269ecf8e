/** Runs the trainers in order, as a manifest lists them, and resumes where a run was stopped. */
package org.texnib.training.pipeline;
