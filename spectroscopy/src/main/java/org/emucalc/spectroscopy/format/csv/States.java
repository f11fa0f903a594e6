package org.emucalc.spectroscopy.format.csv;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** Numbers a table's states as they come. {@code 7}, {@code 007} and a data frame's {@code 7.0} are one state. */
final class States {
    private final Map<String, Integer> numbers = new HashMap<>();

    int of(String name) {
        return numbers.computeIfAbsent(plain(name), key -> numbers.size());
    }

    OptionalInt find(String name) {
        Integer number = numbers.get(plain(name));
        return number == null ? OptionalInt.empty() : OptionalInt.of(number);
    }

    int size() {
        return numbers.size();
    }

    static boolean isNumber(String text) {
        int digits = 0;
        while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') digits++;
        return digits > 0 && (digits == text.length() || text.substring(digits).matches("\\.00?"));
    }

    private static String plain(String name) {
        if (!isNumber(name)) return name;
        int end = name.indexOf('.') < 0 ? name.length() : name.indexOf('.');
        int start = 0;
        while (start < end - 1 && name.charAt(start) == '0') start++;
        return name.substring(start, end);
    }
}
