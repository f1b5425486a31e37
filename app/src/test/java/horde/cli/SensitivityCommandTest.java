package horde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensitivityCommandTest {
    private static Invocation sensitivity(String options) {
        return Invocation.horde(("sensitivity szr --vary beta=0.008:0.02 " + options).split(" "));
    }

    @Test
    void jsonHoldsEveryPart() {
        Invocation result = sensitivity("--set u=1 --global --samples 256 --format json");
        assertThat(result.number("local", "fall", "β", "derivative")).isCloseTo(-1094.9365, withinPercentage(1e-4));
        assertThat(result.json("directions", "fall", "β")).isEqualTo("falls");
        assertThat(result.number("sobol", "R0", "β", "total")).isCloseTo(1, withinPercentage(15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format csv                              | 0.008,0.02,falls
            --format csv --global --samples 64        | first_low
            --format svg                              | β: 0.008 to 0.02
            --format svg --figure elasticity          | elasticity
            --format svg --figure curves --show Z     | three quarters
            --format svg --figure response            | β: falls
            --format svg --global --samples 64        | first-order
            """)
    void everyFormIsWritten(String options, String part) {
        assertThat(sensitivity(options).out()).contains(part);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --vary w                  | no parameter
            --vary α=1,2              | range
            --vary β                  | twice
            --rtol 1e-6               | own tolerances
            --samples 100             | --global
            --global --samples 3      | --samples must
            --figure curves           | for a figure
            --format svg --show x     | no measure
            """)
    void badInputIsRefused(String options, String reason) {
        Invocation result = sensitivity(options);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(reason);
    }
}
