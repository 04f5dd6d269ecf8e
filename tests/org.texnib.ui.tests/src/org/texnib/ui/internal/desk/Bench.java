package org.texnib.ui.internal.desk;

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

/** A workroom with no threads: what would run in the background waits until {@link #settle}. */
final class Bench implements Target {
    final FakeRecognizer recognizer = new FakeRecognizer();
    final List<String> inserted = new ArrayList<>();
    final List<String> clipboard = new ArrayList<>();
    final List<String> alerts = new ArrayList<>();
    final Workroom room;
    final Desk desk;
    Settings settings = Settings.DEFAULT;
    String document = "paper.tex";

    private final Deque<Runnable> tasks = new ArrayDeque<>();

    Bench(Path folder) {
        desk = new Desk(
                new Reader(() -> recognizer, tasks::add, tasks::add), failure -> alerts.add(failure.toString()));
        room = Workroom.open(
                desk,
                new Workroom.Surroundings(folder, tasks::add, tasks::add, () -> settings, clipboard::add, alerts::add));
    }

    Bench settle() {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
        return this;
    }

    Bench write(Stroke... strokes) {
        for (Stroke stroke : strokes) {
            use(Tool.WRITE, stroke);
        }
        return this;
    }

    Bench use(Tool tool, Stroke path) {
        room.gestures().apply(new Gesture(tool, path));
        return settle();
    }

    Bench label(int stroke, String name) {
        room.corrector().selectSymbolWith(stroke);
        room.corrector().name(name);
        return settle();
    }

    Bench enter() {
        room.inserter().insert(this, false, () -> {});
        return settle();
    }

    String latex() {
        return settle().desk.latex();
    }

    List<PastFormula> history() {
        return room.archive().history().value().formulae();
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
