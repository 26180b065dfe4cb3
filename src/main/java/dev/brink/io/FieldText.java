package dev.brink.io;

import dev.brink.model.InvalidModelException;
import dev.brink.model.shape.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Values as the property sheet shows them: no brackets, commas between values, and a line for each point. */
final class FieldText {
    private static final Pattern TIGHT_COMMA = Pattern.compile("[0-9],[0-9]");

    private static final String COMMAS = "write decimals with a point, and put a space after each comma between values";

    private FieldText() {}

    static String format(Tree tree) {
        if (tree instanceof Tree.Sequence list) {
            boolean nested = list.items().stream().anyMatch(Tree.Sequence.class::isInstance);
            return list.items().stream().map(FieldText::format).collect(Collectors.joining(nested ? "\n" : ", "));
        }
        if (tree instanceof Tree.Mapping map) {
            return map.entries().entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + format(entry.getValue()))
                    .collect(Collectors.joining(", "));
        }
        return ((Tree.Scalar) tree).text();
    }

    static Tree parse(String path, String text, Shape shape) {
        if (shape instanceof Shape.ListOf list && Shape.Leaf.isListOfPoints(list)) {
            return new Tree.Sequence(text.lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> parse(path, line, list.item()))
                    .toList());
        }
        if (shape instanceof Shape.MapOf) {
            Map<String, Tree> entries = new LinkedHashMap<>();
            for (String entry : split(path, text)) {
                String[] parts = entry.split("=", 2);
                entries.put(parts[0].strip(), new Tree.Scalar(parts.length == 2 ? parts[1].strip() : ""));
            }
            return new Tree.Mapping(entries);
        }
        if (shape.equals(new Shape.ListOf(Shape.Leaf.EXPRESSION)) && text.matches("[-+]?[0-9]+,[0-9].*")) {
            throw new InvalidModelException(path, COMMAS);
        }
        if (shape instanceof Shape.ListOf
                || shape == Shape.Leaf.PAIR
                || (shape == Shape.Leaf.TRIPLE && text.contains(","))) {
            return new Tree.Sequence(
                    split(path, text).stream().<Tree>map(Tree.Scalar::new).toList());
        }
        return new Tree.Scalar(text);
    }

    /** Splits at the commas that are outside a function's brackets. */
    private static List<String> split(String path, String typed) {
        String text = typed.strip().replaceAll("^\\[|]$", "");
        StringBuilder outside = new StringBuilder();
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            outside.append(depth == 0 ? c : '(');
            if (c == ',' && depth == 0) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        if (outside.indexOf(", ") >= 0 && TIGHT_COMMA.matcher(outside).find()) {
            throw new InvalidModelException(path, COMMAS);
        }
        parts.add(text.substring(start).strip());
        return parts;
    }
}
