package dev.brink.io.csv;

import dev.brink.io.csv.Rows.Row;
import dev.brink.io.foreign.Source;
import dev.brink.model.InvalidModelException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of numbers in a CSV file. What is ambiguous is refused with its line, and never guessed.
 *
 * @param columns at least two, all equally long
 * @param notes what was left out or assumed
 */
public record CsvTable(List<Column> columns, List<String> notes) {
    /** A cell that was left empty is NaN. */
    public record Column(String name, List<Double> values) {}

    /** A file that cannot be used gives an {@link InvalidModelException}, with the line and the cause. */
    public static CsvTable read(Path file) {
        List<String> notes = new ArrayList<>();
        CsvTable table = parse(Source.of(file).text(notes::add));
        notes.addAll(table.notes);
        return new CsvTable(table.columns, notes);
    }

    public static CsvTable parse(String text) {
        Rows rows = Rows.of(text);
        Body body = Body.of(rows);
        List<Row> data = body.data();
        if ((long) data.size() * body.numeric().size() > Rows.MOST_CELLS) {
            throw Rows.tooMany(0);
        }
        DecimalMark mark = decimalMark(data, body.numeric(), rows.delimiter());
        List<Column> columns = body.numeric().stream()
                .map(column -> new Column(
                        body.name(column),
                        data.stream().map(row -> value(row, column, mark)).toList()))
                .filter(column -> !column.values.stream().allMatch(value -> value.isNaN()))
                .toList();
        List<String> notes = new ArrayList<>(body.notes());
        IntStream.range(0, data.get(0).cells().size())
                .filter(column -> !body.numeric().contains(column)
                        && !DecimalMark.isGap(data.get(0).cell(column)))
                .mapToObj(column -> Rows.quoted(body.name(column)))
                .reduce((some, more) -> some + ", " + more)
                .ifPresent(names -> notes.add("Not numbers, so left out: " + names + "."));
        return new CsvTable(columns, notes);
    }

    /** A line "x, y" for each row of a table that has just two columns and no gaps. */
    public String asPairs() {
        if (columns.size() != 2) {
            throw new InvalidModelException("", "it has " + columns.size() + " columns of numbers, where two belong");
        }
        StringBuilder lines = new StringBuilder();
        for (int row = 0; row < columns.get(0).values.size(); row++) {
            double x = columns.get(0).values.get(row);
            double y = columns.get(1).values.get(row);
            if (Double.isNaN(x + y)) {
                throw new InvalidModelException("", "row " + (row + 1) + " of the numbers has an empty cell");
            }
            lines.append(plain(x)).append(", ").append(plain(y)).append('\n');
        }
        return lines.toString();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Any number that reads in only one way, such as 0,5, settles the mark for those like 1,234 that read in two. */
    private static DecimalMark decimalMark(List<Row> data, List<Integer> numeric, char delimiter) {
        DecimalMark settled = null;
        String witness = "";
        InvalidModelException doubt = null;
        for (Row row : data) {
            for (int column : numeric) {
                String cell = row.cell(column);
                boolean point = DecimalMark.POINT.reads(cell);
                if (point != DecimalMark.COMMA.reads(cell)) {
                    DecimalMark own = point ? DecimalMark.POINT : DecimalMark.COMMA;
                    if (settled != null && own != settled) {
                        throw row.fault(Rows.quoted(cell) + " has another decimal mark than " + witness);
                    }
                    witness = settled == null ? Rows.quoted(cell) + " on line " + row.line() : witness;
                    settled = own;
                } else if (point && doubt == null && cell.contains(delimiter == ';' ? "." : ",")) {
                    doubt = row.fault(
                            Rows.quoted(cell) + " may be a decimal or thousands; save the numbers with no mark for"
                                    + " thousands, and not all with three decimals");
                }
            }
        }
        if (settled == null && doubt != null) {
            throw doubt;
        }
        return settled != null ? settled : delimiter == ';' ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    private static double value(Row row, int column, DecimalMark mark) {
        double value = mark.value(row.cell(column));
        if (Math.abs(value) > 1e150) {
            throw row.fault(Rows.quoted(row.cell(column)) + " is too large to plot");
        }
        return value;
    }
}
