package turbodos.paper;

/** Neighbouring characters that are struck alike. A wide character takes two columns. */
public record InkRun(String text, int inks) {
    public boolean has(Ink ink) {
        return (inks & ink.bit()) != 0;
    }

    public int columns() {
        return text.length() * (has(Ink.WIDE) ? 2 : 1);
    }
}
