package org.emucalc.mucalc.controller.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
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
        values.put("GATES", table(program.gates()));
        values.put("LATCHES", table(program.latches()));
        values.put("RESULTS", table(program.results()));
        values.put(
                "PUT",
                Program.each(
                        program.inputs,
                        "",
                        (field, i) -> "        put(%s, %s, %s, %sL, %sL);\n"
                                .formatted(
                                        1 + field.at(),
                                        field.width(),
                                        number(field, "in"),
                                        field.low(),
                                        field.high())));
        values.put(
                "GET",
                source.construct(
                        "Outputs",
                        "out",
                        program.outputs,
                        (field, i) -> "get(%s, %s, %sL, %sL)"
                                .formatted(field.at(), field.width(), field.low(), field.high())));
        values.put("PACK", source.construct("Inputs", "in", program.inputs, (field, i) -> "values[" + i + "]"));
        values.put("UNPACK", Program.each(program.outputs, ", ", (field, i) -> number(field, "out")));
        values.put("INPUT_TEXTS", texts(program.inputs));
        values.put("OUTPUT_TEXTS", texts(program.outputs));
        return program.fill("Controller.java.template", values);
    }

    private static boolean fitsRecord(List<Field> fields) {
        return fields.stream()
                        .mapToInt(field -> field.fits(Integer.SIZE) ? 1 : 2)
                        .sum()
                <= MOST_SLOTS;
    }

    private String record(String name, List<Field> fields) {
        BiFunction<Field, Integer, String> member =
                (field, i) -> "/* %s */ %s %s".formatted(field.declaration(), type(field), field.identifier());
        return fitsRecord(fields)
                ? "public record %s(%s) {}"
                        .formatted(name, Program.each(fields, ",", member.andThen("\n            "::concat)))
                : "public static final class %s { // too many for a record\n%s    }"
                        .formatted(name, Program.each(fields, "", member.andThen("        public %s;\n"::formatted)));
    }

    /** Statements that declare a record, given the number of each value. */
    private String construct(String type, String name, List<Field> fields, BiFunction<Field, Integer, String> number) {
        BiFunction<Field, Integer, String> value = (field, i) -> {
            String plain = number.apply(field, i);
            if (field.isEnum()) return type(field) + ".values()[(int) " + plain + "]";
            return field.isBool() ? plain + " != 0" : (field.fits(Integer.SIZE) ? "(int) " : "") + plain;
        };
        String start = "%s %s = new %s(".formatted(type, name, type);
        return fitsRecord(fields)
                ? start + Program.each(fields, ",", value.andThen("\n                "::concat)) + ");"
                : start + ");"
                        + Program.each(
                                fields,
                                "",
                                (field, i) -> "\n        %s.%s = %s;"
                                        .formatted(name, field.identifier(), value.apply(field, i)));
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

    private static String texts(List<Field> fields) {
        return Program.each(
                fields,
                "",
                (field, i) -> "        new $Text(%s%s),\n"
                        .formatted(
                                field.nameAndRange("L"),
                                field.symbols().stream()
                                        .map(symbol -> ", " + Identifiers.literal(symbol))
                                        .collect(Collectors.joining())));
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
