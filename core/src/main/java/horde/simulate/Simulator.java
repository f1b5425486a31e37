package horde.simulate;

import horde.model.Model;

/** Runs a model. */
public final class Simulator {
    private Simulator() {}

    /** Bad input is an {@link InputException}; a computation that fails is a run whose outcome says so. */
    @SuppressWarnings("DoNotCallSuggester")
    public static Run run(Model model, RunOptions options) {
        throw new UnsupportedOperationException();
    }
}
