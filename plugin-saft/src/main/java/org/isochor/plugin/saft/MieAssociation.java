package org.isochor.plugin.saft;

import static org.isochor.api.expr.Expr.ifPositive;
import static org.isochor.api.expr.Expr.ln;
import static org.isochor.api.expr.Expr.sqrt;
import static org.isochor.api.expr.Terms.polynomial;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.HardSpheres;
import org.isochor.api.model.Association;
import org.isochor.api.model.Model;

/**
 * The two published forms of SAFT-VR Mie's bonding volume: Lafitte's of 2013, from the range rc_AB
 * of a site, and Dufal's of 2015, from the volume K_AB. A fluid has the one that it has a value
 * for.
 */
final class MieAssociation {
  private static final Expr ZERO = Expr.of(0);

  /** The distance of a site from the centre of its segment, over sigma. */
  private static final double RD = 0.4;

  /** A thousand times a small molecule, in m3. A greater value was given without its unit. */
  private static final double MAX_VOLUME = 1e-25;

  private final Expr rc;
  private final Expr k;
  private final Expr pairRc;
  private final Expr pairK;
  private final Association sites;

  MieAssociation(Model.Builder model) {
    rc =
        model.parameter(
            Association.parameter("rc_AB", "1", "range of a site over sigma, in Lafitte's form")
                .byDefault(0));
    k =
        model.parameter(
            Association.parameter("K_AB", "m3", "bonding volume, in Dufal's form")
                .between(0, MAX_VOLUME)
                .byDefault(0));
    pairRc =
        model.binaryParameter(
            Association.parameter("rc_AB_ij", "1", "the pair's range of a site, if above 0"));
    pairK =
        model.binaryParameter(
            Association.parameter("K_AB_ij", "m3", "the pair's bonding volume, if above 0")
                .between(0, MAX_VOLUME));
    sites = new Association(model, rc.plus(k));
  }

  /**
   * Dufal's polynomial runs away above T* = 10. Without it, the diameter's quadrature is the limit.
   */
  Expr greatestReducedTemperature() {
    return ifPositive(k, Expr.of(10), Expr.of(1000));
  }

  Expr ofPureFluid(MiePotential mie, Expr d, Expr eta, Expr rhoStar) {
    Expr g = HardSpheres.contactValueLessOne(eta).plus(1);
    return ifPositive(
        rc,
        sites.ofPureFluid(g.times(lafitte(rc, mie.sigma(), d))),
        sites.ofPureFluid(dufal(k, mie.epsilon(), rhoStar)));
  }

  Expr ofMixture(Segments segments) {
    return sites.ofMixture(
        (first, second) -> sqrt(first).times(sqrt(second)),
        (i, j) -> bondingVolume(segments, i, j));
  }

  private Expr bondingVolume(Segments segments, Component i, Component j) {
    Expr sigma = segments.own().sigma();
    Expr meanRc =
        i.of(rc.times(sigma)).plus(j.of(rc.times(sigma))).over(i.of(sigma).plus(j.of(sigma)));
    Expr meanK = i.of(k.pow(1.0 / 3)).plus(j.of(k.pow(1.0 / 3))).over(2).pow(3);
    Expr rcIj = sites.crossVolume(i, j, pairRc, ifBoth(i.of(rc), j.of(rc), meanRc));
    Expr kIj = sites.crossVolume(i, j, pairK, ifBoth(i.of(k), j.of(k), meanK));
    return ifPositive(
        rcIj.plus(kIj), inEitherForm(segments, i, j, rcIj, kIj), betweenForms(segments, i, j));
  }

  private static Expr inEitherForm(Segments segments, Component i, Component j, Expr rc, Expr k) {
    MiePotential mie = segments.potential(i, j);
    Expr g = segments.spheres().contactValueLessOne(i, j).plus(1);
    return ifPositive(
        rc,
        g.times(lafitte(rc, mie.sigma(), segments.diameter(i, j))),
        dufal(k, mie.epsilon(), segments.reducedDensity()));
  }

  /** No paper joins the two forms, so such a pair has the geometric mean of its own two volumes. */
  private Expr betweenForms(Segments segments, Component i, Component j) {
    Expr both = ifBoth(i.of(rc.plus(k)), j.of(rc.plus(k)), Expr.of(1));
    return sites
        .crossVolume(i, j, pairRc, both)
        .times(rootOfOwnVolume(segments, i).times(rootOfOwnVolume(segments, j)));
  }

  private Expr rootOfOwnVolume(Segments segments, Component i) {
    Expr own = inEitherForm(segments, i, i, i.of(rc), i.of(k));
    return ifPositive(own, sqrt(own), ZERO);
  }

  private static Expr ifBoth(Expr first, Expr second, Expr value) {
    return ifPositive(first.times(second), value, ZERO);
  }

  /** Returns N_A K for square-well sites, which bond only if they can reach each other. */
  private static Expr lafitte(Expr rcOverSigma, Expr sigma, Expr diameter) {
    Expr r = rcOverSigma;
    Expr d = diameter.over(sigma);
    Expr reach = r.plus(2 * RD);
    Expr logarithmic = ln(reach.over(d)).times(polynomial(r, -24 * RD * RD * RD, 0, 18 * RD, 6));
    Expr quadratic =
        polynomial(r, 22 * RD * RD, -5 * RD, -8).plus(d.times(d.plus(r).minus(7 * RD)));
    Expr volume =
        d.pow(2)
            .times(4 * Math.PI / (72 * RD * RD))
            .times(logarithmic.plus(reach.minus(d).times(quadratic)));
    return ifPositive(reach.minus(d), volume, ZERO).times(Expr.N_A.times(sigma.pow(3)));
  }

  /** Returns N_A K I, with the kernel I of the Lennard-Jones fluid. */
  private static Expr dufal(Expr volume, Expr epsilon, Expr rhoStar) {
    Expr t = Expr.T.over(epsilon);
    List<Expr> coefficients = new ArrayList<>();
    for (double[] row : MieConstants.KERNEL) {
      coefficients.add(polynomial(t, row));
    }
    Expr kernel = polynomial(rhoStar, coefficients);
    // It turns negative above rho* = 1.25, where the sites would then have no solution.
    return Expr.N_A.times(volume).times(ifPositive(kernel, kernel, ZERO));
  }
}
