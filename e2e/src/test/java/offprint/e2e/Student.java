package offprint.e2e;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;

/** A browser without the browser: HTTP, with cookies of its own. Cookies ignore ports, so it can change server. */
public final class Student {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final CookieManager cookies = new CookieManager();

    public HttpResponse<String> get(String url) {
        return send(HttpRequest.newBuilder(URI.create(url)));
    }

    public HttpResponse<String> post(String url, Map<String, String> form) {
        return send(posting(url, form));
    }

    public HttpResponse<String> postPart(String url, Map<String, String> form) {
        return send(posting(url, form).header("HX-Request", "true"));
    }

    private static HttpRequest.Builder posting(String url, Map<String, String> form) {
        var body = form.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        return HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body));
    }

    /** As htmx asks, for a part of a page. */
    public HttpResponse<String> getPart(String url) {
        return send(HttpRequest.newBuilder(URI.create(url)).header("HX-Request", "true"));
    }

    HttpResponse<String> postJson(String url, Object body) {
        return send(HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(
                        new ObjectMapper().valueToTree(body).toString())));
    }

    public static String location(HttpResponse<String> redirect) {
        return redirect.headers()
                .firstValue("Location")
                .orElseThrow(() -> new AssertionError(redirect + " " + redirect.body()));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        var uri = request.build().uri();
        cookies.getCookieStore()
                .get(uri)
                .forEach(cookie -> request.header("Cookie", cookie.getName() + "=" + cookie.getValue()));
        var reply = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        try {
            cookies.put(uri, reply.headers().map());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return reply;
    }
}
