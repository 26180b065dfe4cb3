package dev.brink.model;

import dev.brink.model.units.Unit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    private static final Pattern NO_OPERATOR = Pattern.compile("[\\p{L}0-9_.] +[\\p{L}0-9_.]|\\) *[\\p{L}0-9_.(]");
    private static final Pattern SUM = Pattern.compile("[0-9.] *[+-]");
    private static final Pattern TO_RADIANS = Pattern.compile("\\b(?:pi|radians|sind|cosd|tand)\\b");
    private static final int LONGEST = 10_000;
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
        if (text.length() > LONGEST) {
            throw new BadValueException("a value is limited to " + LONGEST + " characters");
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
        unit = end == text.length() ? null : unitAfter(arithmetic, text.substring(end));
    }

    private static Unit unitAfter(String arithmetic, String rest) {
        Optional<Unit> unit = Unit.parse(rest);
        if (unit.isEmpty()) {
            boolean startsWell = Unit.parse(rest.split("[ +*/-]", 2)[0]).isPresent();
            String hint = startsWell ? "a value has only one unit, at its end" : "to multiply, write *";
            throw new BadValueException("'" + rest + "' is not a known unit; " + hint);
        }
        if (SUM.matcher(Bracket.collapse(arithmetic)).find()) {
            throw new BadValueException(
                    "the unit could belong to the sum or to its last term; put the sum in brackets: (" + arithmetic
                            + ") " + rest);
        }
        return unit.get();
    }

    private static boolean followsOperand(String text, int index) {
        String before = text.substring(0, index).stripTrailing();
        return !before.isEmpty() && "+-*/^(,".indexOf(before.charAt(before.length() - 1)) < 0;
    }

    static boolean isFunction(String name) {
        return arity(name) > 0;
    }

    /** How many arguments a function takes; 0 when there is no such function. */
    private static int arity(String name) {
        return Stream.concat(Stream.ofNullable(Functions.getBuiltinFunction(name)), FUNCTIONS.stream())
                .filter(function -> function.getName().equals(name))
                .mapToInt(Function::getNumArguments)
                .findFirst()
                .orElse(0);
    }

    /** The variables that reach the value of some arithmetic with no sign of being converted from degrees. */
    static List<String> unconverted(String arithmetic) {
        return TO_RADIANS.matcher(arithmetic).find()
                ? List.of()
                : TOKEN.matcher(arithmetic)
                        .results()
                        .filter(token -> token.group(1) != null && token.group(2) == null)
                        .map(token -> token.group(1))
                        .toList();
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
            if (compiled.validate(false).isValid() && isWellFormed()) {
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

    /** The library only counts operands, so it would take "(1,5)*" for 5 and let one function lend another an argument. */
    private boolean isWellFormed() {
        return !NO_OPERATOR.matcher(arithmetic).find()
                && !Bracket.collapse(arithmetic).contains(",")
                && Bracket.in(arithmetic).stream()
                        .allMatch(bracket ->
                                bracket.arguments() == (bracket.function().isEmpty() ? 1 : arity(bracket.function())));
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
