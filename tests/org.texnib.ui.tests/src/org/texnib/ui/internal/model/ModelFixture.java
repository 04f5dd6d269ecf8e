package org.texnib.ui.internal.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.texnib.recognition.document.Delimiters;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.gesture.Pen.Gesture;
import org.texnib.ui.internal.gesture.Pen.Tool;
import org.texnib.ui.internal.store.PastFormula;

/** A context with no threads: what would run in the background waits until {@link #settle}. */
final class ModelFixture implements Target {
    final FakeRecognizer recognizer = new FakeRecognizer();
    final List<String> inserted = new ArrayList<>();
    final List<String> clipboard = new ArrayList<>();
    final List<String> alerts = new ArrayList<>();
    final PanelContext context;
    final PanelModel model;
    Settings settings = Settings.DEFAULT;
    String document = "paper.tex";

    private final Deque<Runnable> tasks = new ArrayDeque<>();

    ModelFixture(Path folder) {
        model = new PanelModel(
                new BackgroundRecognizer(() -> recognizer, tasks::add, tasks::add),
                failure -> alerts.add(failure.toString()));
        context = PanelContext.open(
                model,
                new PanelContext.Dependencies(
                        folder, tasks::add, tasks::add, () -> settings, clipboard::add, alerts::add));
    }

    ModelFixture settle() {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
        return this;
    }

    ModelFixture write(Stroke... strokes) {
        for (Stroke stroke : strokes) {
            use(Tool.WRITE, stroke);
        }
        return this;
    }

    ModelFixture use(Tool tool, Stroke path) {
        context.gestures().apply(new Gesture(tool, path));
        return settle();
    }

    ModelFixture label(int stroke, String name) {
        context.corrector().selectSymbolWith(stroke);
        context.corrector().name(name);
        return settle();
    }

    ModelFixture enter() {
        context.inserter().insert(this, false, () -> {});
        return settle();
    }

    String latex() {
        return settle().model.latex();
    }

    List<PastFormula> history() {
        return context.archive().history().value().formulae();
    }

    @Override
    public String document() {
        return document;
    }

    @Override
    public void insert(String latex, boolean display, Delimiters delimiters, Paper paper) {
        inserted.add(latex);
    }
}
