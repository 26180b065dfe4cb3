package dev.brink.io;

import dev.brink.model.InvalidModelException;
import dev.brink.numeric.Vec3;

/** Walks through a text word by word, and knows its line. Whatever is amiss is a fault at that line. */
public final class Tokens {
    private final String text;
    private final String path;
    private int position;
    private int line;

    /** For a text that starts on some line, and belongs to the key at a path, which may be empty. */
    public Tokens(String text, String path, int firstLine) {
        this.text = text;
        this.path = path;
        this.line = firstLine;
    }

    public int line() {
        return line;
    }

    public int position() {
        return position;
    }

    public void moveTo(int position) {
        this.position = position;
    }

    public int remaining() {
        return text.length() - position;
    }

    /** Whether a word is left. It moves to that word. */
    public boolean hasMore() {
        while (!hasMoreOnLine() && position < text.length()) {
            passLineEnd();
        }
        return position < text.length();
    }

    public boolean hasMoreOnLine() {
        while (position < text.length() && isSpace(text.charAt(position)) && !atLineEnd()) {
            position++;
        }
        return !atLineEnd();
    }

    public String word() {
        if (!hasMore()) {
            throw fault("it ends too soon");
        }
        int start = position;
        while (position < text.length() && !isSpace(text.charAt(position))) {
            position++;
        }
        return text.substring(start, position);
    }

    /** Takes a word that must be this one, in either case. */
    public void expect(String wanted) {
        if (!hasMore()) {
            throw fault("it ends too soon, without " + wanted);
        }
        String found = word();
        if (!found.equalsIgnoreCase(wanted)) {
            throw fault("expected " + wanted + ", but found " + Numerals.quote(found));
        }
    }

    /** What is left of the line, as it stands. It moves to the start of the next. */
    public String restOfLine() {
        int start = position;
        while (!atLineEnd()) {
            position++;
        }
        String rest = text.substring(start, position);
        passLineEnd();
        return rest;
    }

    /** What is left of the line, without moving on. */
    public String peekLine() {
        int start = position;
        int startLine = line;
        String rest = restOfLine();
        position = start;
        line = startLine;
        return rest;
    }

    public int integer() {
        return Numerals.integer(word(), this::fault);
    }

    public double real() {
        return Numerals.real(word(), this::fault);
    }

    /** Three numbers on one line. */
    public Vec3 point() {
        return new Vec3(real(), realOnLine(), realOnLine());
    }

    public InvalidModelException fault(String message) {
        return new InvalidModelException(path, message, line);
    }

    private double realOnLine() {
        if (!hasMoreOnLine()) {
            throw fault("a point needs x, y and z");
        }
        return real();
    }

    private boolean atLineEnd() {
        return position >= text.length() || text.charAt(position) == '\n' || text.charAt(position) == '\r';
    }

    private void passLineEnd() {
        if (position < text.length()) {
            position += text.startsWith("\r\n", position) ? 2 : 1;
            line++;
        }
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00A0';
    }
}
