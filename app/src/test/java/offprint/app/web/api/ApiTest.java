package offprint.app.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import offprint.app.content.Query;
import offprint.app.run.Json;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String RUN = "/api/v1/lessons/election/run";

    @Test
    void aQueryAFormJsonAndAnUploadAllGiveTheSameReply() {
        var inputs = Map.of("ballots", "Zoë > Al\r\n2: Al  \r\n");
        var expected = SITE.postJson(RUN, inputs).json();

        assertThat(expected.at("/result/elected/0").asText()).isEqualTo("Al");
        assertThat(expected.path("permalink").asText()).isEqualTo("/lessons/election?ballots=Zo%C3%AB+%3E+Al%0A2:+Al");
        assertThat(SITE.get(RUN + "?" + Query.write(inputs)).json()).isEqualTo(expected);
        assertThat(SITE.postForm(RUN, inputs).json()).isEqualTo(expected);
        assertThat(SITE.upload(
                                RUN,
                                Map.of("ballots", "X > Y"),
                                "ballots",
                                inputs.get("ballots").getBytes(StandardCharsets.UTF_16))
                        .json())
                .isEqualTo(expected);
        ObjectNode noted = expected.deepCopy();
        noted.withArrayProperty("notes").add("The file for “Ballots” was empty, so it was not used.");
        assertThat(SITE.upload(RUN, inputs, "ballots", new byte[0]).json()).isEqualTo(noted);
    }

    @Test
    void aValueComesFromTheRequestElseThePresetElseTheDefaultAndBlankIsAValue() {
        Function<Map<String, String>, Integer> seats =
                inputs -> SITE.postJson(RUN, inputs).json().at("/result/seats").asInt();

        assertThat(seats.apply(Map.of())).isEqualTo(1);
        assertThat(seats.apply(Map.of("preset", "twenty-ballots"))).isEqualTo(4);
        assertThat(seats.apply(Map.of("preset", "twenty-ballots", "seats", "2")))
                .isEqualTo(2);
        assertThat(seats.apply(Map.of("preset", "twenty-ballots", "seats", ""))).isEqualTo(1);
    }

    @Test
    void allErrorsComeTogetherInAProblemDocument() {
        var reply = SITE.run(
                "band-fit",
                Map.of(
                        "spectrum",
                        "1 2",
                        "bands",
                        "1 2 3\n4 5",
                        "target",
                        "-1",
                        "colour",
                        "red",
                        "preset",
                        "none",
                        "_ours",
                        "x"));

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().path("type").asText()).isEqualTo("/api#invalid-input");
        assertThat(reply.json().path("errors").findValuesAsText("field"))
                .containsExactly("colour", "preset", "spectrum", "bands", "target");
        assertThat(reply.json().at("/errors/3/line").asInt()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "/api/v1/lessons/none/run,404",
        "/api/v1/lessons/election/run?ballots.ref=00,404",
        "/api/v1/none,404",
        "/api/v1/links,405"
    })
    void whatIsNotThereIsAProblemToo(String path, int status) {
        assertThat(SITE.get(path).json().path("status").asInt()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "application/json | { | 400",
                "application/json | [] | 400",
                "application/json | {} {} | 400",
                "application/json | {\"seats\": [1]} | 422",
                "application/json | {\"seats\": 2} | 200",
                "application/x-www-form-urlencoded | seats=%zz | 400",
                "multipart/form-data | x | 400",
                "multipart/form-data; boundary=cut | --cut | 400",
                "text/plain | x | 400"
            })
    void aMalformedBodyIsTheSendersError(String type, String body, int status) {
        assertThat(SITE.post(RUN, type, HttpRequest.BodyPublishers.ofString(body))
                        .status())
                .isEqualTo(status);
    }

    @Test
    void theLimitOnSizeHoldsHoweverTheBodyIsSent() {
        var large = "A>B\n#" + "x".repeat(4_900_000);
        var huge = large + "x".repeat(200_000);
        var chunked = HttpRequest.BodyPublishers.ofInputStream(() ->
                new ByteArrayInputStream(Json.write(Map.of("ballots", huge)).getBytes(StandardCharsets.UTF_8)));
        var chunkedUpload = HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(
                TestSite.multipart(Map.of(), "ballots", huge.getBytes(StandardCharsets.UTF_8))));

        assertThat(SITE.upload(RUN, Map.of("ballots", large), "withdraw", new byte[0])
                        .status())
                .isEqualTo(200);
        assertThat(SITE.postForm(RUN, Map.of("ballots", large)).status()).isEqualTo(200);
        assertThat(SITE.postJson(RUN, Map.of("ballots", huge)).status()).isEqualTo(413);
        assertThat(SITE.upload(RUN, Map.of(), "ballots", huge.getBytes(StandardCharsets.UTF_8))
                        .status())
                .isEqualTo(413);
        assertThat(SITE.post(RUN, "application/json", chunked).status()).isEqualTo(413);
        assertThat(SITE.post(RUN, "multipart/form-data; boundary=cut", chunkedUpload)
                        .status())
                .isEqualTo(413);
        assertThat(SITE.upload(RUN, Map.of(), "ballots", "é".repeat(3_000_000).getBytes(StandardCharsets.ISO_8859_1))
                        .status())
                .as("as decoded")
                .isEqualTo(413);
    }

    @Test
    void theListAndTheOpenApiDocumentComeFromTheDeclarations() {
        var election = SITE.get("/api/v1/lessons")
                .json()
                .valueStream()
                .filter(lesson -> lesson.path("slug").asText().equals("election"))
                .findFirst()
                .orElseThrow();
        var document = SITE.get("/api/v1/openapi.json").json();

        assertThat(election.path("fields").findValuesAsText("name"))
                .containsExactly("ballots", "columns", "seats", "withdraw");
        assertThat(election.at("/fields/0/default").asText()).startsWith("candidates: A, B");
        assertThat(document.path("paths").path(RUN).fieldNames()).toIterable().containsExactly("get", "post");
        assertThat(document.at(
                                "/components/schemas/band-fit-reply/properties/result/properties/bands/items/properties/width")
                        .toString())
                .isEqualTo("{\"type\":\"number\",\"nullable\":true}");
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(ref -> document.at(ref.substring(1)).isMissingNode());
    }
}
