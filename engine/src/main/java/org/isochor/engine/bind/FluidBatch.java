package org.isochor.engine.bind;

import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.State;

/** A batch of a pure fluid, whose workers allocate nothing for a point. */
final class FluidBatch extends ArrayBatch {
  final BoundModel owner;

  /** Workers between calls, kept for their memory. */
  private final Queue<BatchWorker> idle = new ConcurrentLinkedQueue<>();

  FluidBatch(BoundModel owner, BatchRequest request, boolean parallel) {
    super(request, parallel);
    this.owner = owner;
    boolean anchored = !wanted.isEmpty() && !Double.isNaN(owner.offset().anchorTemperature());
    wanted.forEach(variable -> Variables.requireAvailable(owner, variable, anchored));
  }

  @Override
  public FluidBatch sequential() {
    return new FluidBatch(owner, request, false);
  }

  @Override
  public Batch tabulated(double tolerance) {
    return TableBatch.of(this, tolerance);
  }

  @Override
  public Batch withComposition(double[]... amounts) {
    throw new InvalidInputException(
        "Only a mixture takes a composition, and " + owner.fluid().name() + " is a pure fluid");
  }

  @Override
  int pointsWorthAThread() {
    return BatchWorker.pointsWorthAThread(request);
  }

  @Override
  void fill(double[] firsts, double[] seconds, int from, int to, BatchOutput output) {
    BatchWorker worker = borrowWorker();
    worker.fill(firsts, seconds, from, to, output);
    returnWorker(worker);
  }

  BatchWorker borrowWorker() {
    BatchWorker worker = idle.poll();
    return worker != null ? worker : new BatchWorker(owner, request);
  }

  void returnWorker(BatchWorker worker) {
    idle.add(worker);
  }

  @Override
  State state(int index, double first, double second) {
    return owner.state(request.first, first, request.second, second, pair.branch);
  }

  /** The vectorised loops for Z never learn the phase, which costs many times as much. */
  @Override
  byte[] phases(double[] firsts, double[] seconds, byte[] written, Set<Integer> failed) {
    return BatchWorker.needsOnlyZ(request) ? solvePhases(firsts, seconds, failed) : written;
  }

  byte[] solvePhases(double[] firsts, double[] seconds, Set<Integer> failed) {
    byte[] phases = new byte[firsts.length];
    BatchRequest onlyPhases =
        new BatchRequest(owner.fluid(), request.first, request.second, pair.branch, List.of());
    new FluidBatch(owner, onlyPhases, parallel)
        .run(firsts, seconds, new BatchOutput(new double[0][], phases));
    failed.forEach(index -> phases[index] = BatchOutput.FAILED);
    return phases;
  }
}
