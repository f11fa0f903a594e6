package org.emucalc.cli;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.cli.job.Terminal;
import picocli.CommandLine;

/**
 * What a release promises, as lines that can be recorded and looked for later. Lines are read by reflection, so the
 * check needs neither the history nor an old jar.
 */
public final class Surface {
    /** Marks what an implementer must write. These are the only lines that may not grow in number. */
    static final String DUTY = " demands ";

    private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

    private Surface() {}

    /** Records api.txt and flags.txt of the checkout at the first argument, in the folder that is the second. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Files.write(Path.of(arguments[1], "api.txt"), api(Path.of(arguments[0])));
        Files.write(Path.of(arguments[1], "flags.txt"), flags());
    }

    /** The types and members of the packages that the modules of a checkout export to everyone. */
    static SortedSet<String> api(Path root) throws IOException, ClassNotFoundException {
        SortedSet<String> lines = new TreeSet<>();
        for (File module : root.toFile().listFiles()) {
            Path sources = module.toPath().resolve("src/main/java");
            if (!Files.exists(sources.resolve("module-info.java"))) continue;
            Matcher export = EXPORT.matcher(Files.readString(sources.resolve("module-info.java")));
            while (export.find()) {
                for (String file : sources.resolve(export.group(1).replace('.', '/'))
                        .toFile()
                        .list()) {
                    if (!file.matches("\\w+\\.java")) continue;
                    describe(Class.forName(export.group(1) + "." + file.replace(".java", "")), lines);
                }
            }
        }
        return lines;
    }

    /** Each option and operand of each command, with the number of its values. */
    static SortedSet<String> flags() {
        SortedSet<String> lines = new TreeSet<>();
        Main.commandLine(Terminal.system()).getSubcommands().forEach((name, command) -> {
            for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
                String kind = option.arity()
                        + (option.isMultiValue() ? " repeated" : "")
                        + (option.required() ? " required" : "");
                for (String flag : option.names()) lines.add(name + " " + flag + " " + kind);
            }
            command.getCommandSpec()
                    .positionalParameters()
                    .forEach(operand -> lines.add(name + " operand " + operand.index() + " " + operand.arity()));
        });
        return lines;
    }

    private static void describe(Class<?> type, SortedSet<String> lines) {
        if (!Modifier.isPublic(type.getModifiers())) return;
        String name = name(type);
        lines.add(name + (type.isInterface() ? " is an interface" : " is a class"));
        boolean open = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface() || type.getConstructors().length > 0);
        if (open) lines.add(name + " can be extended");
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .forEach(parent -> lines.add(name + " is a " + name(parent)));
        for (Constructor<?> constructor : type.getConstructors()) lines.add(name + " new" + signature(constructor));
        for (Field field : type.getFields()) {
            lines.add(name + " has " + staticness(field) + name(field.getGenericType()) + " " + field.getName());
        }
        for (Method method : type.getMethods()) {
            if (method.isSynthetic()
                    || !method.getDeclaringClass().getName().startsWith("org.emucalc")
                    || method.getName().matches("toString|hashCode|equals")) {
                continue;
            }
            String text = name(method.getGenericReturnType()) + " " + method.getName() + signature(method);
            lines.add(name + " has " + staticness(method) + text);
            if (open && Modifier.isAbstract(method.getModifiers())) lines.add(name + DUTY + text);
        }
        for (Class<?> nested : type.getDeclaredClasses()) describe(nested, lines);
    }

    private static String signature(Executable member) {
        String parameters = names(member.getGenericParameterTypes()) + (member.isVarArgs() ? "..." : "");
        String thrown = names(member.getGenericExceptionTypes());
        return "(" + parameters + ")" + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String staticness(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Surface::name).collect(Collectors.joining(", "));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("org\\.emucalc\\.|java\\.(lang|util|math)\\.", "");
    }
}
