package org.texnib.editing.internal.insertion;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.texnib.editing.internal.text.Operators;
import org.texnib.editing.internal.text.Token;
import org.texnib.latex.internal.document.Lines;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.recognition.document.Delimiters;
import org.texnib.recognition.document.Edit;
import org.texnib.recognition.document.Insertion;
import org.texnib.recognition.document.Paper;

/** Puts formulae, and sentences that have some, at one place in running text. */
final class Prose {
    /** After these, what is inserted starts a new word. An opening bracket, a quote, a tie or a hyphen holds on to it. */
    private static final String ENDS_WORD = ",.;:!?)]}$";

    /** A word, a formula or a command follows; but not the ending of nth, nor a space or a line break. */
    private static final Pattern STARTS_WORD = Pattern.compile(
            "(?!(?:th|st|nd|rd|s)\\b)[\\p{L}\\p{N}$(]|\\\\\\(|\\\\(?!footnote|label|index|q?quad|end\\b)[A-Za-z]");

    private final String text;
    private final int offset;
    private final Delimiters delimiters;
    private final Paper paper;
    private final Operators operators;

    Prose(String text, int offset, Delimiters delimiters, Paper paper) {
        this.text = text;
        this.offset = offset;
        this.delimiters = delimiters;
        this.paper = paper;
        operators = new Operators(paper);
    }

    Edit insert(String latex, List<String> lines, boolean apart) {
        boolean canDisplay = (apart || lines.size() > 1) && canDisplay();
        if (lines.size() == 1) {
            Sentence sentence = new Sentence(lines.get(0), operators);
            return !canDisplay && sentence.hasWords()
                    ? spaced(new Edit(offset, 0, sentence.write(delimiters.inline())))
                    : plain(latex, canDisplay);
        }
        return canDisplay ? paragraph(lines, apart) : plain(latex, false);
    }

    /** A heading, a caption and a comment cannot hold a display. */
    private boolean canDisplay() {
        return Insertion.of(text, offset, 0, "x", true, Delimiters.STANDARD, paper)
                .text()
                .contains(Delimiters.STANDARD.display().opening());
    }

    private Edit plain(String latex, boolean display) {
        Edit edit = Insertion.of(text, offset, 0, latex, display, delimiters, paper);
        return display ? edit : spaced(edit);
    }

    /** Lines that start with a word are sentences, unless a derivation goes on from them. The others are displayed. */
    private Edit paragraph(List<String> lines, boolean allDisplayed) {
        Lines layout = Lines.at(text, offset);
        List<String> blocks = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= lines.size(); i++) {
            if (i == lines.size() || !allDisplayed && isSentence(lines, i)) {
                if (start < i) {
                    blocks.add(display(lines.subList(start, i), layout));
                }
                if (i < lines.size()) {
                    blocks.add(new Sentence(lines.get(i), operators).write(delimiters.inline()));
                }
                start = i + 1;
            }
        }
        int from = Lines.startOfBlanks(text, offset);
        int to = Lines.endOfBlanks(text, offset);
        String lead = !allDisplayed && isSentence(lines, 0) ? " " : layout.next();
        return new Edit(
                from,
                to - from,
                (Lines.startsLine(text, from) ? layout.indentation() : lead)
                        + String.join(layout.next(), blocks)
                        + (Lines.endsLine(text, to) ? "" : layout.next()));
    }

    private boolean isSentence(List<String> lines, int index) {
        boolean continued = index + 1 < lines.size()
                && Token.of(lines.get(index + 1)).stream().limit(1).anyMatch(operators::isRelation);
        return !continued && new Sentence(lines.get(index), operators).startsWithWords();
    }

    private String display(List<String> lines, Lines layout) {
        Delimiters.Display usual = delimiters.display();
        return lines.size() > 1
                ? Displays.of(text, lines, layout, usual, operators)
                : usual.opening() + layout.next() + layout.step() + lines.get(0) + layout.next() + usual.closing();
    }

    private Edit spaced(Edit edit) {
        String inserted = edit.text();
        boolean lead = offset > 0
                && !inserted.startsWith(" ")
                && (Character.isLetterOrDigit(text.charAt(offset - 1))
                        || ENDS_WORD.indexOf(text.charAt(offset - 1)) >= 0 && !isSpacing()
                        || Tokens.isEscaped(text, offset));
        boolean tail = STARTS_WORD.matcher(text).region(offset, text.length()).lookingAt();
        return new Edit(edit.offset(), edit.length(), (lead ? " " : "") + inserted + (tail ? " " : ""));
    }

    /** Whether the character before the caret is that of a command such as {@code \,}. */
    private boolean isSpacing() {
        return ",;:!".indexOf(text.charAt(offset - 1)) >= 0 && Tokens.isEscaped(text, offset - 1);
    }
}
