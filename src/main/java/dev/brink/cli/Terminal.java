package dev.brink.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Where a command writes: its answer to {@code out}, and everything else to {@code err}. */
public record Terminal(PrintWriter out, PrintWriter err) {
    /** The process's own streams. A console gets its own encoding; a pipe or a file gets UTF-8 in every locale. */
    @SuppressWarnings("SystemConsoleNull") // Null on Java 17 and 25 when there is no console.
    public static Terminal system() {
        Console console = System.console();
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new Terminal(
                new PrintWriter(new FileOutputStream(FileDescriptor.out), true, charset),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, charset));
    }

    /** Prints names and values in two columns, after a blank line. */
    void table(List<Map.Entry<String, String>> rows) {
        int width = rows.stream().mapToInt(row -> row.getKey().length()).max().orElse(0);
        if (!rows.isEmpty()) {
            out.println();
        }
        rows.forEach(row -> out.println(
                "  " + row.getKey() + " ".repeat(width - row.getKey().length() + 2) + row.getValue()));
    }
}
