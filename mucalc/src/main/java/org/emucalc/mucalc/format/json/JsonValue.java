package org.emucalc.mucalc.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Tokens;

/** A JSON value that knows where it stands, so that a reader can point at it. */
public final class JsonValue {
    private static final int DEEPEST = 100;

    private final Source source;
    private final int offset;
    private final Object value;

    private record Members(Map<String, JsonValue> byName) {}

    private record Elements(List<JsonValue> list) {}

    private JsonValue(Source source, int offset, Object value) {
        this.source = source;
        this.offset = offset;
        this.value = value;
    }

    public static JsonValue read(Source source, Limits limits) {
        try (JsonParser parser = new JsonFactory().createParser(source.text())) {
            if (parser.nextToken() == null) {
                throw new InputException(source.name(), "expected JSON, but the input is empty");
            }
            JsonValue value = read(source, parser, 0, limits);
            if (parser.nextToken() != null) {
                throw source.error(offset(source, parser.currentTokenLocation()), "expected the end of the input");
            }
            return value;
        } catch (JsonProcessingException e) {
            int at = e.getLocation() == null ? 0 : offset(source, e.getLocation());
            boolean truncated = source.text().substring(at).isBlank()
                    && e.getOriginalMessage().contains("end-of-input");
            throw source.error(
                    at,
                    truncated
                            ? "the JSON ends too early; is the file truncated?"
                            : "this is not JSON: "
                                    + e.getOriginalMessage()
                                            .lines()
                                            .findFirst()
                                            .orElse("")
                                            .replaceFirst("( \\((for |start marker|not recognized)|: enable ).*", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public InputException error(String problem) {
        return source.error(offset, problem);
    }

    public Map<String, JsonValue> members() {
        if (value instanceof Members members) return members.byName;
        throw expected("an object");
    }

    public JsonValue get(String key) {
        JsonValue member = members().get(key);
        if (member != null) return member;
        String hint = members().keySet().stream()
                .filter(other -> other.strip().equalsIgnoreCase(key))
                .map(other -> "; \"" + other + "\" differs in case or blanks")
                .findFirst()
                .orElse("");
        throw error("this object lacks the key \"" + key + "\"" + hint);
    }

    public List<JsonValue> elements() {
        if (value instanceof Elements elements) return elements.list;
        throw expected("a list");
    }

    /** A Boolean, a BigInteger or a String. */
    public Object scalar() {
        if (value instanceof Boolean || value instanceof BigInteger || value instanceof String) return value;
        throw expected("true, false, a whole number or a string");
    }

    public long integer(long least, long most) {
        if (value instanceof BigInteger number
                && number.bitLength() < Long.SIZE
                && least <= number.longValue()
                && number.longValue() <= most) {
            return number.longValue();
        }
        throw expected("a whole number" + (least == Long.MIN_VALUE ? " of 64 bits" : " from " + least + " to " + most));
    }

    /** An error that also says what this value is. */
    public InputException expected(String what) {
        return error("expected " + what + ", but found " + description());
    }

    private String description() {
        if (value instanceof Members) return "an object";
        if (value instanceof Elements) return "a list";
        if (value instanceof String text) {
            return text.matches("\\P{Cc}{0,40}") ? "the string \"" + text + "\"" : "a string";
        }
        if (value == JsonToken.VALUE_NUMBER_FLOAT) return "a number with a point or an exponent";
        return value == JsonToken.VALUE_NULL ? "null" : value.toString();
    }

    private static JsonValue read(Source source, JsonParser parser, int depth, Limits limits) throws IOException {
        int offset = offset(source, parser.currentTokenLocation());
        if (depth > DEEPEST) throw source.error(offset, "this is nested more than " + DEEPEST + " levels deep");
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            limits.check();
            Map<String, JsonValue> members = new LinkedHashMap<>(4);
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                JsonValue member = read(source, parser, depth + 1, limits);
                if (members.put(key, member) != null) throw member.error("the key \"" + key + "\" occurs twice");
            }
            return new JsonValue(source, offset, new Members(members));
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<JsonValue> elements = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                if (elements.size() % Tokens.BETWEEN_CHECKS == 0) limits.check();
                elements.add(read(source, parser, depth + 1, limits));
            }
            return new JsonValue(source, offset, new Elements(elements));
        }
        return new JsonValue(
                source,
                offset,
                switch (parser.currentToken()) {
                    case VALUE_NUMBER_INT -> parser.getBigIntegerValue();
                    case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
                    case VALUE_STRING -> parser.getText();
                    default -> parser.currentToken();
                });
    }

    private static int offset(Source source, JsonLocation location) {
        return (int)
                Math.max(0, Math.min(location.getCharOffset(), source.text().length()));
    }
}
