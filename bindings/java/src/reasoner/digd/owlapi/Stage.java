package digd.owlapi;

import java.util.function.Function;

/** A result that is fetched when first needed. Two threads may both fetch it, so neither waits on the other's call. */
final class Stage<T> {
    private final Function<Call, T> fetch;
    private volatile T value;

    Stage(Function<Call, T> fetch) {
        this.fetch = fetch;
    }

    T get(Call call) {
        if (value == null) {
            value = fetch.apply(call);
        }
        return value;
    }

    boolean isKnown() {
        return value != null;
    }
}
