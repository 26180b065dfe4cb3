package dev.brink.cli;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;

/** What one command line printed, and how it ended. */
record Invocation(int exitCode, String out, String err) {
    static Invocation of(WindowOpener window, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Cli.execute(new Terminal(new PrintWriter(out), new PrintWriter(err)), window, arguments);
        return new Invocation(exitCode, out.toString(), err.toString());
    }

    /** Standard output, which must be one JSON value and nothing else. */
    JsonNode json() throws IOException {
        return new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(out);
    }
}
