package dev.brink.io.saved;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;

/**
 * Where a result came from.
 *
 * @param version of the Brink that solved it
 * @param name the file or the example that the model was given by
 * @param started in UTC, such as {@code 2026-12-21T18:00:00Z}
 */
public record Origin(String version, String name, String analysis, String started) {
    public static Origin now(String name, String analysis) {
        return new Origin(
                release(),
                name,
                analysis,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    }

    /** The version that the build wrote into the jar's manifest. */
    public static String release() {
        return Objects.requireNonNullElse(Origin.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
