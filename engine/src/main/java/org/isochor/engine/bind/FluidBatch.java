package org.isochor.engine.bind;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.surface.Availability;

/** A batch of a pure fluid, whose workers allocate nothing for a point. */
final class FluidBatch extends ArrayBatch {
  private final BoundModel owner;

  /** Workers between calls, kept for their memory. */
  private final Queue<BatchWorker> idle = new ConcurrentLinkedQueue<>();

  FluidBatch(BoundModel owner, InputPair pair, List<Property> wanted, boolean parallel) {
    super(pair, wanted, parallel);
    this.owner = owner;
    for (Property property : wanted) {
      String lack =
          Availability.whyUnavailable(
              owner.equation, property, !Double.isNaN(owner.offset().anchorTemperature()));
      if (lack != null) {
        throw new UnavailableException(property.key() + " is absent: " + lack, Map.of());
      }
    }
  }

  @Override
  public Batch sequential() {
    return new FluidBatch(owner, pair, wanted, false);
  }

  @Override
  public Batch withComposition(double[]... amounts) {
    throw new InvalidInputException(
        "Only a mixture takes a composition, and " + owner.fluid().name() + " is a pure fluid");
  }

  @Override
  int pointsWorthAThread() {
    return BatchWorker.pointsWorthAThread(pair, wanted);
  }

  @Override
  void fill(double[] firsts, double[] seconds, int from, int to, BatchOutput output) {
    BatchWorker worker = idle.poll();
    if (worker == null) {
      worker = new BatchWorker(owner, pair, wanted);
    }
    worker.fill(firsts, seconds, from, to, output);
    idle.add(worker);
  }

  @Override
  State state(int index, double first, double second) {
    return owner.state(pair.first, first, pair.second, second, pair.branch);
  }

  /** The vectorised loops for Z never learn the phase, which costs many times as much. */
  @Override
  byte[] phases(double[] firsts, double[] seconds, byte[] written, Set<Integer> failed) {
    if (!BatchWorker.needsOnlyZ(pair, wanted)) {
      return written;
    }
    byte[] phases = new byte[firsts.length];
    new FluidBatch(owner, pair, List.of(), parallel)
        .run(firsts, seconds, new BatchOutput(new double[0][], phases));
    failed.forEach(index -> phases[index] = BatchOutput.FAILED);
    return phases;
  }
}
