package org.texnib.recognition.internal.words;

/** The classes of the word network. */
public final class Letters {
    /** The class of a frame in which no new letter appears. */
    public static final int BLANK = 0;

    /** Stands for any mathematics that is not a letter or digit on the line. */
    public static final char OTHER = '#';

    /** Each class at its index. */
    public static final String ALL =
            "_ " + OTHER + "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'.,:;!?()-";

    private Letters() {}

    /** Whether each character has a class. */
    public static boolean spell(String text) {
        return text.chars().allMatch(c -> ALL.indexOf(c) > BLANK);
    }

    /** A character without a class counts as {@link #OTHER}. */
    public static int classOf(char character) {
        int index = ALL.indexOf(character);
        return index > BLANK ? index : ALL.indexOf(OTHER);
    }

    /** Whether the text is a word or a name: a letter, then letters and digits with perhaps a mark between them. */
    public static boolean isWord(String text) {
        return !text.isEmpty()
                && Character.isLetter(text.charAt(0))
                && Character.isLetterOrDigit(text.charAt(text.length() - 1))
                && text.chars().allMatch(c -> isInWords(classOf((char) c)));
    }

    static boolean isInWords(int index) {
        char character = ALL.charAt(index);
        return Character.isLetterOrDigit(character) || character == '\'' || character == '-';
    }
}
