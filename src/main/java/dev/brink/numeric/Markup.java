package dev.brink.numeric;

/** Text that stays text in XML and HTML. */
public final class Markup {
    private static final int REPLACEMENT = 0xfffd;

    private Markup() {}

    /** Fit for an element or a quoted attribute. Characters that XML forbids are replaced. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                default -> escaped.appendCodePoint(isAllowed(letter) ? letter : REPLACEMENT);
            }
        });
        return escaped.toString();
    }

    private static boolean isAllowed(int letter) {
        return letter < ' '
                ? "\t\n\r".indexOf(letter) >= 0
                : Character.getType(letter) != Character.SURROGATE && letter != 0xfffe && letter != 0xffff;
    }
}
