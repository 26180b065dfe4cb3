package dev.brink.io.csv;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a file writes its numbers. One decimal mark holds for the whole file; the other may group thousands. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 60;
    private static final Set<String> GAPS = Set.of("", "-", "–", "nan", "na", "n/a", "#n/a", "#nv", "null");

    private final char mark;
    private final Pattern form;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        String whole = "(?:[1-9][0-9]{0,2}(?:[ '’" + grouping + "][0-9]{3})+|[0-9]+)";
        String fraction = "[" + mark + "][0-9]";
        // Fortran writes D for E, and drops the letter before an exponent of three digits.
        form = Pattern.compile("([-+−]?(?:" + whole + "(?:" + fraction + "*)?|" + fraction + "+))"
                + "(?:[eEdD]([-+−]?[0-9]+)|(?<=" + fraction + "{1,30})([-+][0-9]{3}))?");
    }

    /** Whether it is a number with either mark. */
    static boolean isNumber(String cell) {
        return POINT.reads(cell) || COMMA.reads(cell);
    }

    /** Whether it says that nothing was measured. */
    static boolean isGap(String cell) {
        return GAPS.contains(cell.toLowerCase(Locale.ROOT));
    }

    boolean reads(String cell) {
        return cell.length() <= LONGEST && form.matcher(cell).matches();
    }

    /** NaN for a cell that it does not read. */
    double value(String cell) {
        Matcher parts = form.matcher(cell);
        if (!parts.matches()) {
            return Double.NaN;
        }
        String plain = parts.group(1)
                .replace('−', '-')
                .replaceAll("[^-0-9" + mark + "]", "")
                .replace(mark, '.');
        String exponent = Objects.requireNonNullElse(parts.group(2), Objects.requireNonNullElse(parts.group(3), "0"));
        return Double.parseDouble(plain + "e" + exponent.replace('−', '-'));
    }
}
