package dev.brink.render;

/** The colours of everything that is not a contour, as ARGB, for a light or a dark background. */
public record Ink(
        int paper,
        int text,
        int muted,
        int grid,
        int surface,
        int selectedSurface,
        int selection,
        int edge,
        int border,
        int ghost,
        int support,
        int load,
        int monitor,
        int tie,
        int marked,
        int strut) {
    private static final Ink LIGHT = new Ink(
            0xffffffff,
            0xff24292f,
            0xff57606a,
            0xffe6eaef,
            0xffc3d3e6,
            0xffffd98a,
            0xffe88600,
            0x48101820,
            0xe01c2630,
            0xc07d8792,
            0xff1a8f6a,
            0xffe0342f,
            0xff8250df,
            0xff9a5b13,
            0xffff2d95,
            0xff9aa5b1);
    private static final Ink DARK = new Ink(
            0xff0d1117,
            0xffc9d1d9,
            0xff8b949e,
            0xff21262d,
            0xff7f95b0,
            0xffd9ac55,
            0xffffb224,
            0x58080c12,
            0xc0d5dde6,
            0xb07d8792,
            0xff3fcf9f,
            0xffff6b61,
            0xffb88cff,
            0xffe3a857,
            0xffff5cad,
            0xff9aa5b1);

    public static Ink of(boolean dark) {
        return dark ? DARK : LIGHT;
    }
}
