package offprint.app.input.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import offprint.app.input.Limits;
import offprint.app.wording.Numbers;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/** The zip file that a workbook is. Parts are unpacked as they are read, and never past the size that they declare. */
final class Archive implements Closeable {
    private static final int LONGEST_NAME = 300;
    private static final int DIRECTORY_ENTRY = 0x504B0102;

    private final ZipFile zip;
    private long room = Limits.MOST_UNPACKED_BYTES;

    Archive(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        long parts = IntStream.range(0, bytes.length - 3)
                .filter(at -> file.getInt(at) == DIRECTORY_ENTRY)
                .count();
        if (parts > Limits.MOST_WORKBOOK_PARTS) {
            throw new TooLargeException("A workbook can hold at most " + Numbers.whole(Limits.MOST_WORKBOOK_PARTS)
                    + " sheets, pictures and other parts. Save the one sheet as CSV.");
        }
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .setIgnoreLocalFileHeader(true)
                .get();
    }

    boolean has(String part) {
        return part.length() <= LONGEST_NAME && zip.getEntry(part) != null;
    }

    XmlPart open(String part) throws IOException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry.getSize() < 0 || (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED)) {
            throw new IOException(part + " is packed as no spreadsheet packs it");
        }
        room -= entry.getSize();
        if (room < 0) {
            throw new TooLargeException("A workbook can unpack to at most " + Limits.MOST_UNPACKED_BYTES / 1_000_000
                    + " MB. Save the sheet as CSV, or copy just the data into a new workbook.");
        }
        InputStream bounded = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get();
        return new XmlPart(new InputStreamReader(
                BOMInputStream.builder().setInputStream(bounded).get(), StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
