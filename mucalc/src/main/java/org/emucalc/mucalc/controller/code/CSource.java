package org.emucalc.mucalc.controller.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A controller as one C99 file. */
public final class CSource {
    private final String prefix;
    private final Identifiers globals = new Identifiers();
    private final Map<Field, String> enumerations = new HashMap<>();
    private final StringBuilder declarations = new StringBuilder();

    private CSource(String name) {
        prefix = new Identifiers().of(name).replaceAll("_$", "");
        Stream.of("inputs", "outputs", "state", "init", "step").forEach(own -> globals.of(prefix + "_" + own));
    }

    public static String of(Program program, String name) {
        CSource source = new CSource(name);
        Map<String, String> values = new HashMap<>();
        values.put("NAME", source.prefix);
        values.put("INPUTS", source.members(program.inputs));
        values.put("OUTPUTS", source.members(program.outputs));
        values.put("ENUMS", source.declarations.toString());
        values.put("LITERAL", program.signals() <= Short.MAX_VALUE ? "unsigned short" : "unsigned long");
        values.put("PUT", Program.each(program.inputs, "", CSource::put));
        values.put("GET", Program.each(program.outputs, "", source::get));
        values.put("PACK", Program.each(program.inputs, "", source::pack));
        values.put("UNPACK", Program.each(program.outputs, "", CSource::unpack));
        values.put("LINE", Integer.toString(longestLine(program.inputs)));
        return program.fill("controller.c.template", values, CSource::table, CSource::text);
    }

    private static String put(Field field) {
        return "    if (!emuPut(signal + %s, %s, in->%s, %sLL, %sLL)) return false;\n"
                .formatted(1 + field.at(), field.width(), field.identifier(), field.low(), field.high());
    }

    private String get(Field field) {
        return "    out->%s = (%s) emuGet(signal, %s, %s, %sLL, %sLL);\n"
                .formatted(field.identifier(), type(field), field.at(), field.width(), field.low(), field.high());
    }

    private String pack(Field field) {
        return "    in.%s = (%s) values[%s];\n".formatted(field.identifier(), type(field), field.position());
    }

    private static String unpack(Field field) {
        return "    answers[%s] = out.%s;\n".formatted(field.position(), field.identifier());
    }

    private String members(List<Field> fields) {
        if (fields.isEmpty()) return "    char unused; /* C has no empty struct */\n";
        return Program.each(
                fields,
                "",
                field -> "    %s %s; /* %s */\n".formatted(type(field), field.identifier(), field.declaration()));
    }

    private String type(Field field) {
        if (field.isEnum()) return enumerations.computeIfAbsent(field, this::enumeration);
        if (field.isBool()) return "bool";
        return field.fits(Short.SIZE) ? "int" : field.fits(Integer.SIZE) ? "long" : "long long";
    }

    private String enumeration(Field field) {
        String tag = globals.of(prefix + "_" + field.identifier());
        declarations.append("enum %s { %s };\n\n"
                .formatted(
                        tag,
                        field.symbols().stream()
                                .map(symbol -> globals.of(tag + "_" + symbol))
                                .collect(Collectors.joining(", "))));
        return "enum " + tag;
    }

    private static String text(Field field) {
        String symbols = field.symbols().stream()
                .map(Identifiers::literal)
                .collect(Collectors.joining(", ", "(const char *const[]){", "}"));
        return "    {%s, %s},\n"
                .formatted(field.nameAndRange("LL"), field.symbols().isEmpty() ? "0" : symbols);
    }

    /** Room for every name and symbol in UTF-8, and for many blanks. */
    private static int longestLine(List<Field> fields) {
        return fields.stream()
                .map(field -> field.variable().name() + field.variable().type())
                .mapToInt(declaration -> 32 + 3 * declaration.length())
                .reduce(4096, Integer::sum);
    }

    private static String table(List<String> lines) {
        return lines.stream().map(line -> "    " + line + "\n").collect(Collectors.joining());
    }
}
