package offprint.app.web.worksheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;

/** Asking the room. */
class RoomTest {
    private static final TestSite SITE = TestSite.shared();

    private final Teacher teacher = Teacher.making(SITE, Teacher.CHOICE, Teacher.NUMBER, Teacher.RUN);
    private final String room = teacher.page() + "/room";

    private TestSite.Reply direct(int item, String action) {
        return teacher.post("/present/" + teacher.item(item), Map.of("action", action));
    }

    private String phone() {
        return Teacher.cookieOf(SITE.get(room));
    }

    private int vote(String phone, String answer) {
        return SITE.postForm(
                        room, Teacher.filled(SITE.get(room).html(), "#vote form", "answer", answer), "Cookie", phone)
                .status();
    }

    @Test
    void theSplitIsNotSentUntilItIsAskedForAndASecondVoteStandsBesideTheFirst() {
        direct(0, "ask");
        var phones = List.of(phone(), phone());
        List.of("Plum", "Apple").forEach(answer -> vote(phones.get(0), answer));
        vote(phones.get(1), "Pear");
        assertThat(teacher.get("/present/" + teacher.item(0)).html().text())
                .contains("2 votes")
                .doesNotContain("Apple");
        direct(0, "show");

        assertThat(direct(0, "again").html().select(".split")).isEmpty();
        phones.forEach(phone -> vote(phone, "Pear"));

        assertThat(direct(0, "show").html().select(".split tbody tr").eachText())
                .containsExactly("Apple 50% 0%", "Pear 50% 100%", "Plum 0% 0%");
        assertThat(direct(0, "clear").html().text()).contains("0 votes");
    }

    @Test
    void aVoteForWhatIsNoLongerAskedIsRefused() {
        direct(0, "ask");
        var stale = Teacher.filled(SITE.get(room).html(), "#vote form", "answer", "Pear");

        for (var action : List.of("close", "again")) {
            direct(0, action);
            assertThat(SITE.postForm(room, stale, "Cookie", phone()).body()).contains("its question has closed");
        }
        assertThat(vote(phone(), "Quince")).isEqualTo(422);
        assertThat(direct(2, "ask").status()).isEqualTo(422);
    }

    @Test
    void numbersThatAreEqualCountTogether() {
        direct(1, "ask");
        List.of("0.5", "1/2", "5e-1", "-3").forEach(answer -> vote(phone(), answer));

        assertThat(vote(phone(), "lots")).isEqualTo(422);
        assertThat(direct(1, "show").html().select(".split tbody tr").eachText())
                .containsExactly("-3 25%", "0.5 75%");
    }

    @Test
    void aPhoneIsSentNothingUntilTheRoomChanges() {
        direct(0, "ask");
        String watch = SITE.get(room).html().select("[hx-get]").attr("hx-get");
        vote(phone(), "Pear");
        assertThat(SITE.get(watch, "HX-Request", "true").status()).isEqualTo(204);

        direct(1, "ask");

        assertThat(SITE.get(watch, "HX-Request", "true").body()).contains("How long?");
    }
}
