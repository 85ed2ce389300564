package org.negdsd.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.slf4j.ILoggerFactory;
import org.slf4j.event.EventRecordingLogger;
import org.slf4j.event.Level;
import org.slf4j.event.SubstituteLoggingEvent;
import org.slf4j.helpers.NOP_FallbackServiceProvider;
import org.slf4j.helpers.SubstituteLogger;

/** A program that never looks at the report still hears of a doubt. */
public class LoggingTest {
  private static final Queue<SubstituteLoggingEvent> EVENTS = new ArrayDeque<>();

  /** Keeps what is logged. */
  public static final class Recorder extends NOP_FallbackServiceProvider {
    @Override
    public ILoggerFactory getLoggerFactory() {
      return name -> new EventRecordingLogger(new SubstituteLogger(name, EVENTS, false), EVENTS);
    }
  }

  @Test
  void logsEachWarning() throws IOException {
    System.setProperty("slf4j.provider", Recorder.class.getName());
    try {
      EdgeTableTest.table("from,to\na,b\n").readSigned();
      assertThat(EVENTS).isEmpty();
      List<String> warnings =
          EdgeTableTest.table("from,to\na,NA\n").loadSigned().report().warnings();
      assertThat(EVENTS)
          .singleElement()
          .satisfies(
              event -> {
                assertThat(event.getLevel()).isEqualTo(Level.WARN);
                assertThat(event.getArguments()).containsExactly("test.txt", warnings.get(0));
              });
    } finally {
      System.clearProperty("slf4j.provider");
    }
  }
}
