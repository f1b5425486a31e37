package horde.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pair of axes. Later layers are drawn over earlier ones. */
public record Panel(@Nullable String title, Axis x, Axis y, List<Layer> layers) {
    public Panel {
        layers = List.copyOf(layers);
    }
}
