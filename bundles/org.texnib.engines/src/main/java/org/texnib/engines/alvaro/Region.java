package org.texnib.engines.alvaro;

import org.texnib.recognition.ink.Box;

/**
 * A symbol or subexpression as the relation model sees it.
 *
 * @param centroid the height of its line: the typographic centroid of its first symbol
 */
public record Region(Box box, double centroid) {
    /** Two dashes side by side have no combined height; they get this share of the normalised symbol's diagonal. */
    private static final double LEAST_HEIGHT = 0.5;

    /** The subexpression in that box which begins with this symbol. */
    public Region grownTo(Box whole) {
        return new Region(whole, centroid);
    }

    /** Figure 4, with this as B: h(B, C) = [H, D, dhc, dx, dx1, dx2, dy, dy1, dy2], over the combined height. */
    public double[] features(Region other, SymbolSize size) {
        Box c = other.box;
        double unit = Math.max(box.union(c).height(), LEAST_HEIGHT * size.diagonal());
        return new double[] {
            c.height() / unit,
            (centroid - other.centroid) / unit,
            (c.centreX() - box.centreX()) / unit,
            (c.left() - box.right()) / unit,
            (c.left() - box.left()) / unit,
            (c.right() - box.right()) / unit,
            (c.top() - box.bottom()) / unit,
            (c.top() - box.top()) / unit,
            (c.bottom() - box.bottom()) / unit
        };
    }
}
