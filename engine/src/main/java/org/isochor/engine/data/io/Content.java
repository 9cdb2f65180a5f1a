package org.isochor.engine.data.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A stream, and what its first bytes tell of its format and encoding. The name plays no part. */
public final class Content {
  public enum Format {
    TEXT,
    XML,
    WORKBOOK
  }

  private static final int PEEK_BYTES = 2048;
  private static final String ZIP = "PK\3\4";
  private static final String[][] BYTE_ORDER_MARKS = {
    {"\u00ff\u00fe\0\0", "UTF-32LE"},
    {"\0\0\u00fe\u00ff", "UTF-32BE"},
    {"\u00ff\u00fe", "UTF-16LE"},
    {"\u00fe\u00ff", "UTF-16BE"},
    {"\u00ef\u00bb\u00bf", "UTF-8"}
  };
  private static final Pattern XML =
      Pattern.compile("(?i)<(\\?xml|!--|!doctype|html|table|([\\w.-]+:)?DataReport)");
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final InputStream bytes;
  private final @Nullable Charset encoding;
  private final boolean isUtf8;
  private final String start;

  /** Takes the encoding that the user named, if any; a byte-order mark overrides it. */
  public Content(InputStream stream, Optional<Charset> named) throws IOException {
    bytes = new BufferedInputStream(new SequentialInput(stream));
    byte[] head = peek(bytes);
    String raw = new String(head, StandardCharsets.ISO_8859_1);
    Charset charset = named.orElseGet(() -> unmarkedUtf16(head));
    int mark = 0;
    for (String[] candidate : BYTE_ORDER_MARKS) {
      if (mark == 0 && raw.startsWith(candidate[0])) {
        mark = candidate[0].length();
        charset = Charset.forName(candidate[1]);
      }
    }
    bytes.skipNBytes(mark);
    boolean markedUtf8 = mark > 0 && StandardCharsets.UTF_8.equals(charset);
    // Text that was appended to a marked file may be in a code page all the same.
    encoding = markedUtf8 ? null : charset;
    isUtf8 = markedUtf8;
    boolean binary =
        mark == 0 && named.isPresent() && (raw.startsWith(ZIP) || ForeignFormats.hasSignature(raw));
    start =
        (charset == null || binary ? raw : new String(head, mark, head.length - mark, charset))
            .strip();
  }

  /** Returns the first bytes, but waits for no more than a line of them, as a pipe may be slow. */
  private static byte[] peek(InputStream in) throws IOException {
    in.mark(PEEK_BYTES);
    byte[] head = new byte[PEEK_BYTES];
    int length = 0;
    boolean wholeLine = false;
    while (length < head.length && (!wholeLine || in.available() > 0)) {
      int read = in.read(head, length, head.length - length);
      if (read < 0) {
        break;
      }
      for (int end = length + read; length < end; length++) {
        wholeLine |= head[length] == '\n' || head[length] == '\r';
      }
    }
    in.reset();
    return Arrays.copyOf(head, length);
  }

  /** Returns the format, or says what the file is instead. */
  public Format format() {
    if (start.startsWith(ZIP)) {
      return Format.WORKBOOK;
    }
    if (XML.matcher(start).lookingAt()) {
      return Format.XML;
    }
    String cause = ForeignFormats.ofStart(start);
    if (cause != null) {
      throw new InvalidInputException(cause);
    }
    return Format.TEXT;
  }

  /** Returns the lines of a text file. */
  public LineReader lines() {
    return new LineReader(bytes, encoding);
  }

  /** Decodes XML here, as the JDK's parser would print to the console on a stray byte. */
  public Reader xml() throws IOException {
    Charset charset = encoding == null ? declaredEncoding() : encoding;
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
    if (isUtf8
        || !declared.lookingAt()
        || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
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
