package org.isochor.app.report;

import java.util.List;

/**
 * Markup. The only way into it is through text, which is escaped, so that nothing from a user's
 * file can become a tag. Tag and attribute names are the program's own.
 */
final class Html {
  private final String tag;
  private final StringBuilder attributes = new StringBuilder();
  private final StringBuilder content = new StringBuilder();

  private Html(String tag) {
    this.tag = tag;
  }

  /** Starts an element named as in CSS, such as "td.number". */
  static Html of(String selector) {
    String[] parts = selector.split("\\.", 2);
    Html element = new Html(parts[0]);
    return parts.length == 1 ? element : element.set("class", parts[1].replace('.', ' '));
  }

  static Html of(String selector, String text) {
    return of(selector).text(text);
  }

  /** Starts a run of elements with nothing round them. */
  static Html group() {
    return new Html("");
  }

  /** Returns a list of the given items, or nothing if there are none. */
  static Html list(String selector, List<String> items) {
    return items.isEmpty()
        ? group()
        : of(selector).add(items.stream().map(item -> of("li", item)).toList());
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  Html set(String attribute, String value) {
    attributes.append(' ').append(attribute).append("=\"").append(escape(value)).append('"');
    return this;
  }

  Html text(String text) {
    content.append(escape(text));
    return this;
  }

  Html add(Html... children) {
    return add(List.of(children));
  }

  Html add(List<Html> children) {
    children.forEach(content::append);
    return this;
  }

  @Override
  public String toString() {
    return tag.isEmpty()
        ? content.toString()
        : "<" + tag + attributes + ">" + content + "</" + tag + ">";
  }
}
