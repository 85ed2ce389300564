package org.negdsd.internal.run;

import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;

/**
 * Loggers that stay silent without a back end, where SLF4J itself would print a warning. The host
 * decides between SLF4J 1.7 and 2, so classes that only one of them has are named by text.
 */
public final class Logs {
  private Logs() {}

  public static Logger of(Class<?> owner) {
    return hasBackEnd() ? LoggerFactory.getLogger(owner) : NOPLogger.NOP_LOGGER;
  }

  /** Looks where each version of SLF4J does. */
  private static boolean hasBackEnd() {
    Optional<Class<?>> provider = find("org.slf4j.spi.SLF4JServiceProvider");
    if (provider.isEmpty()) {
      return find("org.slf4j.impl.StaticLoggerBinder").isPresent();
    }
    try {
      return System.getProperty("slf4j.provider") != null
          || ServiceLoader.load(provider.get(), LoggerFactory.class.getClassLoader()).stream()
              .findAny()
              .isPresent();
    } catch (ServiceConfigurationError broken) {
      // SLF4J reports that, and goes on.
      return true;
    }
  }

  private static Optional<Class<?>> find(String name) {
    try {
      return Optional.of(Class.forName(name, false, LoggerFactory.class.getClassLoader()));
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      return Optional.empty();
    }
  }
}
