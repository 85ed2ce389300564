package org.negdsd.internal.run;

import java.util.ServiceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.spi.SLF4JServiceProvider;

/** Loggers that stay silent without a back end, where SLF4J itself would print a warning. */
public final class Logs {
  private Logs() {}

  public static Logger of(Class<?> owner) {
    boolean hasBackEnd =
        System.getProperty("slf4j.provider") != null
            || ServiceLoader.load(SLF4JServiceProvider.class).stream().findAny().isPresent();
    return hasBackEnd ? LoggerFactory.getLogger(owner) : NOPLogger.NOP_LOGGER;
  }
}
