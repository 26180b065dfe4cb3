package dev.brink.io;

import dev.brink.model.InvalidModelException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as other programs write them. Java's own parser would take {@code NaN} and {@code 2f}, but no Fortran. */
public final class Numerals {
    private static final int LONGEST = 64;
    private static final Pattern FORTRAN = Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))[dD]([-+]?\\d+)");

    /** Fortran leaves out the letter where an exponent has three digits. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("([-+]?\\d*\\.\\d+)([-+]\\d{2,3})");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+(?:[eE][-+]?\\d+)?");

    private Numerals() {}

    /** A finite number. The function turns a complaint into a fault that knows its place. */
    public static double real(String word, Function<String, InvalidModelException> fault) {
        double value = word.length() > LONGEST ? Double.NaN : parse(word);
        if (Double.isFinite(value)) {
            // Adding zero turns −0 into 0.
            return value + 0.0;
        }
        boolean comma = word.length() <= LONGEST && DECIMAL_COMMA.matcher(word).matches();
        throw fault.apply(
                comma
                        ? quote(word) + " has a decimal comma; write decimals with a point"
                        : "expected a number, but found " + quote(word));
    }

    public static int integer(String word, Function<String, InvalidModelException> fault) {
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw fault.apply("expected a whole number of at most nine digits, but found " + quote(word));
        }
    }

    /** A text that reads back as the very same number. */
    public static String exact(double value) {
        return value == (long) value && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** A piece of a file for a message: short, and with nothing that a terminal would act on. */
    public static String quote(String found) {
        String shown = found.length() > 40 ? found.substring(0, 40) + "…" : found;
        return found.isEmpty() ? "nothing" : "'" + shown.replaceAll("\\p{C}", "?") + "'";
    }

    private static double parse(String word) {
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if ((c < '0' || c > '9') && "+-.eE".indexOf(c) < 0) {
                return withExponent(FORTRAN.matcher(word));
            }
        }
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            return withExponent(BARE_EXPONENT.matcher(word));
        }
    }

    private static double withExponent(Matcher parts) {
        return parts.matches() ? Double.parseDouble(parts.group(1) + "e" + parts.group(2)) : Double.NaN;
    }
}
