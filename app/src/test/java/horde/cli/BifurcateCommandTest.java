package horde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BifurcateCommandTest {
    @Test
    void theJsonListsPointsAndBranches() {
        assertThat(Invocation.horde("bifurcate logistic --vary b=0:1 --format json".split(" "))
                        .out())
                .contains("\"points\":[{\"type\":\"transcritical\",\"at\":{\"b\":0.", "\"stability\":\"stable\"");
    }

    @Test
    void theMapHasALegend() {
        assertThat(Invocation.horde("bifurcate logistic --vary b=0:1:20 --vary c=0:1:20 --format svg".split(" "))
                        .out())
                .contains("all extinct", "H alive", "H and Z alive");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--show H | one or two --vary",
                "--vary b=1,2 | not a list",
                "--vary b=0:1 --show W | is not a state",
                "--vary b=0:1:5000 --vary c=0:1 | cells each way"
            })
    void badRequestsAreRefused(String options, String message) {
        Invocation refused = Invocation.horde(("bifurcate logistic " + options).split(" "));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }
}
