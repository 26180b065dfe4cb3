package dev.brink.ui.edit;

import dev.brink.io.csv.CsvTable;
import dev.brink.model.InvalidModelException;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;

/** A point on each line. Cells that are pasted from a spreadsheet are rewritten in that form. */
final class PointsArea extends TextArea {
    @Override
    public void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text != null) {
            replaceSelection(asPoints(text));
        }
    }

    /** Text that is not clearly such a table keeps its numbers, and the field says what is wrong with it. */
    private static String asPoints(String text) {
        boolean cells = text.contains("\t") || text.contains(";");
        try {

            return cells ? CsvTable.parse(text).asPairs() : text;
        } catch (InvalidModelException e) {
            // With a tab left between them, 25 and -3 would read as a difference.
            return text.replace("\t", "; ");
        }
    }
}
