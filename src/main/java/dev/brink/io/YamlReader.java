package dev.brink.io;

import dev.brink.model.InvalidModelException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Text to a {@link Tree}, from the parser's events alone: tags and aliases are refused, never acted on. */
final class YamlReader {
    private static final int DEEPEST = 64;

    /** A space that YAML does not take for one, where a space matters: in an indent, or after a key's colon. */
    private static final Pattern FALSE_SPACE = Pattern.compile("^ *(?:[-\\w]+:)?[\\h&&[^ \\t]]");

    private final String text;
    private final Parser parser;

    private YamlReader(String text) {
        this.text = text;
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        parser = new ParserImpl(new StreamReader(text), options);
    }

    static Tree read(String text) {
        try {
            return new YamlReader(text).document();
        } catch (MarkedYAMLException e) {
            Mark start = e.getContextMark();
            refuseFalseSpaces(text, line(e.getProblemMark()));
            String context = start == null ? "" : ", " + e.getContext() + " from line " + line(start);
            throw new InvalidModelException(
                    "", "not valid YAML: " + e.getProblem() + context, line(e.getProblemMark()));
        } catch (ReaderException e) {
            // The exception's own position counts from the start of a buffer, not of the text.
            int line = (int) text.substring(0, text.indexOf(e.getCodePoint()) + 1)
                    .lines()
                    .count();
            throw new InvalidModelException(
                    "", "not a text file: it holds the control character " + e.getCodePoint(), line);
        } catch (YAMLException | NumberFormatException e) {
            throw new InvalidModelException("", "not valid YAML: " + e.getMessage());
        }
    }

    /** Text that is copied from a page or a letter brings these, and they cannot be seen. Looks at a line and the last. */
    private static void refuseFalseSpaces(String text, int line) {
        List<String> lines = text.lines().limit(line).toList();
        for (int i = Math.max(0, line - 2); i < lines.size(); i++) {
            if (FALSE_SPACE.matcher(lines.get(i)).find()) {
                throw new InvalidModelException(
                        "", "this line has a no-break or other special space; type a plain one in its place", i + 1);
            }
        }
    }

    private Tree document() {
        parser.getEvent();
        if (parser.getEvent().is(Event.ID.StreamEnd)) {
            throw new InvalidModelException("", "the file is empty; a model starts with 'brink: 1'");
        }
        Tree root = node(0, 0);
        parser.getEvent();
        if (!parser.checkEvent(Event.ID.StreamEnd)) {
            throw new InvalidModelException(
                    "", "a second YAML document starts here; a file holds one model", nextLine());
        }
        return root;
    }

    /** A value takes the line of its key, which is where a reader looks for it. */
    private Tree node(int depth, int keyLine) {
        int line = keyLine > 0 ? keyLine : nextLine();
        Event event = parser.getEvent();
        if (depth > DEEPEST) {
            throw new InvalidModelException("", "nested more than " + DEEPEST + " deep", line);
        }
        String tag = event instanceof ScalarEvent scalar
                ? scalar.getTag()
                : event instanceof CollectionStartEvent start ? start.getTag() : null;
        if (tag != null) {
            throw new InvalidModelException(
                    "", "YAML tags (!name) have no meaning here; quote a text that starts with !", line);
        }
        if (event instanceof ScalarEvent scalar) {
            return new Tree.Scalar(scalar.getValue(), line);
        }
        if (event.is(Event.ID.Alias)) {
            throw new InvalidModelException("", "YAML aliases (*name) are not expanded; use a parameter", line);
        }
        Tree tree = event.is(Event.ID.SequenceStart) ? sequence(depth, line) : mapping(depth, line);
        parser.getEvent();
        return tree;
    }

    private Tree sequence(int depth, int line) {
        List<Tree> items = new ArrayList<>();
        Commas commas = new Commas();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            commas.add(parser.peekEvent());
            items.add(node(depth + 1, 0));
        }
        return new Tree.Sequence(items, line);
    }

    private Tree mapping(int depth, int line) {
        Map<String, Tree> entries = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            int keyLine = nextLine();
            if (!(node(depth + 1, 0) instanceof Tree.Scalar key)) {
                throw new InvalidModelException("", "a key must be a plain name", keyLine);
            }
            if (FALSE_SPACE.matcher(key.text()).find()) {
                refuseFalseSpaces(text, keyLine);
            }
            Tree earlier = entries.put(key.text(), node(depth + 1, keyLine));
            if (earlier != null) {
                throw new InvalidModelException(
                        "", "'" + key.text() + "' is given twice, first on line " + earlier.line(), keyLine);
            }
        }
        return new Tree.Mapping(entries, line);
    }

    private int nextLine() {
        return line(parser.peekEvent().getStartMark());
    }

    private static int line(@Nullable Mark mark) {
        return mark == null ? 0 : mark.getLine() + 1;
    }
}
