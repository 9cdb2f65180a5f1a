package org.isochor.engine.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads text a line at a time, in bounded memory, whatever its line ends and code page. */
final class Lines {
  /**
   * One line.
   *
   * @param tooLong whether it passed the limit, in which case it has no text
   */
  record Line(int number, String text, boolean tooLong) {}

  private static final String WESTERN = "windows-1252";
  private static final List<String> EAST_ASIAN =
      List.of("GBK", "windows-31j", "x-windows-949", "Big5");

  private final Reader reader;
  private final boolean singleBytes;
  private final char[] buffer = new char[2 * Limits.LINE_CHARACTERS];
  private String encoding;
  private int at;
  private int end;
  private int number;
  private boolean afterReturn;
  private boolean inLongLine;

  /** Reads the stream in a wide encoding, or with none as UTF-8 or a code page, line by line. */
  Lines(InputStream bytes, @Nullable Charset wide) {
    singleBytes = wide == null;
    reader = new InputStreamReader(bytes, wide == null ? StandardCharsets.ISO_8859_1 : wide);
    encoding = wide == null ? "UTF-8" : wide.name();
  }

  /** Returns the encoding of the lines read so far. */
  String encoding() {
    return encoding;
  }

  /** Returns the next line; null at the end. */
  @Nullable Line next() {
    while (inLongLine && (at < end || fill())) {
      char letter = buffer[at++];
      afterReturn = letter == '\r';
      inLongLine = !afterReturn && letter != '\n';
    }
    if (afterReturn && (at < end || fill()) && buffer[at] == '\n') {
      at++;
    }
    afterReturn = false;
    int length = 0;
    int bits = 0;
    while (at + length < end || fill()) {
      char letter = buffer[at + length];
      if (letter == '\n' || letter == '\r') {
        afterReturn = letter == '\r';
        return take(length, 1, bits);
      }
      bits |= letter;
      if (++length > Limits.LINE_CHARACTERS) {
        at += length;
        inLongLine = true;
        return new Line(++number, "", true);
      }
    }
    return length == 0 ? null : take(length, 0, bits);
  }

  private Line take(int length, int terminator, int bits) {
    String text = new String(buffer, at, length);
    at += length + terminator;
    return new Line(++number, singleBytes && bits > 127 ? decode(text) : text, false);
  }

  private boolean fill() {
    System.arraycopy(buffer, at, buffer, 0, end - at);
    end -= at;
    at = 0;
    try {
      int read = reader.read(buffer, end, buffer.length - end);
      end += Math.max(read, 0);
      return read > 0;
    } catch (IOException e) {
      throw new InvalidInputException(
          "Reading stopped at line " + number + ": " + e.getMessage(), e);
    }
  }

  /**
   * Outside ASCII only the signs in headings matter. The single-byte code pages agree on the degree
   * sign; an East Asian one is known by a sign that no other reading of the bytes would give.
   */
  private String decode(String raw) {
    byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    if (utf8.indexOf('\ufffd') < 0) {
      return utf8;
    }
    for (String name : EAST_ASIAN) {
      String text = Charset.isSupported(name) ? new String(bytes, Charset.forName(name)) : "";
      if (text.contains("℃") || text.contains("ρ") || text.contains("°C")) {
        encoding = name;
        return text;
      }
    }
    encoding = encoding.equals("UTF-8") ? WESTERN : encoding;
    return new String(bytes, Charset.forName(WESTERN));
  }
}
