package org.negdsd.testing;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;

/** Seeds without jqwik's taste for small numbers, which would repeat the same few graphs. */
public final class Seeds implements ArbitrarySupplier<Long> {
  @Override
  public Arbitrary<Long> get() {
    return Arbitraries.randomValue(random -> random.nextLong() >>> 1);
  }
}
