package dev.brink.io.foreign;

import java.util.List;

/** A kind of file that can be imported. */
public interface Format {
    /** What it is called in a message or a file chooser. */
    String name();

    /** In lower case, with the point. */
    List<String> extensions();

    /**
     * Puts all that a file holds into an import.
     *
     * @throws InvalidModelException at the first thing that is faulty, or that bears on the answer and cannot be kept
     */
    void read(Source source, Intake intake);
}
