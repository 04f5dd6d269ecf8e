/** What a paper prefers: its fonts, its words, its spellings and its macros. */
package org.texnib.latex.internal.paper;
