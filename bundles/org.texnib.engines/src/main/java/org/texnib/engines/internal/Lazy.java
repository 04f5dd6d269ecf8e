package org.texnib.engines.internal;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is made when first asked for. Unlike a holder class, it reports a failure as itself, every time. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private Optional<T> value = Optional.empty();

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    @Override
    public synchronized T get() {
        if (value.isEmpty()) {
            value = Optional.of(maker.get());
        }
        return value.orElseThrow();
    }
}
