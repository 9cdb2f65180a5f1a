package org.isochor.engine.data.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Decodes lines of unknown encoding: as UTF-8 where they are valid, and otherwise by a code page.
 *
 * <p>Outside ASCII only the signs in headings matter. The Windows code pages agree on the degree
 * sign, and the Greek and East Asian ones are known by a sign that no other reading would give.
 */
final class CodePageGuess {
  private static final String UTF_8 = "UTF-8";
  private static final String WESTERN = "windows-1252";
  private static final String GREEK = "windows-1253";
  private static final List<String> EAST_ASIAN =
      List.of("GBK", "windows-31j", "x-windows-949", "Big5");

  /** A rho, or a capital delta before H, that starts a word. Read as Western, they are ñ and ÄH. */
  private static final Pattern GREEK_SYMBOL =
      Pattern.compile(
          "(?<!\\p{L})(?:[σδΔ]?ρ|Δ(?=_?(?:vap)?[Hh](?:_?vap|_?v)?\\b))(?!\\p{InGreek})");

  private String name = UTF_8;

  /** Returns the encoding of the lines so far. */
  String name() {
    return name;
  }

  boolean isCodePage() {
    return !name.equals(UTF_8);
  }

  String decode(byte[] line) {
    String utf8 = new String(line, StandardCharsets.UTF_8);
    if (utf8.indexOf('\ufffd') < 0) {
      return utf8;
    }
    for (String candidate : EAST_ASIAN) {
      String text = decode(line, candidate);
      if (text.contains("℃") || text.contains("ρ") || text.contains("°C")) {
        name = candidate;
        return text;
      }
    }
    String greek = decode(line, GREEK);
    if (name.equals(GREEK) || GREEK_SYMBOL.matcher(greek).find()) {
      name = GREEK;
      return greek;
    }
    name = isCodePage() ? name : WESTERN;
    return decode(line, WESTERN);
  }

  private static String decode(byte[] line, String charset) {
    return Charset.isSupported(charset) ? new String(line, Charset.forName(charset)) : "";
  }
}
