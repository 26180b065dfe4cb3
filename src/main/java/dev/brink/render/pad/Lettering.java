package dev.brink.render.pad;

/** How words are written. They are centred on their height, and placed along their length by the alignment. */
public record Lettering(int argb, Align align, Style style) {
    /** Which part of the words lies at their place. */
    public enum Align {
        START,
        MIDDLE,
        END
    }

    /** Plain, as a bold title, or plain and reading upwards. */
    public enum Style {
        PLAIN,
        TITLE,
        UPWARDS
    }

    public Lettering(int argb, Align align) {
        this(argb, align, Style.PLAIN);
    }

    /** How far below their place the baseline lies. */
    double drop() {
        return 0.35 * size();
    }

    /** The size of the font, in pixels. */
    public double size() {
        return style == Style.TITLE ? 12.5 : Pad.FONT_SIZE;
    }
}
