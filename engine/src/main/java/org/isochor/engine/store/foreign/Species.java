package org.isochor.engine.store.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A substance as a file lists it. Compared by identity. */
final class Species {
  /** The first is the file's main name for it. */
  final List<String> names;

  final Entry entry = new Entry();
  Optional<String> cas = Optional.empty();

  Species(List<String> names) {
    this.names = new ArrayList<>(names);
  }

  String name() {
    return names.get(0);
  }
}
