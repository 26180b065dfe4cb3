package dev.brink.model;

/**
 * A fault in a model.
 *
 * @param path the keys that lead to it, such as {@code sections.skin.thickness}; empty for the model as a whole
 * @param line its line in the file, or 0 when that is not known
 */
public record Problem(String path, String message, int line) {
    public Problem(String path, String message) {
        this(path, message, 0);
    }

    /** The path of a key inside another. */
    public static String child(String path, String key) {
        return path.isEmpty() || key.isEmpty() ? path + key : path + "." + key;
    }

    /** The place and the cause, without the line. */
    public String text() {
        return path.isEmpty() ? message : path + ": " + message;
    }

    public String text(String file) {
        return file + (line > 0 ? ":" + line : "") + ": " + text();
    }
}
