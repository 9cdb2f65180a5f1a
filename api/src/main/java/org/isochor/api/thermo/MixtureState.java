package org.isochor.api.thermo;

import java.util.List;

/**
 * A state of a mixture. Its own properties are those of all its phases together; its quality is the
 * vapour's share of the amount of substance. Implemented by the engine alone.
 *
 * @since 1.1
 */
public interface MixtureState extends State {
  /**
   * Returns one to four phases, by rising molar density. At a bubble or dew point the incipient
   * phase is among them, with a fraction of zero.
   */
  List<MixturePhase> phases();
}
