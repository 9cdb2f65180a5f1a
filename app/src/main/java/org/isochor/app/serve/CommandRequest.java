package org.isochor.app.serve;

import static org.eclipse.jetty.http.HttpStatus.BAD_REQUEST_400;
import static org.eclipse.jetty.http.HttpStatus.NOT_FOUND_404;
import static org.eclipse.jetty.http.HttpStatus.PAYLOAD_TOO_LARGE_413;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isochor.api.error.UnknownNameException;

/**
 * A command with options that are known to be harmless.
 *
 * @param route what was asked for: a command, or one of the page's own routes
 * @param arguments the words that follow the command
 * @param options the values of each option, by its name without dashes; none for a flag
 * @param files the only files that exist for it
 * @param marks states to mark on its chart
 */
record CommandRequest(
    String route,
    List<String> arguments,
    Map<String, List<String>> options,
    Map<String, Upload> files,
    JsonNode marks) {
  static final String RANK = "rank";
  static final String READ = "read";

  private static final List<String> ROUTES =
      words(
          "models fluids state saturation melting critical envelope diagram virial curve plot check"
              + " compare fit rank read");

  /** An option that is added to a command is not served until it is listed here. */
  private static final List<String> OPTIONS =
      words(
          "all basis blends bound columns components compound data decimal derivatives detail"
              + " deviations encoding fluid folds format free from given loss mass model no-data"
              + " no-phases order out phase properties reference refit report set sheet spinodals"
              + " title uncertainties units weight");

  private static final Set<String> FORMATS = Set.of("json", "csv");
  private static final int MAX_LINE_LENGTH = 20_000;
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  static CommandRequest parse(String route, byte[] body) {
    if (!ROUTES.contains(route)) {
      throw new Refusal(
          NOT_FOUND_404, new UnknownNameException("command", route, ROUTES).getMessage());
    }
    JsonNode json = object(body);
    Map<String, List<String>> options = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> member : json.properties()) {
      String key = member.getKey();
      if (!List.of("arguments", "files", "mark").contains(key)) {
        addOption(options, key, member.getValue());
      }
    }
    options.putIfAbsent("format", List.of("json"));
    CommandRequest request =
        new CommandRequest(
            route,
            texts("arguments", json.path("arguments")),
            options,
            Upload.all(json.path("files")),
            json.path("mark"));
    request.check();
    return request;
  }

  /** Returns the command that the command line has for this route. */
  String command() {
    return route.equals(RANK) || route.equals(READ) ? "compare" : route;
  }

  List<String> values(String option) {
    return options.getOrDefault(option, List.of());
  }

  boolean printsJson() {
    return values("format").equals(List.of("json"));
  }

  CommandRequest with(String option, String value) {
    Map<String, List<String>> more = new LinkedHashMap<>(options);
    more.put(option, List.of(value));
    return new CommandRequest(route, arguments, more, files, marks);
  }

  CommandRequest without(String... names) {
    Map<String, List<String>> rest = new LinkedHashMap<>(options);
    List.of(names).forEach(rest::remove);
    return new CommandRequest(route, arguments, rest, files, marks);
  }

  /** Returns the words for the parser, in a form in which no value can be taken for an option. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    options.forEach(
        (name, values) -> {
          if (values.isEmpty()) {
            words.add("--" + name);
          }
          values.forEach(value -> words.add("--" + name + "=" + value));
        });
    words.add("--");
    words.addAll(arguments);
    return words;
  }

  /** Returns what to type in a POSIX shell, in a folder that holds the files. */
  String commandLine() {
    List<String> words = new ArrayList<>(List.of("isochor", command()));
    words.addAll(arguments);
    options.forEach(
        (name, values) -> {
          words.add("--" + name);
          words.addAll(values);
        });
    return words.stream().map(CommandRequest::quoted).collect(Collectors.joining(" "));
  }

  private void check() {
    if (!FORMATS.containsAll(values("format")) || values("format").isEmpty()) {
      throw new Refusal(BAD_REQUEST_400, "format is json or csv");
    }
    if (words().stream().mapToLong(word -> word.length() + 1).sum() > MAX_LINE_LENGTH) {
      throw new Refusal(
          PAYLOAD_TOO_LARGE_413,
          "The options and arguments are longer than the limit of "
              + MAX_LINE_LENGTH
              + " characters");
    }
    if (arguments.stream().anyMatch(word -> word.startsWith("-"))) {
      throw new Refusal(
          BAD_REQUEST_400, "An argument cannot start with a dash: give an option as a key");
    }
  }

  private static void addOption(Map<String, List<String>> options, String key, JsonNode value) {
    if (!OPTIONS.contains(key)) {
      throw new Refusal(
          BAD_REQUEST_400, new UnknownNameException("key", key, OPTIONS).getMessage());
    }
    if (value.isBoolean()) {
      if (value.booleanValue()) {
        options.put(key, List.of());
      }
      return;
    }
    List<String> values = texts(key, value);
    if (key.equals("columns") && value.isArray()) {
      values = values.stream().map(each -> each.contains(",") ? '"' + each + '"' : each).toList();
    }
    if (!values.isEmpty()) {
      // Every other option that takes several values takes them with commas.
      options.put(key, key.equals("data") ? values : List.of(String.join(",", values)));
    }
  }

  private static List<String> texts(String key, JsonNode value) {
    if (value.isMissingNode() || value.isNull() || "".equals(value.textValue())) {
      return List.of();
    }
    List<String> texts = new ArrayList<>();
    for (JsonNode item : value.isArray() ? value : List.of(value)) {
      if (!item.isTextual() && !item.isNumber()) {
        throw new Refusal(BAD_REQUEST_400, key + " takes text, a number, or a list of them");
      }
      texts.add(item.asText());
    }
    return texts;
  }

  private static JsonNode object(byte[] body) {
    try {
      JsonNode json = Answer.JSON.readTree(body);
      if (!json.isObject() && !json.isMissingNode()) {
        throw new Refusal(BAD_REQUEST_400, "The request must be a JSON object");
      }
      return json;
    } catch (JsonProcessingException e) {
      throw new Refusal(BAD_REQUEST_400, "The request is not JSON: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new Refusal(BAD_REQUEST_400, "The request is not UTF-8: " + e.getMessage());
    }
  }

  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
