package horde.table;

import static org.assertj.core.api.Assertions.assertThat;

import horde.text.Numbers;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class CellsTest {
    @Test
    void smallNumbersAreSpelledAsEverywhereElse() {
        DoubleStream.concat(
                        DoubleStream.of(
                                1e-3,
                                1e-4,
                                1e-5,
                                1e-6,
                                2.5e-5,
                                Math.nextDown(1e-4),
                                Math.nextDown(1e-5),
                                Double.MIN_VALUE),
                        new SplittableRandom(1).doubles(2000, -12, 0).map(exponent -> -Math.pow(10, exponent)))
                .forEach(value -> assertThat(Cells.number(value)).isEqualTo(Numbers.exact(value)));
    }
}
