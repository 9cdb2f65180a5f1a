package org.isochor.engine.data.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads text a line at a time, in bounded memory, whatever its line ends and code page. */
public final class LineReader {
  /**
   * One line.
   *
   * @param tooLong whether it passed the limit, in which case it has no text
   */
  public record Line(int number, String text, boolean tooLong) {}

  private final Reader reader;
  private final @Nullable Charset charset;
  private final CodePageGuess guess = new CodePageGuess();
  private final char[] buffer = new char[2 * Limits.MAX_LINE_LENGTH];
  private int at;
  private int end;
  private int number;
  private boolean afterReturn;
  private boolean inLongLine;

  /** Reads the stream in an encoding; with none, each line is UTF-8 or in a code page. */
  LineReader(InputStream bytes, @Nullable Charset charset) {
    this.charset = charset;
    reader = new InputStreamReader(bytes, charset == null ? StandardCharsets.ISO_8859_1 : charset);
  }

  /** Returns the encoding of the lines read so far. */
  public String encoding() {
    return charset == null ? guess.name() : charset.name();
  }

  /** Returns whether any line so far was read by a code page that nothing confirms. */
  public boolean isEncodingGuessed() {
    return guess.isCodePage();
  }

  /** Returns whether a line is at hand. False at the end, and while a pipe has sent no more. */
  public boolean isReady() {
    try {
      while (!holdsLine()) {
        if (!reader.ready()) {
          return false;
        }
        if (!fill()) {
          return at < end;
        }
      }
      return true;
    } catch (IOException e) {
      throw stopped(e);
    }
  }

  private boolean holdsLine() {
    int from = afterReturn && at < end && buffer[at] == '\n' ? at + 1 : at;
    for (int i = from; i < end; i++) {
      if (buffer[i] == '\n' || buffer[i] == '\r') {
        return true;
      }
    }
    return end - at > Limits.MAX_LINE_LENGTH;
  }

  /** Returns the next line; null at the end. */
  public @Nullable Line next() {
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
      if (++length > Limits.MAX_LINE_LENGTH) {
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
    if (charset == null && bits > 127) {
      text = guess.decode(text.getBytes(StandardCharsets.ISO_8859_1));
    }
    return new Line(++number, text, false);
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
      throw stopped(e);
    }
  }

  private InvalidInputException stopped(IOException cause) {
    return new InvalidInputException(
        "Reading stopped at line " + number + ": " + cause.getMessage(), cause);
  }
}
