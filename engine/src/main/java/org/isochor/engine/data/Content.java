package org.isochor.engine.data;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A stream, and what its first bytes tell of its format and encoding. The name plays no part. */
final class Content {
  enum Format {
    TEXT,
    XML,
    WORKBOOK
  }

  private static final int PEEKED = 2048;
  private static final String[][] BYTE_ORDER_MARKS = {
    {"\u00ff\u00fe\0\0", "UTF-32LE"},
    {"\0\0\u00fe\u00ff", "UTF-32BE"},
    {"\u00ff\u00fe", "UTF-16LE"},
    {"\u00fe\u00ff", "UTF-16BE"},
    {"\u00ef\u00bb\u00bf", "UTF-8"}
  };
  private static final Pattern XML =
      Pattern.compile("(?i)<(\\?xml|!--|!doctype|html|table|([\\w.-]+:)?DataReport)");
  private static final Pattern JSON = Pattern.compile("(\\[\\s*+)?\\{\\s*+\"");
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final InputStream bytes;
  private final @Nullable Charset marked;
  private final String start;

  Content(InputStream stream) throws IOException {
    bytes = new BufferedInputStream(stream);
    bytes.mark(PEEKED);
    byte[] head = bytes.readNBytes(PEEKED);
    bytes.reset();
    String raw = new String(head, StandardCharsets.ISO_8859_1);
    Charset charset = unmarkedUtf16(head);
    int mark = 0;
    for (String[] candidate : BYTE_ORDER_MARKS) {
      if (mark == 0 && raw.startsWith(candidate[0])) {
        mark = candidate[0].length();
        charset = Charset.forName(candidate[1]);
      }
    }
    bytes.skipNBytes(mark);
    marked = charset;
    start = (charset == null ? raw : new String(head, mark, head.length - mark, charset)).strip();
  }

  /** Returns the format, or says what the file is instead. */
  Format format() {
    if (start.startsWith("PK\3\4")) {
      return Format.WORKBOOK;
    }
    if (XML.matcher(start).lookingAt()) {
      return Format.XML;
    }
    String cause = otherFormat();
    if (cause != null) {
      throw new InvalidInputException(cause);
    }
    return Format.TEXT;
  }

  private @Nullable String otherFormat() {
    if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return "it is an old (.xls) or password-protected Office file. Save it as xlsx or CSV";
    }
    if (start.startsWith("%PDF")) {
      return "it is a PDF file. Copy its table into a text file";
    }
    if (start.startsWith("\u001f\u008b")) {
      return "it is compressed with gzip. Unpack it first";
    }
    if (JSON.matcher(start).lookingAt()) {
      return "it is JSON, but data are delimited text, xlsx or ThermoML in XML."
          + " A fluid file or a saved fit is a model: give it with -m or --reference";
    }
    long controls = start.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return controls > 8 + start.length() / 25
        ? "it is a binary file, but data are delimited text, xlsx or ThermoML"
        : null;
  }

  /** Returns the lines of a text file. */
  Lines lines() {
    boolean wide = marked != null && !marked.equals(StandardCharsets.UTF_8);
    return new Lines(bytes, wide ? marked : null);
  }

  /** Decodes XML here, as the JDK's parser would print to the console on a stray byte. */
  Reader xml() throws IOException {
    Charset charset = marked == null ? declaredEncoding() : marked;
    PushbackReader reader = new PushbackReader(new InputStreamReader(bytes, charset));
    int first = reader.read();
    while (Character.isWhitespace(first)) {
      first = reader.read();
    }
    if (first >= 0) {
      reader.unread(first);
    }
    return reader;
  }

  private Charset declaredEncoding() {
    Matcher declared = DECLARED_ENCODING.matcher(start);
    // The declaration has just been read as single bytes, so a claim of UTF-16 is untrue.
    if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      return StandardCharsets.UTF_8;
    }
    // Every name and number that is read is ASCII, whatever the code page.
    String name = declared.group(1);
    return Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.ISO_8859_1;
  }

  /** In UTF-16, every other byte of ASCII text is zero. */
  private static @Nullable Charset unmarkedUtf16(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most <= 0.4 * head.length || Math.min(zeros[0], zeros[1]) > most / 20) {
      return null;
    }
    return most == zeros[0] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }
}
