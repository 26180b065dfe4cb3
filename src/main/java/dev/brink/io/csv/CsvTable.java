package dev.brink.io.csv;

import dev.brink.io.TextFiles;
import dev.brink.io.csv.Rows.Row;
import dev.brink.model.InvalidModelException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The columns of numbers in a CSV file. What is ambiguous is refused with its line, and never guessed.
 *
 * @param columns at least two, all equally long
 * @param notes what was left out or assumed
 */
public record CsvTable(List<Column> columns, List<String> notes) {
    private static final int MOST_COLUMNS = 500;

    /** A cell that was left empty is NaN. */
    public record Column(String name, List<Double> values) {}

    /** A file that cannot be used gives an {@link InvalidModelException}, with the line and the cause. */
    public static CsvTable read(Path file) {
        return parse(TextFiles.readLeniently(file));
    }

    public static CsvTable parse(String text) {
        Rows rows = Rows.of(text);
        List<Row> all = rows.all();
        List<Integer> numeric = numericColumns(all);
        int[] sound = IntStream.range(0, all.size())
                .filter(i -> isData(all.get(i), numeric))
                .toArray();
        if (sound.length == 0) {
            throw new InvalidModelException(
                    "",
                    "no two columns of numbers were found; a table needs commas, semicolons, tabs or spaces between them");
        }
        int width = numeric.get(numeric.size() - 1) + 1;
        // A row with a slip of the pen must not pass for a heading or a footnote.
        IntPredicate belongs = i -> i >= 0 && i < all.size() && isNearlyData(all.get(i), numeric);
        int first = IntStream.iterate(sound[0], i -> i - 1)
                .filter(i -> !belongs.test(i - 1))
                .findFirst()
                .orElseThrow();
        int last = IntStream.iterate(sound[sound.length - 1], i -> i + 1)
                .filter(i -> !belongs.test(i + 1))
                .findFirst()
                .orElseThrow();
        List<Row> data = all.subList(first, last + 1);
        if ((long) data.size() * width > Rows.MOST_CELLS) {
            throw new InvalidModelException("", "there are more than the limit of " + Rows.MOST_CELLS + " cells");
        }
        List<Row> headings = headings(all.subList(0, first), numeric, rows.delimiter());
        data.forEach(row -> requireNumbers(row, numeric));
        requireAlignment(data, first > 0 ? all.get(first - 1) : data.get(0), rows.delimiter());
        DecimalMark mark = decimalMark(data, numeric, rows.delimiter());
        List<String> notes = new ArrayList<>();
        if (first > headings.size()) {
            notes.add("The numbers start on line " + data.get(0).line() + ".");
        }
        if (last + 1 < all.size()) {
            notes.add("The text from line " + all.get(last + 1).line() + " on is left out.");
        }
        return new CsvTable(
                numeric.stream()
                        .filter(column -> data.stream().anyMatch(row -> !DecimalMark.isGap(row.cell(column))))
                        .map(column -> new Column(
                                name(headings, column),
                                data.stream()
                                        .map(row -> value(row, column, mark))
                                        .toList()))
                        .toList(),
                notes);
    }

    /** Those that hold more numbers than words, in the rows that hold any numbers. */
    private static List<Integer> numericColumns(List<Row> rows) {
        int[] lead = new int[MOST_COLUMNS];
        for (Row row : rows) {
            if (row.cells().size() > MOST_COLUMNS) {
                throw new InvalidModelException(
                        "", "there are more than the limit of " + MOST_COLUMNS + " columns", row.line());
            }
            int counted = row.numbers() >= 2 ? row.cells().size() : 0;
            for (int column = 0; column < counted; column++) {
                lead[column] +=
                        DecimalMark.isNumber(row.cell(column)) ? 1 : DecimalMark.isGap(row.cell(column)) ? 0 : -1;
            }
        }
        return IntStream.range(0, MOST_COLUMNS)
                .filter(column -> lead[column] > 0)
                .boxed()
                .toList();
    }

    private static boolean isData(Row row, List<Integer> numeric) {
        return numeric.stream().map(row::cell).filter(DecimalMark::isNumber).count() >= 2
                && numeric.stream()
                        .map(row::cell)
                        .allMatch(cell -> DecimalMark.isNumber(cell) || DecimalMark.isGap(cell));
    }

