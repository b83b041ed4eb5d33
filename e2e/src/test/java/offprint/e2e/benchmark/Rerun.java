package offprint.e2e.benchmark;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import offprint.e2e.Server;
import org.jsoup.Jsoup;

/** A lesson's form, sent as a browser sends it, and never the same twice. */
final class Rerun {
    private static final List<String> PADDABLE = List.of("number", "text", "formula", "data");
    private static final int PATIENCE_MILLIS = 30_000;

    private final String name;
    private final String path;
    private final String padded;
    private final Map<String, String> inputs;
    private final AtomicInteger sent = new AtomicInteger();
    private final Set<String> addresses = ConcurrentHashMap.newKeySet();

    /** What came back. A reply is sound if it is a new run, or a refusal that says when to try again. */
    enum Answer {
        RUN,
        SHED,
        ERROR
    }

    Rerun(String name, String slug, String padded, Map<String, String> inputs) {
        this.name = slug + " " + name;
        this.path = "/lessons/" + slug;
        this.padded = padded;
        this.inputs = inputs;
    }

    /** Every preset, with every field of its form. */
    static List<Rerun> presets() throws IOException {
        var reruns = new ArrayList<Rerun>();
        for (var lesson : Server.shared().json("/api/v1/lessons")) {
            var slug = lesson.path("slug").asText();
            for (var id : lesson.path("presets").findValuesAsText("id")) {
                var page = Jsoup.connect(Server.shared().origin() + "/lessons/" + slug + "?preset=" + id)
                        .maxBodySize(0)
                        .get();
                var inputs = new LinkedHashMap<String, String>();
                page.expectForm("#inputs").formData().forEach(field -> inputs.put(field.key(), field.value()));
                page.select("#inputs textarea").forEach(area -> inputs.put(area.attr("name"), area.wholeText()));
                var field = PADDABLE.stream()
                        .flatMap(kind -> page.select(".is-" + kind + " [aria-invalid]").stream())
                        .filter(box -> !box.val().isBlank())
                        .findFirst()
                        .orElseThrow();
                reruns.add(new Rerun(id, slug, field.attr("name"), inputs));
            }
        }
        return reruns;
    }

    String name() {
        return name;
    }

    Answer send() {
        try {
            var request = (HttpURLConnection)
                    URI.create(Server.shared().origin() + path).toURL().openConnection(Proxy.NO_PROXY);
            request.setRequestProperty("HX-Request", "true");
            request.setRequestProperty("Accept-Encoding", "gzip");
            request.setRequestProperty("Content-Type", "multipart/form-data; boundary=cut");
            request.setReadTimeout(PATIENCE_MILLIS);
            request.setDoOutput(true);
            request.getOutputStream().write(body());
            int status = request.getResponseCode();
            try (var reply = status == 200 ? request.getInputStream() : request.getErrorStream()) {
                reply.readAllBytes();
            }
            if (status == 503 && request.getHeaderField("Retry-After") != null) {
                return Answer.SHED;
            }
            return status == 200 && addresses.add(request.getHeaderField("HX-Push-Url")) ? Answer.RUN : Answer.ERROR;
        } catch (IOException broken) {
            return Answer.ERROR;
        }
    }

    /** A count in two kinds of non-breaking space, after one field, changes nothing in the run but keeps it out of the cache. */
    private byte[] body() {
        var padding = Integer.toBinaryString(sent.incrementAndGet())
                .replace('0', '\u00A0')
                .replace('1', '\u202F');
        var body = new StringBuilder();
        inputs.forEach(
                (field, text) -> body.append("--cut\r\nContent-Disposition: form-data; name=\"" + field + "\"\r\n\r\n")
                        .append(text)
                        .append(field.equals(padded) ? padding : "")
                        .append("\r\n"));
        return body.append("--cut--\r\n").toString().getBytes(StandardCharsets.UTF_8);
    }
}
