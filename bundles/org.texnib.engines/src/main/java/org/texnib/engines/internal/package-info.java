/** What the engines share. */
package org.texnib.engines.internal;
