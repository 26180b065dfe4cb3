package dev.brink;

import dev.brink.cli.Cli;
import dev.brink.cli.CommandException;
import dev.brink.cli.Terminal;
import dev.brink.model.Model;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The entry point. It joins the command line to the window, which know nothing of each other. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(Cli.execute(Terminal.system(), Main::openWindow, arguments));
    }

    private static void openWindow(@Nullable Model model, @Nullable Path file, boolean run) {
        throw CommandException.failed("this build has no window; see brink --help");
    }
}
