package dev.brink.cli;

import dev.brink.io.saved.Origin;
import picocli.CommandLine.IVersionProvider;

/** The version that the build wrote into the jar's manifest. */
final class Version implements IVersionProvider {
    static String number() {
        return Origin.release();
    }

    @Override
    public String[] getVersion() {
        return new String[] {"Brink " + number()};
    }
}
