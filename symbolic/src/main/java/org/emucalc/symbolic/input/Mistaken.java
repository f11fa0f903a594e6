package org.emucalc.symbolic.input;

import java.util.regex.Pattern;

/** Files that people hand over in place of the one they mean. Any reader's own error would only puzzle. */
enum Mistaken {
    LFS("version https://git-lfs", "a Git LFS pointer, not the file itself; fetch that with: git lfs pull"),
    WEB_PAGE("(?i)\\s*<(!doctype html|html[\\s>])", "a web page (HTML); download the raw file"),
    RICH_TEXT("\\{\\\\rtf", "rich text (RTF); save it as plain text"),
    PDF("%PDF-", "a PDF document; emu reads plain text"),
    OFFICE("\u00D0\u00CF\u0011\u00E0", "an office document, such as .xls; save it as CSV or as plain text"),
    TAR("(?s).{257}ustar(\0|  \0)", "a tar archive; unpack it, and name one of its files"),
    ARCHIVE("7z\u00BC\u00AF|Rar!\u001A", "a 7z or RAR archive; unpack it, and name one of its files"),
    ZSTD("\\(\u00B5/\u00FD", "packed with zstd; unpack it, or pipe it in: zstdcat FILE | emu ... -"),
    LZ4("\u0004\"M\u0018", "packed with lz4; unpack it, or pipe it in: lz4cat FILE | emu ... -");

    private static final int SIGNATURE_BYTES = 512;

    private final String signature;
    private final String description;

    Mistaken(String signature, String description) {
        this.signature = signature;
        this.description = description;
    }

    static void refuse(String name, byte[] bytes) {
        String head = Decoder.head(bytes, SIGNATURE_BYTES);
        for (Mistaken kind : values()) {
            if (Pattern.compile(kind.signature).matcher(head).lookingAt()) {
                throw new InputException(name, "this is " + kind.description);
            }
        }
    }
}
