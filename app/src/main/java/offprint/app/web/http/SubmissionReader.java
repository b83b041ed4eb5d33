package offprint.app.web.http;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import offprint.app.content.Query;
import offprint.app.input.Limits;
import offprint.app.run.Failure;
import offprint.app.run.Json;
import offprint.app.run.Submission;

/** Reads a query, a form, a multipart form or a JSON object into one shape. A body outranks the query. */
public final class SubmissionReader {
    /** Bytes in the address and the headers together. */
    public static final int LONGEST_HEADERS = 32_768;

    /** A client that is cut off while it is still sending sees a broken connection and not the refusal. */
    private static final long MOST_DRAINED = 64_000_000;

    private SubmissionReader() {}

    /**
     * Reads past the body of a request that is being refused. If that cannot be done, Jetty will
     * drop the connection, and the client must be told not to use it again.
     */
    static void finish(Context context) {
        if (!context.method().equals(HandlerType.POST)) {
            return;
        }
        boolean finished = false;
        try {
            if (context.header("Expect") == null) { // one who waits for leave to send has sent nothing
                finished = context.req().getInputStream().skip(MOST_DRAINED) < MOST_DRAINED;
            }
        } catch (IOException | RuntimeException unreadable) {
            finished = false;
        }
        if (!finished) {
            context.header("Connection", "close");
        }
    }

    public static Submission read(Context context) {
        Map<String, String> values = form(Objects.requireNonNullElse(context.queryString(), ""));
        Map<String, byte[]> uploads = new HashMap<>();
        boolean post = context.method().equals(HandlerType.POST);
        try {
            if (post) {
                body(context, values, uploads);
            }
        } catch (IOException unreadable) {
            throw notAsDeclared();
        }
        return new Submission(values, uploads, !post);
    }

    /** For a route whose body is a JSON object with lists or objects inside it. */
    public static JsonNode document(Context context) {
        try {
            return document(bytes(context));
        } catch (IOException unreadable) {
            throw notAsDeclared();
        }
    }

    /** The same, from a file. */
    public static JsonNode document(byte[] body) {
        try {
            JsonNode document = Json.MAPPER
                    .reader(
                            DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                            DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .readTree(body);
            if (document.isObject()) {
                return document;
            }
        } catch (IOException unreadable) {
            throw malformed("The body is not JSON. Send one JSON object.");
        }
        throw malformed("Send one JSON object.");
    }

    private static byte[] bytes(Context context) throws IOException {
        byte[] body = context.req().getInputStream().readNBytes(Limits.MOST_BYTES + 1);
        if (body.length > Limits.MOST_BYTES) {
            throw Submission.tooLarge();
        }
        return body;
    }

    private static void body(Context context, Map<String, String> values, Map<String, byte[]> uploads)
            throws IOException {
        byte[] body = bytes(context);
        String declared = Objects.requireNonNullElse(context.contentType(), "");
        String type = declared.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
        if (type.equals("multipart/form-data")) {
            if (!MultipartForm.read(declared, body, values, uploads)) {
                throw notAsDeclared();
            }
        } else if (type.equals("application/x-www-form-urlencoded") || body.length == 0) {
            values.putAll(form(new String(body, StandardCharsets.UTF_8)));
        } else if (type.contains("json")) {
            values.putAll(json(body));
        } else {
            throw malformed("Send application/json, application/x-www-form-urlencoded or multipart/form-data.");
        }
    }

    private static Map<String, String> form(String encoded) {
        try {
            return Query.read(encoded);
        } catch (IllegalArgumentException brokenEscape) {
            throw malformed(
                    "A % sign is not followed by two hexadecimal digits. Check that the whole link was copied.");
        }
    }

    /** A number or a boolean is taken as it was written. */
    private static Map<String, String> json(byte[] body) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        try (JsonParser parser = Json.MAPPER.createParser(body)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw malformed("Send a JSON object, with a string for each field.");
            }
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                JsonToken token = parser.nextToken();
                if (!token.isScalarValue() || token == JsonToken.VALUE_NULL) {
                    throw Failure.invalid(name, "Send this as a string, just as it would be typed into the form.");
                }
                values.put(name, parser.getText());
            }
            if (parser.nextToken() != null) {
                throw malformed("Send one JSON object and nothing after it.");
            }
        }
        return values;
    }

    private static Failure notAsDeclared() {
        return malformed("The body is not the form or the JSON that its Content-Type says.");
    }

    private static Failure malformed(String advice) {
        return new Failure(Failure.Kind.MALFORMED, advice);
    }
}
