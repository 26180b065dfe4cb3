package dev.brink.report;

import dev.brink.numeric.Markup;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of a page. Text becomes one only by being escaped, so a user's words cannot turn into markup. */
final class Html {
    static final Html NONE = new Html("");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** What Brink itself has made, and has escaped already. */
    static Html trusted(String markup) {
        return new Html(markup);
    }

    /** Text, other pieces, and lists or streams of them, one after another. */
    static Html of(Object... contents) {
        return new Html(Stream.of(contents).map(Html::markupOf).collect(Collectors.joining()));
    }

    /** An element, named with any classes as in a style sheet: {@code td.number}. */
    static Html tag(String selector, Object... contents) {
        String[] parts = selector.split("\\.", 2);
        String classes = parts.length == 1 ? "" : " class=\"" + parts[1].replace('.', ' ') + "\"";
        return new Html("<" + parts[0] + classes + ">" + of(contents).markup + "</" + parts[0] + ">");
    }

    /** A heading and what follows it, or nothing where nothing would. */
    static Html headed(String level, String heading, Object... contents) {
        Html body = of(contents);
        return body.markup.isEmpty() ? NONE : of(trusted("\n"), tag(level, heading), body);
    }

    /** A table of rows of cells, or nothing where there are none. Its headings are repeated on every printed page. */
    static Html table(String style, List<String> headings, Stream<Html> rows) {
        Html body = of(rows.map(row -> of(trusted("\n"), tag("tr", row))));
        Html head = headings.isEmpty()
                ? NONE
                : tag("thead", tag("tr", headings.stream().map(name -> tag("th", name))));
        return body.markup.isEmpty() ? NONE : tag("table." + style, head, tag("tbody", body));
    }

    String markup() {
        return markup;
    }

    private static String markupOf(Object content) {
        if (content instanceof List<?> items) {
            return of(items.toArray()).markup;
        }
        if (content instanceof Stream<?> items) {
            return of(items.toArray()).markup;
        }
        return content instanceof Html html ? html.markup : Markup.escape((String) content);
    }
}
