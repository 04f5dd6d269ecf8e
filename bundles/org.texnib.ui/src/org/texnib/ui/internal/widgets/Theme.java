package org.texnib.ui.internal.widgets;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** The colours for a light or a dark theme. */
public record Theme(Color paper, Color ink, Color accent, Color doubt) {
    /** For the theme that has coloured the control's parent. Ask at every paint: a theme can change at any time. */
    public static Theme of(Control control) {
        Color around = control.getParent().getBackground();
        if (0.3 * around.getRed() + 0.59 * around.getGreen() + 0.11 * around.getBlue() >= 128) {
            return new Theme(
                    new Color(255, 255, 255), new Color(28, 34, 48), new Color(30, 104, 214), new Color(214, 138, 20));
        }
        return new Theme(
                mix(around, new Color(0, 0, 0), 0.35),
                new Color(232, 235, 240),
                new Color(120, 178, 255),
                new Color(232, 176, 80));
    }

    /** For words that are there to be read when wanted. */
    public Color hint() {
        return mix(paper, ink, 0.66);
    }

    /** For numbers, placeholders and the eraser's trail. */
    public Color faint() {
        return mix(paper, ink, 0.45);
    }

    /** For ink that is in no reading. */
    public Color leftOut() {
        return mix(paper, ink, 0.33);
    }

    /** For hairlines. */
    public Color rule() {
        return mix(paper, ink, 0.13);
    }

    /** Behind what is selected. */
    public Color wash() {
        return mix(paper, accent, 0.12);
    }

    Color icon() {
        return mix(paper, ink, 0.8);
    }

    public static int packed(Color colour) {
        RGB rgb = colour.getRGB();
        return rgb.red << 16 | rgb.green << 8 | rgb.blue;
    }

    private static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + (to.getRed() - from.getRed()) * share),
                (int) Math.round(from.getGreen() + (to.getGreen() - from.getGreen()) * share),
                (int) Math.round(from.getBlue() + (to.getBlue() - from.getBlue()) * share));
    }
}
