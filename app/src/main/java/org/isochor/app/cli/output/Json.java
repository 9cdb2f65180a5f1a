package org.isochor.app.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON object whose members keep their order. Empty optionals are written as null. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  public Json with(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  /** Adds a member within nested objects, which are made as needed. An empty path adds none. */
  Json with(List<String> path, @Nullable Object value) {
    if (path.size() <= 1) {
      return path.isEmpty() ? this : with(path.get(0), value);
    }
    Json inner = members.get(path.get(0)) instanceof Json known ? known : new Json();
    return with(path.get(0), inner.with(path.subList(1, path.size()), value));
  }

  /** Adds a member for each key, with the value in the same place. */
  public Json withAll(List<String> keys, List<?> values) {
    for (int i = 0; i < keys.size(); i++) {
      with(keys.get(i), values.get(i));
    }
    return this;
  }

  /** Prints an object, a map or a list, indented. A stream in it is printed as it comes. */
  public static void print(Object document, Terminal terminal) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    try (JsonGenerator json = generator(new TerminalWriter(terminal))) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      write(json, document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    terminal.print("\n");
  }

  static JsonGenerator generator(Writer text) throws IOException {
    return FACTORY.createGenerator(text);
  }

  static void write(JsonGenerator json, @Nullable Object item) throws IOException {
    Object value = unwrapped(item);
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Double number) {
      json.writeNumber(number);
    } else if (value instanceof Number) {
      json.writeNumber(value.toString());
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof Json object) {
      write(json, object.members);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        json.writeFieldName(String.valueOf(member.getKey()));
        write(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> list) {
      write(json, list.stream());
    } else if (value instanceof Stream<?> stream) {
      json.writeStartArray();
      for (Iterator<?> elements = stream.iterator(); elements.hasNext(); ) {
        write(json, elements.next());
      }
      json.writeEndArray();
    } else {
      json.writeString(value.toString());
    }
  }

  /** Returns what an optional holds; null for an empty one, and for a number that is not finite. */
  static @Nullable Object unwrapped(@Nullable Object item) {
    if (item instanceof Double number) {
      return Double.isFinite(number) ? number : null;
    }
    if (item instanceof OptionalDouble optional) {
      return optional.isPresent() ? unwrapped(optional.getAsDouble()) : null;
    }
    return item instanceof Optional<?> optional ? unwrapped(optional.orElse(null)) : item;
  }

  private static final class TerminalWriter extends Writer {
    private final Terminal terminal;

    TerminalWriter(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public void write(char[] text, int start, int length) {
      terminal.print(new String(text, start, length));
    }

    // The terminal outlives a document, and is flushed by its owner.
    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
