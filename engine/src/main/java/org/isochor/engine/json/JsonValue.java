package org.isochor.engine.json;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;

/** A place in a parsed document. Whatever is missing there, or of the wrong kind, is named. */
public final class JsonValue {
  private final String document;
  private final String path;
  private final Object value;

  private JsonValue(String document, String path, Object value) {
    this.document = document;
    this.path = path;
    this.value = value;
  }

  /** Returns the root of what {@link Json#parse} gave. */
  public static JsonValue root(String document, Object value) {
    return new JsonValue(document, "", value);
  }

  public JsonValue get(String key) {
    return find(key).orElseThrow(() -> error("\"" + key + "\" is missing"));
  }

  public Optional<JsonValue> find(String key) {
    return Optional.ofNullable(object().get(key))
        .map(member -> new JsonValue(document, path.isEmpty() ? key : path + "." + key, member));
  }

  public List<String> keys() {
    return object().keySet().stream().map(Object::toString).toList();
  }

  /** Refuses any other key, so that a misspelt one is not silently ignored. */
  public void allowOnly(Collection<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw error(new UnknownNameException("key", key, known).getMessage());
      }
    }
  }

  public List<JsonValue> elements() {
    if (!(value instanceof List<?> list)) {
      throw error("expected an array");
    }
    List<JsonValue> elements = new ArrayList<>();
    for (Object element : list) {
      elements.add(new JsonValue(document, path + "[" + elements.size() + "]", element));
    }
    return elements;
  }

  public boolean isObject() {
    return value instanceof Map;
  }

  public boolean isNumber() {
    return value instanceof Double;
  }

  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw error("expected text in quotes");
  }

  public double number() {
    if (value instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw error("expected a finite number");
  }

  public boolean truth() {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw error("expected true or false");
  }

  /** Runs a step that uses this value, and adds the place to its complaint. */
  public <T> T explain(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw e.getMessage().startsWith(document) ? e : error(e.getMessage());
    }
  }

  public InvalidInputException error(String problem) {
    return new InvalidInputException(
        document + (path.isEmpty() ? "" : ", at " + path) + ": " + problem);
  }

  private Map<?, ?> object() {
    if (value instanceof Map<?, ?> members) {
      return members;
    }
    throw error("expected an object");
  }
}
