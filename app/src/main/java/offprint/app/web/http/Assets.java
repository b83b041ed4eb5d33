package offprint.app.web.http;

import io.javalin.config.JavalinConfig;
import io.javalin.http.staticfiles.Location;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import offprint.app.content.Resources;

/** The addresses of scripts and styles. Each holds a version, so that browsers may keep them for good. */
public final class Assets {
    private final Properties versions;

    private Assets(Properties versions) {
        this.versions = versions;
    }

    public static Assets load() {
        Properties versions = new Properties();
        try {
            versions.load(new StringReader(Resources.text("versions.properties")));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new Assets(versions);
    }

    public void serve(JavalinConfig config) {
        config.staticFiles.enableWebjars();
        config.staticFiles.add(files -> {
            files.hostedPath = "/static/" + version("build");
            files.directory = "/static";
            files.location = Location.CLASSPATH;
            files.headers = Map.of("Cache-Control", "public, max-age=31536000, immutable");
        });
    }

    /** A file of {@code static/}. */
    public String own(String path) {
        return "/static/" + version("build") + "/" + path;
    }

    /** A file of a webjar. */
    public String library(String name, String path) {
        return "/webjars/" + name + "/" + version(name) + "/" + path;
    }

    private String version(String name) {
        return Objects.requireNonNull(versions.getProperty(name), name);
    }
}
