package org.isochor.engine.data.thermoml;

import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.XmlCursor.Element;

/** Reads the numbers of a report, and fails by the line of an element. */
final class Elements {
  private Elements() {}

  static double number(Element holder, String name) {
    Element element = holder.find(name).orElseThrow(() -> refusal(holder, name + " is missing"));
    // XML Schema's numbers have a decimal point and no grouping.
    double value = element.text().contains(",") ? Double.NaN : Numerals.parse(element.text(), '.');
    if (!Double.isFinite(value)) {
      throw refusal(element, name + " " + Messages.quoted(element.text()) + " is not a number");
    }
    return value;
  }

  static InvalidInputException refusal(Element element, String cause) {
    return new InvalidInputException("line " + element.line() + ": " + cause);
  }
}
