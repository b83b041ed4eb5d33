package offprint.e2e;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;

/** A lesson's form, sent as a browser sends it, and never the same twice. */
public final class Rerun {
    private static final List<String> PADDABLE = List.of("number", "text", "formula", "data");
    private static final int PATIENCE_MILLIS = 60_000;

    private final String name;
    private final String path;
    private final String padded;
    private final Map<String, String> inputs;
    private final AtomicInteger sent = new AtomicInteger();
    private final Set<String> addresses = ConcurrentHashMap.newKeySet();

    /** A new run; one stopped at the deadline; a refusal that says when to try again; or anything else. */
    public enum Answer {
        RUN,
        LATE,
        SHED,
        ERROR
    }

    private Rerun(String name, String slug, String padded, Map<String, String> inputs) {
        this.name = slug + " " + name;
        this.path = "/lessons/" + slug;
        this.padded = padded;
        this.inputs = inputs;
    }

    public Rerun(Workload workload, int size) {
        this(size + " " + workload.unit(), workload.slug(), workload.inputs().apply(size));
    }

    /** The longest input is the one that is padded, so a large text is new each time. */
    private Rerun(String name, String slug, Map<String, String> inputs) {
        this(
                name,
                slug,
                Collections.max(
                        new TreeSet<>(inputs.keySet()),
                        Comparator.comparingInt(field -> inputs.get(field).length())),
                inputs);
    }

    /** Every preset, with every field of its form. */
    public static List<Rerun> presets() throws IOException {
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

    public String name() {
        return name;
    }

    public Answer send() {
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
                if (status == 422) {
                    var text = request.getContentEncoding() == null ? reply : new GZIPInputStream(reply);
                    return new String(text.readAllBytes(), StandardCharsets.UTF_8).contains("The run was stopped after")
                            ? Answer.LATE
                            : Answer.ERROR;
                }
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
