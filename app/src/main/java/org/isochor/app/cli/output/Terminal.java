package org.isochor.app.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.isochor.api.study.Progress;

/** Standard output, for results, and standard error, for everything else. */
public class Terminal {
  /** The width that tables and paragraphs keep to. */
  static final int WIDTH = 120;

  private static final long QUIET_NANOS = 2_000_000_000L;

  private final Writer out;
  private final PrintWriter err;
  private volatile List<String> csvModel = List.of();

  public Terminal(Writer out, Writer err) {
    this.out = out;
    this.err = new PrintWriter(err);
  }

  /** Adds a column that names a model which the user did not, as CSV has no other place for it. */
  public void nameModelInCsv(String label) {
    csvModel = List.of(label);
  }

  /** Returns that column's cell, if there is one. */
  List<String> csvModel() {
    return csvModel;
  }

  public synchronized void print(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  public void line(String text) {
    print(printable(text) + "\n");
  }

  /** Prints text folded at spaces, with later lines indented a little further than the first. */
  public void paragraph(String text) {
    String rest = printable(text);
    String indent = " ".repeat(rest.length() - rest.stripLeading().length() + 2);
    while (rest.length() > WIDTH) {
      int cut = rest.lastIndexOf(' ', WIDTH);
      if (cut <= indent.length()) {
        break;
      }
      print(rest.substring(0, cut) + "\n");
      rest = indent + rest.substring(cut + 1);
    }
    print(rest + "\n");
  }

  /** Tells the user something on standard error, after the results so far. */
  public synchronized void note(String text) {
    flush();
    text.lines().forEach(line -> err.write(printable(line) + "\n"));
    err.flush();
  }

  public void warning(String text) {
    note("warning: " + text);
  }

  public void error(String text) {
    note("error: " + text);
  }

  /** Returns a listener that stays silent on short work, and then speaks every two seconds. */
  public Progress progress() {
    AtomicLong last = new AtomicLong(System.nanoTime());
    return (step, done, total) -> {
      long before = last.get();
      long now = System.nanoTime();
      if (now - before > QUIET_NANOS && last.compareAndSet(before, now)) {
        note("progress: " + step + " (" + done + " of " + total + ")");
      }
    };
  }

  public synchronized void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  /** Keeps text from a file from moving the cursor or sending the terminal commands. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }
}
