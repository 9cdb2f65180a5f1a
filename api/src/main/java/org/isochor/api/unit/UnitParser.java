package org.isochor.api.unit;

import org.isochor.api.error.InvalidInputException;

/** Reads a compound unit. All that follows a slash divides, up to the closing bracket. */
final class UnitParser {
  private static final int LONGEST = 100;
  private static final String TYPOGRAPHIC =
      "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–·⋅∙•×\u00b5\u03bc\u00a0\u2009\u202f\t[]{}º˚\u212b\u212a";
  private static final String PLAIN = "0123456789-+--*****uu    ()()°°ÅK";
  private static final String[][] RESPELLINGS = {
    {"**", "^"},
    {"℃", "degC"},
    {"℉", "degF"},
    {"°", "deg"},
    {"degrees", "deg"},
    {"degree", "deg"},
    {"deg.", "deg"},
    {"deg ", "deg"},
    {"Deg ", "deg"},
    {"DEG ", "deg"},
    {" Hg", "Hg"},
    {" absolute", ""},
    {" abs", ""},
    {"(abs)", ""},
    {"bar(a)", "bar"},
    {"Pa(a)", "Pa"},
    {"lb-mol", "lbmol"},
    {"lb mol", "lbmol"},
    {"g-mol", "gmol"},
    {"cu ft", "cuft"},
    {" per ", "/"}
  };

  private final String written;
  private final String text;
  private int at;
  private int symbols;
  private String lastSymbol = "";

  UnitParser(String written) {
    if (written.length() > LONGEST) {
      throw new InvalidInputException(
          "A unit has at most " + LONGEST + " characters: '" + written.substring(0, 40) + "...'");
    }
    this.written = written;
    this.text = plain(written);
  }

  Measure measure() {
    if (text.equals("-")) {
      return Measure.ONE;
    }
    Measure measure = product();
    if (at < text.length()) {
      throw malformed("')' has no '('");
    }
    double size = measure.over() / measure.under();
    if (!(size > 0 && Double.isFinite(size))) {
      throw malformed("its power is too large");
    }
    return measure;
  }

  /** Returns the zero of the unit just read: within a compound, a degree is only a difference. */
  double zero(Measure measure) {
    return symbols == 1 && measure.equals(Symbols.measure(lastSymbol))
        ? Symbols.zero(lastSymbol)
        : 0;
  }

  private static String plain(String written) {
    char[] letters = written.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int index = TYPOGRAPHIC.indexOf(letters[i]);
      if (index >= 0) {
        letters[i] = PLAIN.charAt(index);
      }
    }
    String text = new String(letters).strip();
    for (String[] respelling : RESPELLINGS) {
      text = text.replace(respelling[0], respelling[1]);
    }
    return text;
  }

  private Measure product() {
    skipSpaces();
    Measure product = peek(0) == '/' ? Measure.ONE : factor();
    boolean dividing = false;
    for (skipSpaces(); at < text.length() && peek(0) != ')'; skipSpaces()) {
      if (take('/')) {
        dividing = true;
      } else if ("*.-".indexOf(peek(0)) >= 0) {
        at++;
      }
      product = dividing ? product.per(factor()) : product.times(factor());
    }
    return product;
  }

  private Measure factor() {
    skipSpaces();
    if (take('(')) {
      Measure group = product();
      if (!take(')')) {
        throw malformed("')' is missing");
      }
      return group.pow(power());
    }
    if (isDigit(peek(0))) {
      return powerOfTen();
    }
    int start = at;
    while (Character.isLetter(peek(0)) || peek(0) == '%') {
      at++;
    }
    if (at == start) {
      throw malformed(
          at < text.length() ? "'" + peek(0) + "' is out of place" : "it ends too soon");
    }
    symbols++;
    lastSymbol = text.substring(start, at);
    return Symbols.measure(lastSymbol).pow(power());
  }

  private Measure powerOfTen() {
    Measure ten = Measure.ONE.scaled(10, 1);
    double number = number();
    if (number == 1) {
      boolean scientific = (peek(0) == 'e' || peek(0) == 'E') && startsNumber(1);
      at += scientific ? 1 : 0;
      return scientific ? ten.pow(number()) : Measure.ONE;
    }
    if (number == 10 && (peek(0) == '^' || startsNumber(0))) {
      return ten.pow(power());
    }
    throw malformed("a factor is written as a power of ten, such as 10^3");
  }

  private double power() {
    if (!take('^')) {
      return startsNumber(0) ? number() : 1;
    }
    if (!take('(')) {
      return number();
    }
    double power = number();
    if (take('/')) {
      power /= number();
    }
    if (!take(')') || !Double.isFinite(power)) {
      throw malformed("a power is written as in m3, m^-3 or K^(1/2)");
    }
    return power;
  }

  private boolean startsNumber(int ahead) {
    char first = peek(ahead);
    return isDigit(first) || ((first == '-' || first == '+') && isDigit(peek(ahead + 1)));
  }

  private double number() {
    if (!startsNumber(0)) {
      throw malformed("a power is missing");
    }
    int start = at++;
    skipDigits();
    if (peek(0) == '.' && isDigit(peek(1))) {
      at++;
      skipDigits();
    }
    return Double.parseDouble(text.substring(start, at));
  }

  private void skipDigits() {
    while (isDigit(peek(0))) {
      at++;
    }
  }

  private void skipSpaces() {
    while (peek(0) == ' ') {
      at++;
    }
  }

  private boolean take(char wanted) {
    boolean found = peek(0) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
  }

  private static boolean isDigit(char letter) {
    return letter >= '0' && letter <= '9';
  }

  private InvalidInputException malformed(String cause) {
    return new InvalidInputException("Cannot read the unit '" + written + "': " + cause);
  }
}
