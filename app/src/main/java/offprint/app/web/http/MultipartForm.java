package offprint.app.web.http;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/**
 * Collects a multipart form from Jetty's parser. Every rerun is such a form, and the servlet API would allocate 70 kB
 * for each of its fields.
 */
final class MultipartForm extends MultiPart.AbstractPartsListener {
    private final Map<String, String> values;
    private final Map<String, byte[]> uploads;
    private ByteArrayOutputStream content = new ByteArrayOutputStream();
    private boolean complete;

    private MultipartForm(Map<String, String> values, Map<String, byte[]> uploads) {
        this.values = values;
        this.uploads = uploads;
    }

    /** Adds the fields, and the files. A control with no file chosen sends neither a name nor bytes. False if the body is not such a form. */
    static boolean read(String contentType, byte[] body, Map<String, String> values, Map<String, byte[]> uploads) {
        String boundary = MultiPart.extractBoundary(contentType);
        MultipartForm parts = new MultipartForm(values, uploads);
        if (boundary != null && !boundary.isEmpty()) {
            new MultiPart.Parser(boundary, parts).parse(Content.Chunk.from(ByteBuffer.wrap(body), true));
        }
        return parts.complete;
    }

    @Override
    public void onPartContent(Content.Chunk chunk) {
        byte[] bytes = new byte[chunk.remaining()];
        chunk.getByteBuffer().slice().get(bytes);
        content.writeBytes(bytes);
    }

    @Override
    public void onPart(@Nullable String name, @Nullable String fileName, HttpFields headers) {
        if (name != null && fileName == null) {
            values.put(name, content.toString(StandardCharsets.UTF_8));
        } else if (name != null && fileName != null && (content.size() > 0 || !fileName.isEmpty())) {
            uploads.put(name, content.toByteArray());
        }
        content = new ByteArrayOutputStream();
    }

    @Override
    public void onComplete() {
        complete = true;
    }
}
