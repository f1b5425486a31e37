package horde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhaseCommandTest {
    @Test
    void theJsonFollowsTheOptions() {
        Invocation phase =
                Invocation.horde("phase sir --axes I,S --range I=0:600 --from S=700,I=100 --format json".split(" "));
        assertThat(phase.out())
                .contains("\"axes\":[\"I\",\"S\"]", "\"x\":[0,600]", "\"role\":\"requested-trajectory\",\"x\":[100");
    }

    @Test
    void asciiIsAscii() {
        assertThat(Invocation.horde("phase", "logistic", "--ascii").out())
                .contains("stable focus")
                .matches("[ -~\n]+");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--axes S,W | is not a state",
                "--axes S,S | twice",
                "--axes S | no phase line",
                "--range S=5:1 | empty",
                "--range S=1 | cannot read",
                "--range R=0:1 | not an axis",
                "--from S=1 | each axis",
                "--from S=1,I=NaN | cannot read",
                "--format csv | does not write"
            })
    void badRequestsAreRefused(String options, String message) {
        Invocation phase = Invocation.horde(("phase sir " + options).split(" "));
        assertThat(phase.status()).isEqualTo(2);
        assertThat(phase.err()).contains(message);
    }
}
