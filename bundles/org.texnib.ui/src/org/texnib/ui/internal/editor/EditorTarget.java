package org.texnib.ui.internal.editor;

import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IMultiTextSelection;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.texnib.editing.internal.insertion.Insertions;
import org.texnib.editing.internal.insertion.Place;
import org.texnib.recognition.document.Delimiters;
import org.texnib.recognition.document.Edit;
import org.texnib.recognition.document.Paper;
import org.texnib.ui.internal.model.Target;

/** Any text editor, or the lack of one. It may be closed at any time, so nothing about it is remembered. */
public final class EditorTarget implements Target {
    private final Optional<IEditorPart> part;
    private final Optional<ITextEditor> editor;

    /** The part may be null, as the workbench gives it, or have no text. */
    public EditorTarget(IEditorPart part) {
        this.part = Optional.ofNullable(part);
        this.editor = this.part.map(it -> Adapters.adapt(it, ITextEditor.class));
    }

    @Override
    public String document() {
        return location()
                .map(URI::toString)
                .or(() -> open().map(ITextEditor::getTitleToolTip))
                .orElse("");
    }

    @Override
    public void insert(String latex, boolean display, Delimiters delimiters, Paper paper) throws RefusedException {
        requireWritable();
        IRegion selection = selection();
        Edit edit = Insertions.of(
                text().orElseThrow(), selection.getOffset(), selection.getLength(), latex, display, delimiters, paper);
        apply(List.of(edit));
        select(edit.end(), 0);
        List<String> missing = paper.missingPackages(latex);
        if (!missing.isEmpty()) {
            // The panel's offer closes with it, and a quick Enter may have come before it was seen.
            String hint = "The formula needs " + String.join(" and ", missing) + ", which the paper does not load.";
            open().map(it -> it.getAdapter(IEditorStatusLine.class))
                    .ifPresent(line -> line.setMessage(false, hint, null));
        }
    }

    /**
     * Makes the edits as one step to undo, and puts the caret after the last.
     *
     * @param expected the text that all their offsets refer to
     * @throws RefusedException if the document holds another text now
     * @throws IllegalArgumentException if edits overlap or lie outside the text
     */
    public void change(String expected, List<Edit> edits) throws RefusedException {
        requireWritable();
        if (!text().equals(Optional.of(expected))) {
            throw new RefusedException("The document has changed meanwhile.");
        }
        List<Edit> ordered = edits.stream()
                .sorted(Comparator.comparingInt(Edit::offset).thenComparingInt(Edit::length))
                .toList();
        int end = 0;
        int growth = 0;
        for (Edit edit : ordered) {
            if (edit.offset() < end || edit.offset() + edit.length() > expected.length()) {
                throw new IllegalArgumentException("The edits overlap or lie outside the text: " + edits);
            }
            end = edit.offset() + edit.length();
            growth += edit.text().length() - edit.length();
        }
        if (!ordered.isEmpty()) {
            apply(ordered);
            select(end + growth, 0);
        }
    }

    public boolean isSameEditor(EditorTarget other) {
        return part.equals(other.part);
    }

    /** What the selection is in. */
    public Place place() {
        IRegion selection = selection();
        return text().map(text -> Place.at(text, selection.getOffset(), selection.getLength()))
                .orElse(Place.PROSE);
    }

    /** None for an editor whose text is not in sight, such as one with several pages that shows another. */
    public Optional<ITextViewer> viewer() {
        return open().map(it -> it.getAdapter(ITextViewer.class))
                .filter(viewer -> viewer.getDocument() != null
                        && viewer.getTextWidget() != null
                        && viewer.getTextWidget().isVisible());
    }

    /** Repaints the line numbers and markers, for when lines have moved with no edit. */
    public void updateRuler() {
        if (open().map(it -> it.getAdapter(IVerticalRulerInfo.class)).orElse(null) instanceof IVerticalRuler ruler) {
            ruler.update();
        }
    }

    /** The whole text, unless the editor is closed. */
    public Optional<String> text() {
        return content().map(IDocument::get);
    }

    /** Of several selections, the first. */
    public IRegion selection() {
        Object selection =
                open().map(it -> it.getSelectionProvider().getSelection()).orElse(null);
        if (selection instanceof IMultiTextSelection several && several.getRegions().length > 1) {
            return several.getRegions()[0];
        }
        return selection instanceof ITextSelection text && text.getOffset() >= 0
                ? new Region(text.getOffset(), text.getLength())
                : new Region(0, 0);
    }

    public void select(int offset, int length) {
        open().ifPresent(it -> it.selectAndReveal(offset, length));
    }

    /** Gives the editor the keyboard. */
    public void activate() {
        part.filter(it -> open().isPresent()).ifPresent(it -> {
            it.getSite().getPage().activate(it);
            it.setFocus();
        });
    }

    /** The selected lines on the screen, from the caret rightward; none if they are scrolled out of sight. */
    public Optional<Rectangle> caretLines() {
        if (!(open().map(it -> it.getAdapter(Control.class)).orElse(null) instanceof StyledText text)) {
            return Optional.empty();
        }
        Point range = text.getSelection();
        Point first = text.getLocationAtOffset(range.x);
        int bottom = text.getLocationAtOffset(range.y).y + text.getLineHeight(range.y);
        Rectangle lines = new Rectangle(first.x, first.y, 1, bottom - first.y).intersection(text.getClientArea());
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(text.getDisplay().map(text, null, lines));
    }

    Optional<ITextEditor> open() {
        return editor.filter(it -> it.getDocumentProvider() != null && it.getSelectionProvider() != null);
    }

    Optional<IDocument> content() {
        return open().map(it -> it.getDocumentProvider().getDocument(it.getEditorInput()));
    }

    Optional<Path> file() {
        return location()
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(uri -> URIUtil.toFile(uri).toPath());
    }

    void requireWritable() throws RefusedException {
        if (content().isEmpty()) {
            throw new RefusedException(editor.isPresent() ? "The editor has been closed." : "No text editor is open.");
        }
        ITextEditor it = editor.orElseThrow();
        boolean readOnly = it instanceof ITextEditorExtension extension && extension.isEditorInputReadOnly();
        // Validating lets version control check the file out, and may ask the user.
        if (readOnly
                || !it.isEditable()
                || it instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()
                || content().isEmpty()) {
            throw new RefusedException(it.getTitle() + " is read-only.");
        }
    }

    /** As one step to undo, and past the editor's own wrapping and bracket pairing. */
    void apply(List<Edit> ordered) throws RefusedException {
        Optional<IRewriteTarget> undo = open().map(it -> it.getAdapter(IRewriteTarget.class));
        undo.ifPresent(IRewriteTarget::beginCompoundChange);
        try {
            for (int i = ordered.size() - 1; i >= 0; i--) {
                Edit edit = ordered.get(i);
                content().orElseThrow().replace(edit.offset(), edit.length(), edit.text());
            }
        } catch (BadLocationException failure) {
            throw new RefusedException("The document changed just then.");
        } finally {
            undo.ifPresent(IRewriteTarget::endCompoundChange);
        }
    }

    private Optional<URI> location() {
        return open().map(it -> Adapters.adapt(it.getEditorInput(), IURIEditorInput.class))
                .map(IURIEditorInput::getURI);
    }
}
