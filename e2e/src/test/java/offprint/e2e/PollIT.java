package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A live election, with a host at a projector and a class on phones. */
class PollIT {
    private static void tap(Visit phone, String... names) {
        for (var name : names) {
            phone.page.tap(".choose:has-text('" + name + "')");
        }
    }

    private static void send(Visit phone, String ballot) {
        phone.page.tap("#send");
        phone.expect("#counted:not(.overtaken)").containsText(ballot + ".");
    }

    @Test
    void aClassVotesAndItsBallotsOpenInBothLessons() throws IOException {
        try (var host = Visit.to("/lessons/election")) {
            host.page.click("#new-poll");
            host.page.fill("#field-question", "Which fruit?");
            host.page.fill("#field-candidates", "Apple\nPear\nPlum");
            host.page.click("text=Open the poll");
            host.expectAddress("/polls/\\w+/host");
            var link = host.scan("#poll-qr");

            try (var first = new Visit(link, Visit.phone());
                    var second = new Visit(link, Visit.phone().setColorScheme(ColorScheme.DARK));
                    var scriptless = new Visit(link, Visit.phone().setJavaScriptEnabled(false))) {
                tap(first, "Pear", "Apple", "Plum");
                first.page.tap("li:has-text('Plum') .tie");
                assertThat(first.violations()).isEmpty();
                send(first, "Pear > Apple = Plum");
                tap(second, "Apple");
                send(second, "Apple");
                host.expect("#tally").hasText(Pattern.compile("2 ballots\\s+The tally is hidden"));

                host.page.click("#reveal");
                tap(second, "Apple", "Plum", "Pear");
                send(second, "Plum > Pear");
                assertThat(second.violations()).isEmpty();
                scriptless.page.selectOption("[name=rank-1]", "1");
                send(scriptless, "Pear");
                host.expect("#tally td:nth-child(2)").hasText(new String[] {"0", "2", "1"});
                assertThat(host.violations()).isEmpty();

                close(host, first, scriptless);
            }
            assertResults(host);
        }
    }

    /** A phone learns of the close by itself. With scripts off it cannot, and its late ballot is refused. */
    private static void close(Visit host, Visit phone, Visit scriptless) {
        tap(phone, "Apple");
        phone.page.waitForResponse(reply -> reply.url().endsWith("?seen=open"), () -> {});
        phone.expect("#order").hasText("Not sent yet: Pear > Plum");
        host.page.click("#close");
        for (var screen : List.of(host, phone)) {
            screen.expect(".source").hasText("This poll has closed");
            screen.expect("#verdict").hasText("Pear is elected.");
            assertThat(screen.violations()).isEmpty();
        }
        phone.expect("#counted").containsText("Pear > Apple = Plum");
        scriptless.page.tap("#send");
        scriptless.expect("#error").containsText("has closed");
    }

    private static void assertResults(Visit host) throws IOException {
        assertThat(Files.readString(
                        host.page.waitForDownload(() -> host.page.click("#blt")).path()))
                .startsWith("3 1\n")
                .contains("1 2 1=3 0\n", "\"Which fruit?\"");
        for (int lesson = 0; lesson < 2; lesson++) {
            host.page.locator(".counts a").nth(lesson).click();
            host.expect("h1").hasText("Which fruit?");
            host.expect(".sentence").containsText("Pear");
            host.expect("#field-ballots-note").containsText("3 voters and 3 candidates");
            host.page.goBack();
        }
        host.page.click("#private summary");
        try (var elsewhere = new Visit(host.page.inputValue("#host-link"), Visit.laptop())) {
            elsewhere.page.click("#deleting summary");
            elsewhere.page.click("#delete");
            elsewhere.expect(".alert").containsText("have been deleted");
        }
    }
}
