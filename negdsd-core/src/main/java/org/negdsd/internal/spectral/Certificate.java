package org.negdsd.internal.spectral;

import java.util.Optional;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.linear.Cholesky;
import org.negdsd.internal.linear.Pattern;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;

/** A proved bound on a form's density, and what else follows from its proof. */
public final class Certificate {
  private final MatrixForm form;
  private final Cholesky factor;

  /** The bound, in the form's units. */
  private final double top;

  private Certificate(MatrixForm form, Cholesky factor, double top) {
    this.form = form;
    this.factor = factor;
    this.top = top;
  }

  /**
   * Tries to prove that a majorant's form is at most about {@code guess} · Σ mass · x². It factors
   * twice the difference, so that no pair's term has to be halved.
   */
  static Optional<Certificate> of(MatrixForm form, double[] majorant, double guess, Budget budget) {
    Pattern pattern = form.pattern;
    double[][] lower = new double[pattern.size][];
    for (int u = 0; u < pattern.size; u++) {
      lower[u] = new double[u + 1];
      lower[u][u] = -2 * Up.add(Up.multiply(-guess, form.mass[u]), majorant[pattern.own(u)]);
      for (int i = pattern.start[u]; i < pattern.start[u + 1] && pattern.neighbor[i] < u; i++) {
        lower[u][pattern.neighbor[i]] = -majorant[pattern.pair[i]];
      }
    }
    return Cholesky.of(lower, budget)
        .map(factor -> new Certificate(form, factor, Up.add(guess, factor.error() / 2)));
  }

  /** No allowed set is denser than this, in the function's units. */
  public double bound() {
    return Up.multiply(top, Math.scalb(1.0, form.exponent));
  }

  /**
   * For each vertex of the function, what all sets that beat the price agree on. Empty if there is
   * no such set.
   */
  public Optional<byte[]> implied(long price, Budget budget) {
    double slack = Up.add(top, form.scaled(-price));
    if (slack <= 0) {
      return Optional.empty();
    }
    // A better set S has |Lᵀx|² ≤ 2 · slack · |S|, and so (aᵀx)² ≤ spread · |L⁻¹a|² · |S|.
    double root = Up.add(Math.nextUp(Math.sqrt(2 * slack)), factor.drift());
    double spread = Up.multiply(root, root);
    // With the masses as a, that bounds the size itself.
    double size =
        Math.min(
            form.greatestSize(),
            Math.floor(Up.multiply(spread, factor.inverseForm(form.mass, budget))));
    if (size < Math.max(form.sizes.min(), form.function.fixed)) {
      return Optional.empty();
    }
    double reach = Up.multiply(spread, size);
    double[] alone = new double[form.pattern.size];
    double[] lessAnchor = new double[form.pattern.size];
    factor.inverseForms(alone, lessAnchor, budget);
    byte[] implied = new byte[form.function.size];
    for (int v = 0; v < implied.length; v++) {
      boolean out = Up.multiply(reach, alone[v]) < 1;
      boolean in = form.anchor >= 0 && Up.multiply(reach, lessAnchor[v]) < 1;
      if (out && in) {
        return Optional.empty();
      }
      implied[v] = out ? Quadratic.OUT : in ? Quadratic.IN : Quadratic.FREE;
    }
    return Optional.of(implied);
  }
}
