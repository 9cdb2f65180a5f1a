package org.isochor.engine.data.io;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.isochor.api.error.InvalidInputException;

/**
 * Walks XML in bounded memory. A document type declaration is refused, so no entity is ever
 * expanded and nothing outside the file is ever opened.
 */
public final class XmlCursor {
  /** A small element, read whole. */
  public record Element(String name, String text, List<Element> children, int line) {
    public List<Element> all(String wanted) {
      return children.stream().filter(child -> child.name.equals(wanted)).toList();
    }

    /** Returns the first element of that name at any depth. */
    public Optional<Element> find(String wanted) {
      for (Element child : children) {
        Optional<Element> found =
            child.name.equals(wanted) ? Optional.of(child) : child.find(wanted);
        if (found.isPresent()) {
          return found;
        }
      }
      return Optional.empty();
    }

    /** Returns the text of the first element of that name; empty if there is none. */
    public String text(String wanted) {
      return find(wanted).map(Element::text).orElse("");
    }
  }

  private static final String DOCTYPE = "<!DOCTYPE";
  private static final int MAX_NAMES = 5000;
  private static final int MAX_ELEMENTS_AT_ONCE = 10_000;
  private static final int MAX_TOKEN_LENGTH = 1_000_000;

  private final XMLStreamReader parser;
  private final Set<String> names = new HashSet<>();
  private int depth;
  private int tokenLength;
  private int elementsHeld;

  public XmlCursor(Reader text) {
    // Not newFactory(): the workbook library registers a parser of its own.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    try {
      parser = factory.createXMLStreamReader(new Guarded(text));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /**
   * Moves to the next element that starts at a depth, the root's being 1; false if its parent ends.
   */
  public boolean nextAt(int wanted) {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT && depth == wanted) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT
          || (event == XMLStreamConstants.END_ELEMENT && depth < wanted - 1)) {
        return false;
      }
    }
  }

  /** Moves to the next element at any depth; false at the end of the document. */
  public boolean nextElement() {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_DOCUMENT) {
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  public String name() {
    return parser.getLocalName();
  }

  public String attribute(String name) {
    return Objects.requireNonNullElse(parser.getAttributeValue(null, name), "");
  }

  /** Returns the depth of the element that has just started, the root's being 1. */
  public int depth() {
    return depth;
  }

  /** Reads the text of the element that has just started, with the space around it. */
  public String untrimmedText() {
    StringBuilder text = new StringBuilder();
    for (int inside = depth; depth >= inside; ) {
      if (next() == XMLStreamConstants.CHARACTERS && text.length() <= MAX_TOKEN_LENGTH) {
        text.append(parser.getText());
      }
    }
    return text.toString();
  }

  public int line() {
    return parser.getLocation().getLineNumber();
  }

  /** Reads the element that has just started. */
  public Element element() {
    elementsHeld = 0;
    return subtree();
  }

  private Element subtree() {
    if (++elementsHeld > MAX_ELEMENTS_AT_ONCE) {
      throw refusal("one record has more elements than the limit of " + MAX_ELEMENTS_AT_ONCE);
    }
    String name = name();
    int line = line();
    StringBuilder text = new StringBuilder();
    List<Element> children = new ArrayList<>();
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(subtree());
      } else if (event == XMLStreamConstants.CHARACTERS && text.length() <= MAX_TOKEN_LENGTH) {
        text.append(parser.getText());
      }
    }
    return new Element(name, Whitespace.trim(text.toString()), children, line);
  }

  private int next() {
    tokenLength = 0;
    int event;
    try {
      event = parser.next();
    } catch (XMLStreamException | MissingResourceException e) {
      throw malformed(e);
    }
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> started();
      case XMLStreamConstants.END_ELEMENT -> depth--;
      case XMLStreamConstants.PROCESSING_INSTRUCTION -> remember(parser.getPITarget());
      default -> {}
    }
    return event;
  }

  private void started() {
    if (++depth > Limits.MAX_XML_DEPTH) {
      throw refusal("its elements are nested deeper than the limit of " + Limits.MAX_XML_DEPTH);
    }
    String prefix = parser.getPrefix();
    remember(prefix == null || prefix.isEmpty() ? name() : prefix + ":" + name());
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      remember(parser.getAttributePrefix(i) + ":" + parser.getAttributeLocalName(i));
    }
    for (int i = 0; i < parser.getNamespaceCount(); i++) {
      remember(parser.getNamespacePrefix(i) + "=" + parser.getNamespaceURI(i));
    }
  }

  /** Parsers keep every name that they meet. */
  private void remember(String name) {
    if (names.add(name) && names.size() > MAX_NAMES) {
      throw refusal("it has more different XML names than the limit of " + MAX_NAMES);
    }
  }

  private InvalidInputException refusal(String cause) {
    return new InvalidInputException("line " + line() + ": " + cause);
  }

  private static InvalidInputException malformed(Exception e) {
    String message = String.valueOf(e.getMessage());
    int start = message.indexOf("Message: ");
    String cause = start < 0 ? message : message.substring(start + "Message: ".length());
    String line =
        e instanceof XMLStreamException located && located.getLocation() != null
            ? "line " + located.getLocation().getLineNumber() + ": "
            : "";
    return new InvalidInputException(
        line
            + "the XML is damaged: "
            + Messages.printable(cause.substring(0, Math.min(200, cause.length()))),
        e);
  }

  /** Stops the parser before it sees a DOCTYPE, or has gathered a huge text, tag or comment. */
  private final class Guarded extends Reader {
    private final Reader text;
    private int matched;

    Guarded(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int read = text.read(buffer, offset, length);
      tokenLength += Math.max(read, 0);
      if (tokenLength > MAX_TOKEN_LENGTH) {
        throw new InvalidInputException(
            "one XML text or tag is longer than the limit of " + MAX_TOKEN_LENGTH + " characters");
      }
      for (int i = offset; i < offset + read; i++) {
        boolean continues = Character.toUpperCase(buffer[i]) == DOCTYPE.charAt(matched);
        matched = continues ? matched + 1 : buffer[i] == '<' ? 1 : 0;
        if (matched == DOCTYPE.length()) {
          throw new InvalidInputException(
              "it has a DOCTYPE, which is never read. Remove it; or if this is a web page, copy its"
                  + " table into a text file");
        }
      }
      return read;
    }

    @Override
    public void close() {}
  }
}
