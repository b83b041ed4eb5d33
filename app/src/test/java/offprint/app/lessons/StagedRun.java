package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import offprint.app.content.Query;
import offprint.app.run.Json;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The steps and figures that a page gives its scripts. */
public record StagedRun(Document page, JsonNode story) {

    public static StagedRun of(Document page) {
        return new StagedRun(page, Json.read(page.select("#story").text()));
    }

    /** The step and the figure that a link names must exist, and a step must be one that its figure shows. */
    public void assertHas(String view, String link) {
        var parts = Query.read(view);
        Element panel = page.selectFirst(parts.containsKey("figure") ? "#panel-" + parts.get("figure") : ".panel");
        if (parts.containsKey("figure")) {
            assertThat(panel).as("the figure of %s", link).isNotNull();
        }
        if (parts.containsKey("step") && !parts.get("step").equals("last")) {
            assertThat(story.findValuesAsText("number"))
                    .as("the step of %s", link)
                    .contains(parts.get("step"));
            assertThat(panel.attr("data-stepped"))
                    .as("whether the figure of %s has steps", link)
                    .isEqualTo("true");
        }
    }
}
