package teamwork.internal.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** Reads text in the encodings that editors and spreadsheets save, with plain line ends. */
public final class TextFile {
    private static final String BYTE_ORDER_MARK = "\ufeff";

    /** The encodings that need no flag. On a short list the detector's other answers are too often wrong to be taken. */
    private static final Set<String> DETECTED = Set.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "WINDOWS-1252");

    private static final byte[] ZIP_START = {'P', 'K', 3, 4};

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
        return bytes.length > ZIP_START.length
                && Arrays.equals(bytes, 0, ZIP_START.length, ZIP_START, 0, ZIP_START.length);
    }

    /** The text in a file's bytes. {@code source} names the file in errors. */
    public static String decode(String source, byte[] bytes, FileOptions options) {
        return decode(source, bytes, options, charset(bytes, options.encoding()));
    }

    static String decode(String source, byte[] bytes, FileOptions options, Charset charset) {
        if (options.sheet() != null) {
            throw new BadInput("--sheet", source + " is not a workbook, so it has no sheets");
        }
        // DOS tools end a file with Ctrl-Z.
        String text =
                characters(source, bytes, charset).replace(BYTE_ORDER_MARK, "").replace("\u001a", "");
        if (text.indexOf(0) >= 0) {
            throw notText(source);
        }
        return text.replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00a0', ' ');
    }

    /** A byte-order mark leaves no doubt, so it overrules the user. */
    static Charset charset(byte[] bytes, @Nullable Charset named) {
        if (named != null && UniversalDetector.detectCharsetFromBOM(bytes) == null) {
            return named;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String detected = String.valueOf(detector.getDetectedCharset());
        return DETECTED.contains(detected) ? Charset.forName(detected) : UTF_8;
    }

    private static String characters(String source, byte[] bytes, Charset charset) {
        ByteBuffer unread = ByteBuffer.wrap(bytes);
        try {
            return charset.newDecoder().decode(unread).toString();
        } catch (CharacterCodingException e) {
            if (ArrayUtils.contains(bytes, (byte) 0)) {
                throw notText(source);
            }
            long line = (new String(bytes, 0, unread.position(), charset) + " ")
                    .lines()
                    .count();
            throw new BadInput(
                    source + ", line " + line,
                    "is not " + charset
                            + "; save the file as UTF-8, or name its code page, as in --encoding windows-1252"
                            + " for Western Europe and the Americas");
        }
    }

    private static BadInput notText(String source) {
        return new BadInput(
                source, "is not text; save it as CSV, .xlsx or TOML, or if it is UTF-16 add --encoding UTF-16LE");
    }
}
