/** How the exported interface finds its implementation without depending on it. */
package org.texnib.recognition.internal.service;
