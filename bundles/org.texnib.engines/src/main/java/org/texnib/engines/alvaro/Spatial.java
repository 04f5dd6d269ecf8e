package org.texnib.engines.alvaro;

/** The six spatial relationships of section 5.3: how a region C lies to a region B. */
public enum Spatial {
    RIGHT,
    BELOW,
    SUBSCRIPT,
    SUPERSCRIPT,
    INSIDE,
    /** C is the index of the root sign B. */
    MROOT
}
