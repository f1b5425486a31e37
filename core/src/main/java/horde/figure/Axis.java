package horde.figure;

import org.jspecify.annotations.Nullable;

/**
 * One direction of a panel.
 *
 * @param log values that are not positive leave gaps
 * @param limits the values that must be in view, or null for all that the layers hold
 */
public record Axis(String label, boolean log, @Nullable Interval limits) {}
