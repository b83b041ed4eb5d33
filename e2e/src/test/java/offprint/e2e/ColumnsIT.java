package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** A table's preview, its menus, and the buttons that mend a refusal. */
class ColumnsIT {
    private static final String TOWNS = "name,u,cost,v\nAvon,0,0,0\nBray,3,9000,4\nCork,60,1,80";

    @Test
    void aWrongGuessIsPutRightByItsMenuAndTheLinkKeepsThat() {
        try (var visit = Visit.toInputs("/lessons/dendrogram?kind=points&data=1%0A2")) {
            visit.page.setInputFiles(
                    "#field-data-file",
                    new FilePayload("towns.csv", "text/csv", TOWNS.getBytes(StandardCharsets.UTF_8)));
            visit.expect("#field-data-note").containsText("3 points with 3 coordinates");
            visit.expect("#field-columns-cells").containsText("9000");

            visit.page.focus("#field-columns-use-3");
            visit.page.selectOption("#field-columns-use-3", "");
            visit.expectAddress("columns=2,\\+4,\\+label%3D1&kind=points");
            visit.expect("#field-data-note").containsText("3 points with 2 coordinates");
            visit.expect("#field-columns-use-3").isFocused();
            assertThat(visit.violations()).isEmpty();

            try (var other = new Visit(visit.page.url(), Visit.phone())) {
                other.expect("#field-columns-use-3").isVisible();
                other.expect("#field-columns-use-3").hasValue("");
                other.expect(".sentence").hasText(visit.page.textContent(".sentence"));
                other.expect("#field-data-note").containsText("3 points with 2 coordinates");
                assertThat(other.page.evaluate("() => document.documentElement.scrollWidth"))
                        .isEqualTo(360);
            }
        }
    }

    @Test
    void aUseThatOnlyOneColumnCanHaveChangesPlaces() {
        try (var visit = Visit.toInputs("/lessons/quintic-spline?at=1&points=5+0+0%0A7+2+0")) {
            visit.page.selectOption("#field-columns-use-2", "x");

            visit.expect("#field-columns").hasValue("x=2, y=1, slope=3");
            visit.expectAddress("columns=x%3D2.*");
            visit.expect("#field-columns-use-1").hasValue("y");
        }
    }

    @Test
    void theHeadingsCanBeMovedAndANewFileForgetsTheChoice() {
        try (var visit = Visit.toInputs("/lessons/clustering?kind=points&data=10,20%0A3,4%0A6,9%0A1,1")) {
            visit.page.selectOption("#field-columns-header", "1");
            visit.expect("#field-data-note").containsText("3 points");

            visit.page.setInputFiles(
                    "#field-data-file",
                    new FilePayload("p.csv", "text/csv", "7,1\n9,5".getBytes(StandardCharsets.UTF_8)));
            visit.expect("#field-data-note").containsText("2 points");
            visit.expect("#field-columns").hasValue("");
        }
    }

    @Test
    void theButtonBesideARefusalMendsIt() {
        try (var visit = Visit.toInputs("/lessons/clustering?preset=seven")) {
            visit.page.fill("#field-data", ",A,B,C\nA,1,0.9,0.2\nB,0.9,1,0.3\nC,0.2,0.3,1");
            visit.page.click("text=Read as similarities");
            visit.expect("#field-similarities").isChecked();
            visit.expect("#result .notes").containsText("1 less the similarity");

            visit.page.fill("#field-data", "name,u,v\nA,0,0\nB,3,4\nC,9,9");
            visit.page.click("text=Read as points");
            visit.expect("#field-data-note").containsText("3 points with 2 coordinates");
        }
    }

    @Test
    void withScriptsOffThePreviewSaysEachUseAndTheFieldIsTyped() {
        var address = "/lessons/clustering?kind=points&data=" + URLEncoder.encode(TOWNS, StandardCharsets.UTF_8);
        try (var visit = Visit.to(address, Visit.laptop().setJavaScriptEnabled(false))) {
            visit.page.fill("#field-columns", "u, v");
            visit.page.click("#inputs button:text-is('Run')");

            visit.expect("#field-columns-cells thead span")
                    .hasText(new String[] {"label", "coordinate", "not used", "coordinate"});
            visit.expect("#field-columns-use-1").isHidden();
        }
    }
}
