package dev.brink.cli;

import dev.brink.numeric.TooLargeException;
import java.util.stream.Stream;

/** Ends a command with a message that is ready for the user to read. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final boolean badInput;

    private CommandException(String reason, boolean badInput) {
        super(reason);
        this.reason = reason;
        this.badInput = badInput;
    }

    /** The input is at fault. */
    static CommandException invalid(String reason) {
        return new CommandException(reason, true);
    }

    /** The input is sound, but the work could not be done. */
    public static CommandException failed(String reason) {
        return new CommandException(reason, false);
    }

    /** Puts anything that a command can throw into words. */
    static CommandException of(Throwable thrown) {
        if (thrown instanceof CommandException known) {
            return known;
        }
        if (thrown instanceof TooLargeException) {
            return invalid(String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return failed("out of memory with a heap of " + megabytes
                    + " MB; use a coarser mesh, or raise the heap with BRINK_OPTS=-Xmx" + 2 * megabytes + "m");
        }
        // Wrappers, such as those of reflection and of thread pools, say nothing themselves.
        if (thrown.getCause() != null) {
            return of(thrown.getCause());
        }
        String place = Stream.of(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.brink."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        return failed("a fault in Brink itself, not in the input: " + thrown + place);
    }

    String reason() {
        return reason;
    }

    String status() {
        return badInput ? "invalid" : "failed";
    }

    int exitCode() {
        return badInput ? Cli.BAD_INPUT : Cli.FELL_SHORT;
    }
}
