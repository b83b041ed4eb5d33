package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import offprint.app.web.TestSite;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionHandlesTest {

    /** With one proton, half is bound where the pH is log β. The second is half bound where the pH is the difference of the two. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "letagrop|acid|fit/0|9.5,0|species=1+1+9.5%0A2+1+12",
                "letagrop|acid|fit/1|2.4,0|species=1+1+8.4%0A2+1+10.8",
                "mathieu|ce1|stability/0|1,1.7|q=1",
                "mathieu|ce1|stability/0|1,0|kind=se&q=1",
                "mathieu|ce1|stability/0|-3,-1|order=0&q=0",
                "log-gamma|at-one|sums/0|9,0|terms=7",
                "log-gamma|published|sawtooth/0|5.2,0|threshold=5",
                "gamma-functions|binomial|race/1|12.34,0|x=1+12.3+25+78"
            })
    void aHandleSetsTheFieldsThatItStandsFor(String slug, String preset, String handle, String to, String changes) {
        var move = Map.of("preset", preset, "_handle", handle, "_to", to);
        var reply = TestSite.shared().postForm("/lessons/" + slug, move, "HX-Request", "true");

        assertThat(reply.header("HX-Push-Url")).isEqualTo("/lessons/" + slug + "?preset=" + preset + "&" + changes);
    }
}
