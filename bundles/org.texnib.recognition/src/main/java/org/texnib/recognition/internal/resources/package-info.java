/** The files that the build packs into the bundle. */
package org.texnib.recognition.internal.resources;
