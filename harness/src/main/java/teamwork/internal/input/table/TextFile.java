package teamwork.internal.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** Reads text in the encodings that editors and spreadsheets save, with plain line ends. */
public final class TextFile {
    private static final String BYTE_ORDER_MARK = "\ufeff";

    /** UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
    private static final List<String> MARKED = List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8");

    /** What other scripts, and UTF-8 with a stray byte, look like when read as windows-1252. */
    private static final Pattern GARBLED =
            Pattern.compile("[\\P{ASCII}&&[^\u00a0]]{4}|\ufffd|Ã[\u00a0-¿]|\\p{L}[£³¹¥¯¿Ÿ‘“‚ˆ‰‹]|ƒ");

    private TextFile() {}

    /** Returns whether this is the name {@code -}, which stands for standard input. */
    public static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** Returns what messages call a file. */
    public static String nameOf(Path file) {
        return isStandardInput(file) ? "standard input" : file.toString();
    }

    /** Returns the bytes of a file, or of standard input. All further reading works on these, wherever they came from. */
    public static byte[] bytes(Path file, int mostBytes) {
        byte[] bytes;
        try {
            bytes = isStandardInput(file) ? System.in.readNBytes(mostBytes + 1) : firstBytes(file, mostBytes + 1);
        } catch (IOException e) {
            throw new BadInput(
                    nameOf(file), "cannot be read" + (e instanceof AccessDeniedException ? ": permission denied" : ""));
        }
        if (bytes.length == 0 && isStandardInput(file)) {
            throw new BadInput(nameOf(file), "is empty; pipe a file into the command, or name one in place of -");
        }
        checkSize(nameOf(file), bytes, mostBytes);
        return bytes;
    }

    private static byte[] firstBytes(Path file, int count) throws IOException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new BadInput(file, Files.exists(file) ? "is a folder, but a file is needed" : "no such file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        }
    }

    /** Refuses a file that is too large. {@code source} names the file in the error. */
    public static void checkSize(String source, byte[] bytes, int mostBytes) {
        if (bytes.length > mostBytes) {
            throw new BadInput(
                    source, "is larger than " + Numbers.bytes(mostBytes) + ", the limit for this kind of file");
        }
    }

    /** Returns whether a file's bytes are those of a workbook, and so no text. */
    public static boolean isWorkbook(byte[] bytes) {
        return Workbook.isZip(bytes);
    }

    /** The text in a file's bytes. {@code source} names the file in errors. */
    public static String decode(String source, byte[] bytes, FileOptions options) {
        if (options.sheet() != null) {
            throw new BadInput("--sheet", source + " is not a workbook, so it has no sheets");
        }
        // DOS tools end a file with Ctrl-Z.
        String text = characters(source, bytes, options.encoding())
                .replace(BYTE_ORDER_MARK, "")
                .replace("\u001a", "");
        if (text.indexOf(0) >= 0) {
            throw new BadInput(source, "is not text; save it as CSV, .xlsx or TOML");
        }
        return text.replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00a0', ' ');
    }

    private static String characters(String source, byte[] bytes, @Nullable Charset encoding) {
        for (String name : MARKED) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(Charset.forName(name));
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new String(bytes, Charset.forName(name));
            }
        }
        if (encoding != null) {
            return new String(bytes, encoding);
        }
        if (bytes.length > 1 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        if (isUtf8(bytes)) {
            return new String(bytes, UTF_8);
        }
        String text = new String(bytes, Charset.forName("windows-1252"));
        if (text.indexOf(0) < 0) {
            checkWestern(source, text);
        }
        return text;
    }

    /** Decodes a piece at a time, so that a large file is not held twice. */
    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(1 << 12);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(in, piece.clear(), true);
        }
        return !result.isError();
    }

    /** Nothing in a file names its code page, so the usual one is taken only if it gives likely text outside comments. */
    private static void checkWestern(String source, String text) {
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (GARBLED.matcher(line.split("#", 2)[0]).find()) {
                throw new BadInput(
                        source + ", line " + number,
                        "is not UTF-8, and " + BadInput.quote(line)
                                + " does not look like windows-1252; save it as UTF-8, or name its code page with --encoding");
            }
        }
    }
}
