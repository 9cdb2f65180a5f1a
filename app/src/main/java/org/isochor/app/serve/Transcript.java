package org.isochor.app.serve;

import static org.eclipse.jetty.http.HttpStatus.PAYLOAD_TOO_LARGE_413;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.study.Progress;
import org.isochor.app.cli.output.OutputException;
import org.isochor.app.cli.output.Terminal;

/** What a command prints, kept for its answer up to a limit. */
final class Transcript extends Terminal {
  /** How the formula reader starts a message. */
  private static final Pattern PLACE = Pattern.compile("(.+?), line (\\d+), column (\\d+): ");

  private final StringBuilder out = new StringBuilder();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final Progress listener;
  private final int limit;
  private long size;

  Transcript(int limit, Progress listener) {
    super(Writer.nullWriter(), Writer.nullWriter());
    this.limit = limit;
    this.listener = listener;
  }

  @Override
  public synchronized void print(String text) {
    out.append(counted(text));
  }

  @Override
  public synchronized void note(String text) {
    notes.add(counted(text));
  }

  @Override
  public synchronized void warning(String text) {
    warnings.add(counted(text));
  }

  @Override
  public synchronized void error(String text) {
    errors.add(counted(text));
  }

  @Override
  public Progress progress() {
    return listener;
  }

  /** Counts text against the limit, and ends the command as a closed pipe would. */
  synchronized String counted(String text) {
    size += text.length();
    if (size > limit) {
      throw new OutputException(new IOException("the answer is too large"));
    }
    return text;
  }

  Refusal tooLarge() {
    return new Refusal(
        PAYLOAD_TOO_LARGE_413,
        "The answer would be larger than the limit of "
            + Limits.describe(limit)
            + ". Ask for less, or use the command line");
  }

  synchronized void addTo(ObjectNode answer, CommandRequest request) {
    String text = out.toString();
    if (!request.printsJson()) {
      answer.put("text", text);
    } else if (isWholeJson(text)) {
      // As it was printed, so that no number is parsed and written again.
      answer.putRawValue("result", new RawValue(text.strip()));
    } else {
      answer.putNull("result");
    }
    notes.forEach(answer.putArray("notes")::add);
    warnings.forEach(answer.putArray("warnings")::add);
    ArrayNode failures = answer.putArray("errors");
    for (String message : errors) {
      ObjectNode error = failures.addObject().put("message", message);
      Matcher place = PLACE.matcher(message);
      if (place.lookingAt() && request.files().containsKey(place.group(1))) {
        error
            .put("file", place.group(1))
            .put("line", Integer.parseInt(place.group(2)))
            .put("column", Integer.parseInt(place.group(3)));
      }
    }
  }

  /** A command that fails may have printed nothing, or only the start of a list. */
  private static boolean isWholeJson(String text) {
    try (JsonParser parser = Answer.JSON.createParser(text)) {
      return parser.nextToken() != null && parser.skipChildren().nextToken() == null;
    } catch (IOException cutShort) {
      return false;
    }
  }
}
