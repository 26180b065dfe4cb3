package dev.brink.model;

import dev.brink.model.units.Unit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.function.Functions;
import org.jspecify.annotations.Nullable;

/** The text of an expression, split into its arithmetic and the unit that may follow it. */
final class Formula {
    private static final Pattern TOKEN =
            Pattern.compile("[0-9.]+(?:[eE][+-]?[0-9]+)?|([\\p{L}_][\\p{L}0-9_]*)( *\\()?|[°%]");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("^[^(]*[0-9], *[0-9]");
    private static final Pattern NO_OPERATOR = Pattern.compile("[\\p{L}0-9_.)] +[\\p{L}0-9_.]");
    private static final List<Function> FUNCTIONS = List.of(
            function("min", 2, a -> Math.min(a[0], a[1])),
            function("max", 2, a -> Math.max(a[0], a[1])),
            function("atan2", 2, a -> Math.atan2(a[0], a[1])),
            function("round", 1, a -> Math.floor(a[0] + 0.5)),
            function("sind", 1, a -> Math.sin(Math.toRadians(a[0]))),
            function("cosd", 1, a -> Math.cos(Math.toRadians(a[0]))),
            function("tand", 1, a -> Math.tan(Math.toRadians(a[0]))),
            function("degrees", 1, a -> Math.toDegrees(a[0])),
            function("radians", 1, a -> Math.toRadians(a[0])));

    private final String arithmetic;
    private final @Nullable Unit unit;
    private final Set<String> names = new LinkedHashSet<>();

    Formula(String typed) {
        String text = typed.replace('−', '-').replaceAll("\\h|\\s", " ").strip();
        if (text.isEmpty()) {
            throw new BadValueException("a value is needed");
        }
        if (DECIMAL_COMMA.matcher(text).find()) {
            throw new BadValueException(
                    "'" + text + "' has a comma; write decimals with a point, and no separator for thousands");
        }
        Matcher token = TOKEN.matcher(text);
        int end = text.length();
        while (end == text.length() && token.find()) {
            String name = token.group(1);
            boolean word = name != null || "°%".contains(token.group());
            if (word && followsOperand(text, token.start())) {
                end = token.start();
            } else if (name != null && token.group(2) != null && !isFunction(name)) {
                throw new BadValueException("unknown function '" + name + "'");
            } else if (name != null && token.group(2) == null && !name.equals("pi")) {
                names.add(name);
            }
        }
        arithmetic = text.substring(0, end).strip();
        String rest = text.substring(end);
        unit = rest.isEmpty()
                ? null
                : Unit.parse(rest)
                        .orElseThrow(() ->
                                new BadValueException("'" + rest + "' is not a known unit; to multiply, write *"));
    }

    private static boolean followsOperand(String text, int index) {
        String before = text.substring(0, index).stripTrailing();
        return !before.isEmpty() && "+-*/^(,".indexOf(before.charAt(before.length() - 1)) < 0;
    }

    static boolean isFunction(String name) {
        return Functions.getBuiltinFunction(name) != null
                || FUNCTIONS.stream().anyMatch(f -> f.getName().equals(name));
    }

    String arithmetic() {
        return arithmetic;
    }

    @Nullable
    Unit unit() {
        return unit;
    }

    /** The variables that it uses. */
    Set<String> names() {
        return names;
    }

    /** The arithmetic as a function of its variables. It gives NaN where it has no value, and is not thread-safe. */
    ToDoubleFunction<Map<String, Double>> compile() {
        if (NUMBER.matcher(arithmetic).matches()) {
            double literal = Double.parseDouble(arithmetic);
            return variables -> literal;
        }
        try {
            var compiled = new ExpressionBuilder(arithmetic)
                    .implicitMultiplication(false)
                    .functions(FUNCTIONS)
                    .variables(names)
                    .build();
            if (compiled.validate(false).isValid()
                    && !NO_OPERATOR.matcher(arithmetic).find()) {
                return variables -> {
                    try {
                        return compiled.setVariables(variables).evaluate();
                    } catch (ArithmeticException | IllegalArgumentException e) {
                        return Double.NaN;
                    }
                };
            }
        } catch (RuntimeException e) {
            // The library reports bad syntax through several kinds of exception, in words meant for programmers.
            throw unreadable();
        }
        throw unreadable();
    }

    private BadValueException unreadable() {
        return new BadValueException("'" + arithmetic + "' is not a number or a well-formed expression");
    }

    private static Function function(String name, int arity, ToDoubleFunction<double[]> body) {
        return new Function(name, arity) {
            @Override
            public double apply(double... arguments) {
                return body.applyAsDouble(arguments);
            }
        };
    }
}
