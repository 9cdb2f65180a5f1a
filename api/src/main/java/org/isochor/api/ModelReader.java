package org.isochor.api;

import java.util.Optional;
import org.isochor.api.model.Model;

/** Makes a model from a JSON file in some other program's format. */
public interface ModelReader {
  /** Returns the format's name, for messages. */
  String format();

  /**
   * Returns the model, or nothing if the document is in another format.
   *
   * @param json the file as the engine parsed it, within its limits: nested {@code Map}, {@code
   *     List}, {@code Double}, {@code String} and {@code Boolean}, with null members left out
   */
  Optional<Model> read(Object json);
}
