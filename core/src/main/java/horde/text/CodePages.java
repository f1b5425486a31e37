package horde.text;

import java.nio.charset.Charset;

/** Tells the Windows code pages apart, which nothing in a file marks. */
final class CodePages {
    private static final int FIRST_LETTER = 0xC0;
    private static final int LONGEST_ACCENTED_RUN = 3;

    private CodePages() {}

    /**
     * Western text has accented letters inside ASCII words. Greek or Cyrillic text has whole words of high bytes, and a
     * formula with Greek symbols has lone ones.
     */
    static Charset recognize(byte[] bytes) {
        boolean foreignWords = false;
        boolean cyrillic = false;
        boolean symbols = false;
        boolean comment = false;
        boolean quoted = false;
        int run = 0;
        for (int i = 0; i < bytes.length; i++) {
            int b = at(bytes, i);
            comment = b != '\n' && b != '\r' && (comment || (b == '#' && !quoted));
            quoted = b != '\n' && b != '\r' && quoted != (b == '"' || b == 0x93 || b == 0x94);
            run = b >= FIRST_LETTER ? run + 1 : 0;
            foreignWords |= run > LONGEST_ACCENTED_RUN;
            // Two of the commonest Russian letters, which in the Greek page are a rarity and a gap.
            cyrillic |= run > 1 && (b == 0xE0 || b == 0xFF);
            symbols |= !comment && !quoted && isGreekSymbol(bytes, i);
        }
        if (foreignWords && cyrillic) {
            return Charset.forName("windows-1251");
        }
        return Charset.forName(foreignWords || symbols ? "windows-1253" : "windows-1252");
    }

    private static boolean isGreekSymbol(byte[] bytes, int i) {
        int b = at(bytes, i);
        boolean greekLetter = (b >= 0xC1 && b <= 0xD9) || (b >= 0xE1 && b <= 0xF9);
        boolean westernOperator = b == 0xD7 || b == 0xF7;
        boolean inWord = Character.isLetter(at(bytes, i - 1))
                || (Character.isLowerCase(at(bytes, i + 1)) && Character.isLowerCase(at(bytes, i + 2)));
        return greekLetter && !westernOperator && !inWord;
    }

    private static int at(byte[] bytes, int i) {
        return i >= 0 && i < bytes.length ? bytes[i] & 0xFF : ' ';
    }
}
