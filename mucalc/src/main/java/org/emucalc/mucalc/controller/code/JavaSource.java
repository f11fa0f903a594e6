package org.emucalc.mucalc.controller.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A controller as one Java class. */
public final class JavaSource {
    /** A constructor takes no more arguments than this, with a long counted twice. */
    private static final int MOST_SLOTS = 254;

    /** Few enough for one string constant. */
    private static final int LINES_A_BLOCK = 300;

    private final Identifiers types = new Identifiers();
    private final Map<Field, String> enumerations = new HashMap<>();
    private final StringBuilder declarations = new StringBuilder();

    private JavaSource() {}

    public static String of(Program program, String name) {
        JavaSource source = new JavaSource();
        String own = source.types.of(name);
        Map<String, String> values = new HashMap<>();
        values.put("NAME", own);
        // Only a class that has its file's very name may be public.
        values.put("PUBLIC", own.equals(name) ? "public " : "");
        values.put("INPUTS", source.record("Inputs", program.inputs));
        values.put("OUTPUTS", source.record("Outputs", program.outputs));
        values.put("ENUMS", source.declarations.toString());
        values.put("PUT", Program.each(program.inputs, "", JavaSource::put));
        values.put("GET", source.construct("Outputs", "out", program.outputs, JavaSource::get));
        values.put(
                "PACK", source.construct("Inputs", "in", program.inputs, field -> "values[" + field.position() + "]"));
        values.put("UNPACK", Program.each(program.outputs, ", ", field -> number(field, "out")));
        return program.fill("Controller.java.template", values, JavaSource::table, JavaSource::text);
    }

    private static String put(Field field) {
        return "        put(%s, %s, %s, %sL, %sL);\n"
                .formatted(1 + field.at(), field.width(), number(field, "in"), field.low(), field.high());
    }

    private static String get(Field field) {
        return "get(%s, %s, %sL, %sL)".formatted(field.at(), field.width(), field.low(), field.high());
    }

    private static boolean fitsRecord(List<Field> fields) {
        return fields.stream()
                        .mapToInt(field -> field.fits(Integer.SIZE) ? 1 : 2)
                        .sum()
                <= MOST_SLOTS;
    }

    private String record(String name, List<Field> fields) {
        Function<Field, String> member =
                field -> "/* %s */ %s %s".formatted(field.declaration(), type(field), field.identifier());
        return fitsRecord(fields)
                ? "public record %s(%s) {}"
                        .formatted(name, Program.each(fields, ",", member.andThen("\n            "::concat)))
                : "public static final class %s { // too many for a record\n%s    }"
                        .formatted(name, Program.each(fields, "", member.andThen("        public %s;\n"::formatted)));
    }

    /** Statements that declare a record, given the number of each value. */
    private String construct(String type, String name, List<Field> fields, Function<Field, String> number) {
        Function<Field, String> value = field -> {
            String plain = number.apply(field);
            if (field.isEnum()) return type(field) + ".values()[(int) " + plain + "]";
            return field.isBool() ? plain + " != 0" : (field.fits(Integer.SIZE) ? "(int) " : "") + plain;
        };
        String start = "%s %s = new %s(".formatted(type, name, type);
        if (fitsRecord(fields)) {
            return start + Program.each(fields, ",", value.andThen("\n                "::concat)) + ");";
        }
        Function<Field, String> assignment =
                field -> "\n        %s.%s = %s;".formatted(name, field.identifier(), value.apply(field));
        return start + ");" + Program.each(fields, "", assignment);
    }

    private static String number(Field field, String record) {
        return record + "." + field.identifier() + (field.isEnum() ? ".ordinal()" : field.isBool() ? " ? 1 : 0" : "");
    }

    private String type(Field field) {
        if (field.isEnum()) return enumerations.computeIfAbsent(field, this::enumeration);
        return field.isBool() ? "boolean" : field.fits(Integer.SIZE) ? "int" : "long";
    }

    private String enumeration(Field field) {
        String name = types.of(field.identifier().substring(0, 1).toUpperCase(Locale.ROOT)
                + field.identifier().substring(1));
        declarations.append("    public enum %s { %s }\n\n"
                .formatted(
                        name,
                        field.symbols().stream().map(new Identifiers()::of).collect(Collectors.joining(", "))));
        return name;
    }

    private static String text(Field field) {
        String symbols = field.symbols().stream()
                .map(symbol -> ", " + Identifiers.literal(symbol))
                .collect(Collectors.joining());
        return "        new $Text(%s%s),\n".formatted(field.nameAndRange("L"), symbols);
    }

    /** As text, since an array of this length would not fit in a method. */
    private static String table(List<String> lines) {
        List<String> blocks = new ArrayList<>();
        for (int from = 0; from < lines.size(); from += LINES_A_BLOCK) {
            blocks.add(lines.subList(from, Math.min(lines.size(), from + LINES_A_BLOCK)).stream()
                    .collect(Collectors.joining("\n        ", "\"\"\"\n        ", "\"\"\"")));
        }
        return String.join(", ", blocks);
    }
}
