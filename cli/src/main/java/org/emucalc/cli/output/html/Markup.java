package org.emucalc.cli.output.html;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.stream.Stream;

/** Builds HTML and SVG. Text and attribute values are always escaped, so nothing that a user wrote becomes markup. */
final class Markup {
    private final StringBuilder text = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Opens an element; {@code attributes} are names and values in turn. */
    Markup open(String tag, Object... attributes) {
        text.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1] instanceof Double number ? round(number) : attributes[i + 1];
            text.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escape(value.toString()))
                    .append('"');
        }
        text.append('>');
        open.push(tag);
        return this;
    }

    Markup close() {
        text.append("</").append(open.pop()).append('>');
        if (open.size() < 3) text.append('\n');
        return this;
    }

    Markup text(Object content) {
        text.append(escape(content.toString()));
        return this;
    }

    /** A whole element with only text inside. */
    Markup add(String tag, Object content, Object... attributes) {
        return open(tag, attributes).text(content).close();
    }

    /** Text in a picture; {@code anchor} says which part of it stands at x. */
    Markup label(String content, String style, double x, double y, String anchor) {
        return add("text", content, "class", style, "x", x, "y", y, "text-anchor", anchor);
    }

    Markup rectangle(String style, double x, double y, double width, double height) {
        return add("rect", "", "class", style, "x", x, "y", y, "width", width, "height", height);
    }

    /** A point in a picture, with a tooltip. */
    Markup dot(String style, double x, double y, String title) {
        return open("circle", "class", style, "cx", x, "cy", y, "r", 4)
                .add("title", title)
                .close();
    }

    /** The first row of a table. */
    Markup headings(String... columns) {
        open("tr");
        for (String column : columns) add("th", column);
        return close();
    }

    /** Opens a picture, in a frame that scrolls if it is too wide. It takes two {@link #close}s. */
    Markup picture(double width, double height, String description) {
        return open("figure")
                .open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "role",
                        "img",
                        "aria-label",
                        description,
                        "viewBox",
                        "0 0 " + round(width) + " " + round(height),
                        "width",
                        width,
                        "style",
                        "min-width:" + round(0.72 * width) + "px");
    }

    /** The whole document, with this as its body. */
    String page(String title) {
        try (InputStream style = requireNonNull(Markup.class.getResourceAsStream("report.css"))) {
            return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                    + escape(title) + "</title>\n<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8)
                    + "</style>\n</head>\n<body>\n" + text + "</body>\n</html>\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String round(double number) {
        return String.format(Locale.ROOT, "%.1f", number);
    }

    /** The text, or its beginning and an ellipsis. */
    static String shorten(String content, int longest) {
        return content.codePointCount(0, content.length()) <= longest
                ? content
                : content.substring(0, content.offsetByCodePoints(0, longest - 1)) + "…";
    }

    /** The width in the pictures' monospaced font, where East Asian characters and emoji take two cells. */
    static double width(String content) {
        return 7.3
                * content.codePoints()
                        .map(character -> character >= 0x2E80 ? 2 : 1)
                        .sum();
    }

    static double widest(Stream<String> contents) {
        return contents.mapToDouble(Markup::width).max().orElse(0);
    }

    private static String escape(String content) {
        return content.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
    }
}
