package offprint.app.input;

import java.io.IOException;
import java.io.Reader;

/** Feeds a library's parser only so many characters for each thing it returns, so that no one thing can fill memory. */
public final class LimitedReader extends Reader {
    private static final int ALLOWANCE = 4 * Limits.LONGEST_LINE;

    private final Reader source;
    private int used;

    public LimitedReader(Reader source) {
        this.source = source;
    }

    public void renew() {
        used = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (used > ALLOWANCE) {
            throw new IOException("one item runs past " + ALLOWANCE + " characters");
        }
        int count = source.read(buffer, offset, length);
        used += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
