package org.emucalc.symbolic.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class SourceTest {
    private static final String TEXT = "sys café : bool;\n// ½\n";

    private static String read(byte[] bytes) {
        return Source.read("test", new ByteArrayInputStream(bytes)).text();
    }

    private static byte[] pack(Packing packing, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = switch (packing) {
            case GZIP -> new GZIPOutputStream(bytes);
            case BZIP2 -> new BZip2CompressorOutputStream(bytes);
            case XZ -> new XZOutputStream(bytes, new LZMA2Options(0));
            case ZIP -> new ZipOutputStream(bytes);
        }) {
            if (out instanceof ZipOutputStream zip) zip.putNextEntry(new ZipEntry("only"));
            out.write(content);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "X-UTF-32LE-BOM",
                "X-UTF-32BE-BOM",
                "windows-1252"
            })
    void everyEncodingGivesTheSameText(String charset) {
        assertThat(read(TEXT.replace("\n", "\r\n").getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @EnumSource
    void packingIsUndoneAndDamageIsRefused(Packing packing) throws IOException {
        byte[] packed = pack(packing, ("\uFEFF" + TEXT).getBytes(StandardCharsets.UTF_8));
        assertThat(read(packed)).isEqualTo(TEXT);
        assertThat(read(pack(Packing.GZIP, packed))).isEqualTo(TEXT);
        assertThatThrownBy(() -> read(Arrays.copyOf(packed, 40))).hasMessageContaining("truncated");
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "BZIP2", "XZ"})
    void streamsThatWereJoinedAreAllRead(Packing packing) throws IOException {
        byte[] packed = pack(packing, TEXT.getBytes(StandardCharsets.UTF_8));
        InputStream twice = new SequenceInputStream(new ByteArrayInputStream(packed), new ByteArrayInputStream(packed));
        assertThat(Source.read("test", twice).text()).isEqualTo(TEXT + TEXT);
    }

    @ParameterizedTest
    @EnumSource
    void unpackingStopsAtTheLimits(Packing packing) throws IOException {
        byte[] packed = pack(packing, new byte[3 << 20]);
        for (Limits limits :
                List.of(Limits.none().withMemory(2 << 20), Limits.none().withTimeout(Duration.ZERO))) {
            assertThatThrownBy(() -> Source.read("test", new ByteArrayInputStream(packed), limits))
                    .isInstanceOf(LimitException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"aig 3 2 0 1 1\n6\n\r\n\u0081\r", "\n\0\0\0\r\n\u00FF\1"})
    void binaryInputKeepsItsBytes(String content) throws IOException {
        byte[] bytes = content.getBytes(StandardCharsets.ISO_8859_1);
        for (byte[] file : List.of(bytes, pack(Packing.XZ, bytes))) {
            Source source = Source.read("test", new ByteArrayInputStream(file));
            assertThat(source.bytes()).isEqualTo(ByteBuffer.wrap(bytes));
            assertThat(source.preview()).isEqualTo(content);
            assertThatThrownBy(source::text).hasMessageContaining("not text");
        }
    }

    @Test
    void aFileThatStandsInForAnotherIsNamed() {
        Map.of("\n<!DOCTYPE html>", "web page", "{\\rtf1", "RTF", "\0".repeat(257) + "ustar\0", "tar archive")
                .forEach((text, name) -> assertThatThrownBy(() -> read(text.getBytes(StandardCharsets.UTF_8)))
                        .hasMessageContaining(name));
    }
}
