package org.texnib.ui.internal.typeset;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.texnib.latex.internal.writer.PreviewSpelling;

/** Typesets in the background, and remembers the latest pictures. */
public final class Pictures {
    private static final int REMEMBERED = 24;

    /** Loads the parser and the usual fonts. */
    private static final String WARM_UP = "\\fgcolor{000000}{\\int_0^1 \\frac{\\sqrt{x}}{\\alpha} \\leq \\mathbb{R}}";

    private final Typesetter typesetter;
    private final Executor worker;
    private final Executor ui;
    private final Consumer<Throwable> failures;
    private final Map<String, Optional<Picture>> recent = new LinkedHashMap<>(REMEMBERED, 1, true);

    /** The worker must be a single thread. */
    public Pictures(Typesetter typesetter, Executor worker, Executor ui, Consumer<Throwable> failures) {
        this.typesetter = typesetter;
        this.worker = worker;
        this.ui = ui;
        this.failures = failures;
        worker.execute(() -> pictureOf(WARM_UP));
    }

    /** Answers on the UI thread, unless the picture is no longer wanted; that is asked on either thread. */
    public void request(String latex, BooleanSupplier wanted, Consumer<Optional<Picture>> answer) {
        worker.execute(() -> {
            if (wanted.getAsBoolean()) {
                Optional<Picture> picture = pictureOf(latex);
                ui.execute(() -> {
                    if (wanted.getAsBoolean()) {
                        answer.accept(picture);
                    }
                });
            }
        });
    }

    private Optional<Picture> pictureOf(String latex) {
        try {
            Optional<Picture> picture =
                    recent.computeIfAbsent(latex, source -> typesetter.typeset(PreviewSpelling.of(source)));
            if (recent.size() > REMEMBERED) {
                recent.remove(recent.keySet().iterator().next());
            }
            return picture;
        } catch (RuntimeException | Error failure) {
            // A Java without fonts or without AWT's libraries throws errors. The panel works without a preview.
            ui.execute(() -> failures.accept(failure));
            return Optional.empty();
        }
    }
}
