package org.isochor.api;

import java.util.List;
import java.util.Optional;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Reproduction;

/** A plugin that the engine loaded. Implemented by the engine alone. */
public interface PluginInfo {
  Provider provider();

  /** Returns the API version that the plugin needs, such as "1.0". */
  String requiredApi();

  List<ModelChoice> models();

  List<Analysis> analyses();

  /** Recomputes the plugin's paper, if it has one. */
  Optional<Reproduction> reproduce();
}
