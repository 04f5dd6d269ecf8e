package org.texnib.latex.internal.paper;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is made once, when it is first needed. */
final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private Optional<T> value = Optional.empty();

    private Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    static <T> Supplier<T> of(Supplier<T> maker) {
        return new Lazy<>(maker);
    }

    @Override
    public synchronized T get() {
        value = value.or(() -> Optional.of(maker.get()));
        return value.orElseThrow();
    }
}
