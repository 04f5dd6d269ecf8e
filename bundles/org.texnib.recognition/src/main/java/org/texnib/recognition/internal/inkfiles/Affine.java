package org.texnib.recognition.internal.inkfiles;

import java.util.Arrays;

/** The map from (x, y) to (xx x + xy y + x0, yx x + yy y + y0). */
record Affine(double xx, double xy, double x0, double yx, double yy, double y0) {
    static final Affine IDENTITY = scale(1, 1);

    private static final int ENTRIES = 6;

    static Affine scale(double x, double y) {
        return new Affine(x, 0, 0, 0, y, 0);
    }

    /** What a {@code canvasTransform} does. One that cannot be applied is refused, since the ink would be wrong. */
    static Affine of(XmlElement transform) {
        XmlElement mapping = transform.child("mapping").orElse(transform);
        String type = mapping.attribute("type");
        if (type.isEmpty() || "identity".equals(type) || "unknown".equals(type)) {
            return IDENTITY;
        }
        String matrix = mapping.child("affine").map(XmlElement::text).orElse("");
        double[] m = Arrays.stream(matrix.split("[\\s,]+", ENTRIES + 2))
                .filter(word -> !word.isEmpty())
                .mapToDouble(word -> Numbers.parse(word).orElse(Double.NaN))
                .toArray();
        if (m.length != ENTRIES || !Arrays.stream(m).allMatch(Double::isFinite)) {
            throw mapping.fault("of canvas transforms only affine maps of X and Y, with 2 by 3 numbers, are supported");
        }
        return new Affine(m[0], m[1], m[2], m[3], m[4], m[5]);
    }

    double x(double x, double y) {
        return xx * x + xy * y + x0;
    }

    double y(double x, double y) {
        return yx * x + yy * y + y0;
    }
}
