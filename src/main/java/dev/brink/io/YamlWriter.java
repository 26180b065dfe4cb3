package dev.brink.io;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** A {@link Tree} to text: a line for each item where it fits, so that files read well and diff well. */
final class YamlWriter {
    private static final int WIDTH = 120;
    private static final int LONGEST_INLINE = 96;
    private static final Resolver RESOLVER = new Resolver();
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?!0[0-9])[0-9.]+(?:[eE][+-]?[0-9]+)?");

    private YamlWriter() {}

    static String write(Tree tree) {
        DumperOptions options = new DumperOptions();
        options.setWidth(WIDTH);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(node(tree, 0), text);
        return text.toString();
    }

    private static Node node(Tree tree, int depth) {
        if (tree instanceof Tree.Scalar scalar) {
            return scalar(scalar.text());
        }
        if (tree instanceof Tree.Stored stored) {
            return node(MeshText.write(stored.mesh()), depth);
        }
        boolean inline = width(tree) <= LONGEST_INLINE;
        if (tree instanceof Tree.Sequence list) {
            inline |= list.items().stream().allMatch(Tree.Scalar.class::isInstance);
            List<Node> items =
                    list.items().stream().map(item -> node(item, depth + 1)).toList();
            return new SequenceNode(Tag.SEQ, items, inline ? FlowStyle.FLOW : FlowStyle.BLOCK);
        }
        List<NodeTuple> entries = new ArrayList<>();
        ((Tree.Mapping) tree)
                .entries()
                .forEach((key, value) -> entries.add(new NodeTuple(scalar(key), node(value, depth + 1))));
        return new MappingNode(Tag.MAP, entries, inline && depth > 1 ? FlowStyle.FLOW : FlowStyle.BLOCK);
    }

    /** Numbers go bare. Text that other programs would take for a flag, a time or a null is quoted. */
    private static Node scalar(String text) {
        Tag natural = RESOLVER.resolve(NodeId.scalar, text, true);
        Tag tag = DECIMAL.matcher(text).matches() ? natural : Tag.STR;
        // YAML 1.1 breaks lines at more characters than \n, and only escapes bring them back unchanged.
        boolean exotic =
                text.chars().anyMatch(c -> (Character.isISOControl(c) && c != '\n') || c == 0x2028 || c == 0x2029);
        ScalarStyle style =
                exotic ? ScalarStyle.DOUBLE_QUOTED : text.contains("\n") ? ScalarStyle.LITERAL : ScalarStyle.PLAIN;
        return new ScalarNode(tag, text, null, null, style);
    }

    private static int width(Tree tree) {
        if (tree instanceof Tree.Sequence list) {
            return list.items().stream().mapToInt(item -> width(item) + 2).sum();
        }
        if (tree instanceof Tree.Mapping map) {
            return map.entries().entrySet().stream()
                    .mapToInt(entry -> entry.getKey().length() + width(entry.getValue()) + 4)
                    .sum();
        }
        return tree instanceof Tree.Scalar scalar ? scalar.text().length() : WIDTH;
    }
}