    /** A number, and no word: "1.O" is a slip, where "Width" is a title. */
    private static boolean isNearlyData(Row row, List<Integer> numeric) {
        List<String> cells = numeric.stream()
                .map(row::cell)
                .filter(cell -> !DecimalMark.isGap(cell))
                .toList();
        return row.cells().size() > 1
                && cells.stream().anyMatch(DecimalMark::isNumber)
                && cells.stream().allMatch(cell -> "0123456789+-−.,<>".indexOf(cell.charAt(0)) >= 0);
    }

    /** The row of names above the numbers, and that of units if there is one. */
    private static List<Row> headings(List<Row> above, List<Integer> numeric, char delimiter) {
        List<Row> headings = new ArrayList<>();
        for (int i = above.size() - 1; i >= 0 && headings.size() < 2; i--) {
            Row row = above.get(i);
            long filled = numeric.stream()
                    .filter(column -> !row.cell(column).isEmpty())
                    .count();
            boolean fits = delimiter != Rows.BLANKS || row.cells().size() == numeric.get(numeric.size() - 1) + 1;
            if (!fits || row.numbers() > 0 || filled < (headings.isEmpty() ? 2 : numeric.size())) {
                break;
            }
            headings.add(0, row);
        }
        return headings;
    }

    private static String name(List<Row> headings, int column) {
        String name = headings.isEmpty() ? "" : headings.get(0).cell(column);
        String unit = headings.size() < 2 ? "" : headings.get(1).cell(column).replaceAll("^[(\\[]|[)\\]]$", "");
        return (name.isEmpty() ? "Column " + (column + 1) : name) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private static void requireNumbers(Row row, List<Integer> numeric) {
        for (int column : numeric) {
            String cell = row.cell(column);
            if (!DecimalMark.isNumber(cell) && !DecimalMark.isGap(cell)) {
                throw refusal(row, quoted(cell) + " in column " + (column + 1) + " is not a number");
            }
        }
    }

    /** Decimal commas among commas, or an empty cell among spaces, would put numbers into the wrong columns. */
    private static void requireAlignment(List<Row> data, Row above, char delimiter) {
        Row first = data.get(0);
        boolean headed = above.cells().size() > 1 && above.numbers() == 0;
        boolean wholeNumbers =
                data.stream().flatMap(row -> row.cells().stream()).noneMatch(cell -> cell.contains("."));
        // Among whole numbers, even a lone word may be the heading of one column of decimals.
        Row measure =
                wholeNumbers || (headed && above.cells().size() >= first.cells().size()) ? above : first;
        for (Row row : data) {
            if (delimiter == ','
                    && row.cells().size() > measure.cells().size()
                    && DecimalMark.isNumber(row.cell(measure.cells().size()))) {
                throw misfit(
                        row,
                        measure,
                        "if some commas are decimal or mark thousands, put semicolons between the columns, and otherwise give each a heading");
            }
            if (delimiter == Rows.BLANKS && row.cells().size() != first.cells().size()) {
                throw misfit(row, first, "with spaces between the columns, write NaN for a missing value");
            }
        }
    }

    private static InvalidModelException misfit(Row row, Row measure, String advice) {
        return refusal(
                row,
                "there are " + row.cells().size() + " cells here, but "
                        + measure.cells().size() + " on line " + measure.line() + "; " + advice);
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
                        throw refusal(row, quoted(cell) + " has another decimal mark than " + witness);
                    }
                    witness = settled == null ? quoted(cell) + " on line " + row.line() : witness;
                    settled = own;
                } else if (point && doubt == null && cell.contains(delimiter == ';' ? "." : ",")) {
                    doubt = refusal(
                            row,
                            quoted(cell) + " may be a decimal or thousands; save the numbers with no mark for"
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
            throw refusal(row, quoted(row.cell(column)) + " is too large to plot");
        }
        return value;
    }

    private static String quoted(String cell) {
        return "'" + (cell.length() > 40 ? cell.substring(0, 40) + "…" : cell) + "'";
    }

    private static InvalidModelException refusal(Row row, String cause) {
        return new InvalidModelException("", cause, row.line());
    }
}
