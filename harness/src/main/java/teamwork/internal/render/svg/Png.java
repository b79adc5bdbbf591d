package teamwork.internal.render.svg;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import teamwork.internal.text.Io;

/**
 * A picture with a palette, as a PNG file. Each pixel takes one byte before compression, so a million pixels of noise take 1 MB.
 * ImageIO could write it too, but needs the JDK's desktop module and its native libraries, which servers often lack.
 */
final class Png {
    /** A palette has 256 places, and the first is kept for pixels that are transparent. */
    static final int MOST_COLOURS = 255;

    private static final byte[] SIGNATURE = HexFormat.of().parseHex("89504e470d0a1a0a");

    /** The header ends with 8 bits a pixel, the colour type of a palette, and 0 for the compression, filter and interlace methods. */
    private static final byte[] END_OF_HEADER = {8, 3, 0, 0, 0};

    private Png() {}

    /**
     * Returns a picture as a {@code data:} address.
     *
     * @param palette colours, each written as #rrggbb
     * @param shadeAt gives the place in the palette of the pixel at x and y, counted from the top left; -1 for a transparent pixel
     */
    static String address(int width, int height, List<String> palette, IntBinaryOperator shadeAt) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES + END_OF_HEADER.length);
        file.writeBytes(chunk(
                "IHDR", header.putInt(width).putInt(height).put(END_OF_HEADER).array()));
        file.writeBytes(chunk(
                "PLTE",
                HexFormat.of().parseHex("ffffff" + String.join("", palette).replace("#", ""))));
        file.writeBytes(chunk("tRNS", new byte[] {0}));
        file.writeBytes(chunk("IDAT", compressedRows(width, height, shadeAt)));
        file.writeBytes(chunk("IEND", new byte[0]));
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(file.toByteArray());
    }

    /** Each row starts with a byte of 0, which says that it is not filtered. */
    private static byte[] compressedRows(int width, int height, IntBinaryOperator shadeAt) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Io.run(() -> {
            try (OutputStream rows = new DeflaterOutputStream(compressed)) {
                byte[] row = new byte[1 + width];
                for (int y = 0; y < height; y++) {
                    for (int x = 0; x < width; x++) {
                        row[1 + x] = (byte) (1 + shadeAt.applyAsInt(x, y));
                    }
                    rows.write(row);
                }
            }
        });
        return compressed.toByteArray();
    }

    /** A chunk is its data's length, its type, its data, and a checksum of the type and the data. */
    private static byte[] chunk(String type, byte[] data) {
        byte[] name = type.getBytes(US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        return ByteBuffer.allocate(2 * Integer.BYTES + name.length + data.length)
                .putInt(data.length)
                .put(name)
                .put(data)
                .putInt((int) checksum.getValue())
                .array();
    }
}
