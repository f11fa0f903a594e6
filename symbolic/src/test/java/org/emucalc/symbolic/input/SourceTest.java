package org.emucalc.symbolic.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    private static final String TEXT = "sys café : bool;\n// ½\n";

    private static String read(byte[] bytes) {
        return Source.read("test", new ByteArrayInputStream(bytes)).text();
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void everyEncodingGivesTheSameText(String charset) {
        assertThat(read(TEXT.replace("\n", "\r\n").getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @Test
    void gzipIsUnpackedAndAByteOrderMarkDropped() throws IOException {
        assertThat(read(gzip("\uFEFF" + TEXT))).isEqualTo(TEXT);
    }

    @Test
    void damagedInputIsRefused() throws IOException {
        byte[] truncated = Arrays.copyOf(gzip(TEXT), 20);
        assertThatThrownBy(() -> read(truncated)).hasMessageContaining("truncated");
        assertThatThrownBy(() -> read(new byte[] {1, 2, 0, 4})).hasMessageContaining("not text");
    }
}
