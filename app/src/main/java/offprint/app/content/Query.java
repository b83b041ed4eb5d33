package offprint.app.content;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The query of an address, in both directions. */
public final class Query {
    private Query() {}

    /** Commas and colons are left as they are, so that a link stays readable. */
    public static String write(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(parameter -> parameter.getKey() + "="
                        + URLEncoder.encode(parameter.getValue(), StandardCharsets.UTF_8)
                                .replace("%2C", ",")
                                .replace("%3A", ":"))
                .collect(Collectors.joining("&"));
    }

    /** The last of a repeated parameter wins. Throws {@link IllegalArgumentException} on a broken escape. */
    public static Map<String, String> read(String query) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String pair : query.split("&", -1)) {
            String[] halves = pair.split("=", 2);
            if (!halves[0].isEmpty()) {
                parameters.put(decode(halves[0]), halves.length > 1 ? decode(halves[1]) : "");
            }
        }
        return parameters;
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }
}
