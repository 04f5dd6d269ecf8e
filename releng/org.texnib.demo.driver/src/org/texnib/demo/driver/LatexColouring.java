package org.texnib.demo.driver;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.IWordDetector;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.rules.WordRule;
import org.eclipse.swt.graphics.Color;

/** Colours comments, commands and inline mathematics, in tones that can be read on a light and on a dark theme. */
public final class LatexColouring extends PresentationReconciler {
    /** Eclipse calls this. */
    public LatexColouring() {
        RuleBasedScanner scanner = new RuleBasedScanner();
        scanner.setRules(
                new WordRule(new CommandName(), colour(66, 135, 222)),
                new EndOfLineRule("%", colour(132, 140, 148)),
                new SingleLineRule("$", "$", colour(46, 152, 96), '\\'));
        DefaultDamagerRepairer repairer = new DefaultDamagerRepairer(scanner);
        setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    }

    private static Token colour(int red, int green, int blue) {
        return new Token(new TextAttribute(new Color(red, green, blue)));
    }

    /** A backslash with its letters, or with a sign that it escapes. */
    private static final class CommandName implements IWordDetector {
        private int length;
        private boolean escaped;

        @Override
        public boolean isWordStart(char character) {
            length = 0;
            escaped = false;
            return character == '\\';
        }

        @Override
        public boolean isWordPart(char character) {
            boolean part =
                    !escaped && (Character.isLetter(character) || length == 0 && "\\%$[]()".indexOf(character) >= 0);
            escaped = !Character.isLetter(character);
            length++;
            return part;
        }
    }
}
