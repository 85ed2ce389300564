package org.negdsd.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** With {@code -Dthinning=N}, runs one try in N, as a plain build and the mutation tests do. */
public final class FewerTries implements AroundPropertyHook {
  private static final int THINNING = Integer.getInteger("thinning", 1);

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    context
        .attributes()
        .tries()
        .ifPresent(tries -> context.attributes().setTries(Math.max(1, tries / THINNING)));
    return property.execute();
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }
}
