package offprint.app.input.heap;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptReaderTest {
    @Test
    void commandsIgnoreCaseAndNamesDoNot() {
        assertThat(ScriptReader.read(lines("# two lists / NEW A / New a /  / link  A\ta"))
                        .summary())
                .isEqualTo("3 commands and 2 lists");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# nothing'                                | 0 | no commands
            make A                                     | 1 | not a command
            new A / link A                             | 2 | like link A B.
            recover A                                  | 1 | like recover.
            new A / drop A / new A                     | 3 | has been used
            new A / link A B                           | 2 | No list is called “B”
            drop A                                     | 1 | No list is called “A”
            new A / new B / drop A / link B A          | 4 | has been freed
            new A / link A A / drop A / unlink A A     | 4 | has leaked
            new A / new B / link A B / unlink B A      | 4 | no link from “B” to “A”
            new A / new B / link A B / drop B / drop B | 5 | dropped already
            """)
    void impossibleCommandsAreRefused(String text, int line, String words) {
        assertRefused(() -> ScriptReader.read(lines(text)), line, words);
    }

    @Test
    void theLimitsAreFiftyListsAndFiveHundredCommands() {
        var lists = IntStream.rangeClosed(1, 51).mapToObj(i -> "new L" + i).collect(Collectors.joining("\n"));

        assertRefused(() -> ScriptReader.read(lists), 51, "at most 50 lists");
        assertRefused(() -> ScriptReader.read("recover\n".repeat(501)), 501, "at most 500 commands");
    }
}
