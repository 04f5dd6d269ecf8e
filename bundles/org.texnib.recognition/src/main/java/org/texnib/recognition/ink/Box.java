package org.texnib.recognition.ink;

/** An upright rectangle; y points down, so the top is the smaller y. */
public record Box(double left, double top, double right, double bottom) {
    /** Refuses a rectangle that is inside out. */
    public Box {
        if (!(left <= right && top <= bottom)) {
            throw new IllegalArgumentException("Not a box: " + left + " " + top + " " + right + " " + bottom);
        }
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public double centreX() {
        return (left + right) / 2;
    }

    public double centreY() {
        return (top + bottom) / 2;
    }

    /** The larger of width and height. */
    public double side() {
        return Math.max(width(), height());
    }

    /** The smallest box around both. */
    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }
}
