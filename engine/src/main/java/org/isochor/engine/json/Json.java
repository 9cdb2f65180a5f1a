package org.isochor.engine.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** JSON as nested {@code Map}, {@code List}, {@code Double}, {@code String} and {@code Boolean}. */
public final class Json {
  private static final int DEEPEST = 64;
  private static final int MAX_VALUES = 1_000_000;

  /** The parts of Jackson's messages that speak of its own classes and settings. */
  private static final String FOR_PROGRAMMERS =
      "(?s) \\([^(]*(\\[Source|Feature).*|: enable `.*|, from `[^`]*`";

  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonParser parser;
  private int values;

  private Json(JsonParser parser) {
    this.parser = parser;
  }

  /** Parses a document. A null member is left out, and a null element is NaN. */
  public static Object parse(String name, String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      Object document = parser.nextToken() == null ? null : new Json(parser).value(1);
      if (document == null) {
        throw new JsonParseException(parser, "the document is empty");
      }
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more text follows the end of the document");
      }
      return document;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String where = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
      String cause = String.valueOf(e.getOriginalMessage()).replaceAll(FOR_PROGRAMMERS, "");
      throw new InvalidInputException(name + where + ": cannot be read as JSON: " + cause, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a document, indented, with numbers that read back to the same bits. */
  public static String format(Object document) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      Separators separators =
          Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(out, document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private @Nullable Object value(int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new JsonParseException(parser, "it is nested more than " + DEEPEST + " deep");
    }
    if (++values > MAX_VALUES) {
      throw new JsonParseException(parser, "it has more than " + MAX_VALUES + " values");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> members(depth);
      case START_ARRAY -> elements(depth);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Double.valueOf(parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private Map<String, Object> members(int depth) throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      Object member = value(depth + 1);
      Object earlier = member == null ? null : members.put(key, member);
      if (earlier != null && !earlier.equals(member)) {
        throw new JsonParseException(
            parser, "\"" + key + "\" stands twice in one object, with different values");
      }
    }
    return members;
  }

  private List<Object> elements(int depth) throws IOException {
    List<Object> elements = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Object element = value(depth + 1);
      // Leaving a null out would shift the later elements against those of a parallel array.
      elements.add(element == null ? Double.valueOf(Double.NaN) : element);
    }
    return elements;
  }

  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        out.writeFieldName(member.getKey().toString());
        write(out, member.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> elements) {
      out.writeStartArray();
      for (Object element : elements) {
        write(out, element);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }
}
