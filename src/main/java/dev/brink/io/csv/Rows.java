package dev.brink.io.csv;

import dev.brink.model.InvalidModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Splits text into rows of cells, by whichever delimiter makes numbers of most of it. */
record Rows(char delimiter, List<Row> all) {
    /** Stands for any run of spaces and tabs. */
    static final char BLANKS = ' ';

    static final int MOST_CELLS = 2_000_000;

    /** Among delimiters that do equally well, the first is taken. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', BLANKS);

    private static final int SAMPLE = 200_000;

    /** Its cells are stripped, and it ends with one that is not empty. */
    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** A specimen may be called #1, and a spreadsheet writes #N/A and #DIV/0!. */
        boolean isComment() {
            return cell(0).startsWith("#") && !cell(0).matches("#([0-9].*|N/A|NV|[A-Z/0]+[!?])");
        }

        InvalidModelException fault(String cause) {
            return new InvalidModelException("", cause, line);
        }

        long numbers() {
            return cells.stream().filter(DecimalMark::isNumber).count();
        }
    }

    /** Empty rows are left out. */
    static Rows of(String text) {
        String plain = text.replace("\r\n", "\n").replace('\r', '\n');
        String sample = plain.substring(0, Math.min(plain.length(), SAMPLE));
        char best = DELIMITERS.get(0);
        long most = 0;
        for (char delimiter : DELIMITERS) {
            long read = split(sample, delimiter).stream()
                    .filter(row -> row.numbers() >= 2)
                    .flatMap(row -> row.cells.stream())
                    .filter(DecimalMark::isNumber)
                    .mapToLong(String::length)
                    .sum();
            if (read > most) {
                most = read;
                best = delimiter;
            }
        }
        return new Rows(best, withoutComments(split(plain, best)));
    }

    static InvalidModelException tooMany(int line) {
        return new InvalidModelException("", "there are more than the limit of " + MOST_CELLS + " cells", line);
    }

    /** A cell, cut short, for a message. */
    static String quoted(String cell) {
        return "'" + (cell.length() > 40 ? cell.substring(0, 40) + "…" : cell) + "'";
    }

    /** Those above the first numbers may be headings, so they lose only their mark. */
    private static List<Row> withoutComments(List<Row> rows) {
        List<Row> kept = new ArrayList<>();
        boolean above = true;
        for (Row row : rows) {
            if (!row.isComment()) {
                kept.add(row);
                above = above && row.numbers() < 2;
            } else if (above && row.numbers() == 0) {
                Stream<String> first =
                        Stream.of(row.cell(0).substring(1).strip()).filter(word -> !word.isEmpty());
                kept.add(new Row(
                        row.line,
                        Stream.concat(first, row.cells.stream().skip(1)).toList()));
            }
        }
        return kept;
    }

    private static List<Row> split(String text, char delimiter) {
        List<Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        int line = 1;
        int count = 0;
        for (int at = 0; at < text.length(); ) {
            if (++count > MOST_CELLS) {
                throw tooMany(line);
            }
            int start = skipPadding(text, at, delimiter);
            int end = endOfQuoted(text, start, delimiter);
            if (end >= 0) {
                String quoted = text.substring(start + 1, text.lastIndexOf('"', end - 1));
                line += (int) quoted.chars().filter(c -> c == '\n').count();
                cells.add(stripped(quoted.replace("\"\"", "\"").replace('\n', ' ')));
            } else {
                end = start;
                while (!endsCell(text, end, delimiter)) {
                    end++;
                }
                cells.add(stripped(text.substring(start, end)));
            }
            at = end + 1;
            if (at >= text.length() || text.charAt(end) == '\n') {
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(new Row(line, List.copyOf(cells)));
                }
                cells.clear();
                line++;
            }
        }
        return rows;
    }

    /** Where a cell in quotes ends; -1 if it is not one, as when a quote stands for inches. */
    private static int endOfQuoted(String text, int start, char delimiter) {
        if (!text.startsWith("\"", start)) {
            return -1;
        }
        int close = text.indexOf('"', start + 1);
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf('"', close + 2);
        }
        if (close < 0) {
            return -1;
        }
        int end = delimiter == BLANKS ? close + 1 : skipPadding(text, close + 1, delimiter);
        return endsCell(text, end, delimiter) ? end : -1;
    }

    private static int skipPadding(String text, int from, char delimiter) {
        int at = from;
        while (text.startsWith(" ", at) || (delimiter != '\t' && text.startsWith("\t", at))) {
            at++;
        }
        return at;
    }

    private static boolean endsCell(String text, int at, char delimiter) {
        char c = at < text.length() ? text.charAt(at) : '\n';
        return c == '\n' || c == delimiter || (delimiter == BLANKS && c == '\t');
    }

    /** Spreadsheets also pad with no-break spaces, and joined files hold stray byte-order marks. */
    private static String stripped(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\uFEFF", "")
                .replace("\u200B", "")
                .strip();
    }
}
