package dev.brink.ui.widget;

import dev.brink.numeric.Numbers;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;

/** Puts text on the clipboard. Tables have tabs between their columns, as a spreadsheet expects. */
public final class Copying {
    private static final Pattern FORMULA = Pattern.compile("[=@\"].*|[-+](?![0-9.]+(e-?[0-9]+)?$).*");

    private Copying() {}

    public static void text(String text) {
        ClipboardContent content = new ClipboardContent();
        content.putString(text);
        Clipboard.getSystemClipboard().setContent(content);
    }

    public static void table(List<List<String>> rows) {
        text(tabbed(rows));
    }

    public static String tabbed(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(Copying::inert).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    /** Empty where there is no value. */
    public static String cell(double value) {
        return Double.isFinite(value) ? Numbers.format(value, 12) : "";
    }

    /** A name must not break the table, nor be taken for a formula. */
    private static String inert(String cell) {
        String line = cell.replaceAll("\\s+", " ").strip();
        return FORMULA.matcher(line).matches() ? "'" + line : line;
    }
}
