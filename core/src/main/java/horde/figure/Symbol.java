package horde.figure;

/** Shapes that tell marks apart without colour. */
public enum Symbol {
    TRIANGLE,
    DIAMOND,
    CIRCLE,
    RING,
    SQUARE,
    CROSS
}
