package org.negdsd.io;

import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.testing.Hosts;

/** Reading and building on the threads, streams and callbacks of someone else's program. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HostedReadingTest {
  private static final int ROWS = 300_000;
  private static final String TEXT =
      IntStream.range(0, ROWS)
          .mapToObj(i -> "v" + i % 1009 + ",w" + i % 997 + "," + (i % 7 - 2) + "\n")
          .collect(Collectors.joining("", "source,target,weight\n", ""));

  private interface OnRead {
    void accept(int bytesLeft) throws IOException;
  }

  private static EdgeTable table(String text, OnRead onRead) {
    InputStream stream =
        new FilterInputStream(new ByteArrayInputStream(text.getBytes(UTF_8))) {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            onRead.accept(available());
            return super.read(into, offset, length);
          }
        };
    return EdgeTable.from(stream, "upload.csv").threads(4).blockBytes(1 << 14);
  }

  private static List<String> edges(SignedGraph<String> graph) {
    List<String> edges = new ArrayList<>(graph.vertices());
    graph.forEachEdge((u, v, weight) -> edges.add(u + " " + v + " " + weight));
    return edges;
  }

  @ParameterizedTest
  @MethodSource("org.negdsd.testing.Hosts#executors")
  void anyExecutorGivesTheSameGraphAndOnlyTheCallerReads(Executor executor) throws IOException {
    Set<Thread> readers = ConcurrentHashMap.newKeySet();
    AtomicInteger asked = new AtomicInteger();
    SignedGraph<String> graph =
        table(TEXT, left -> readers.add(Thread.currentThread()))
            .executor(
                task -> {
                  asked.incrementAndGet();
                  executor.execute(task);
                })
            .onProgress(rows -> assertThat(Hosts.ownThreads()).isZero())
            .blockBytes(1 << 17)
            .readSigned();
    assertThat(edges(graph)).isEqualTo(edges(table(TEXT, left -> {}).threads(1).readSigned()));
    assertThat(readers).containsExactly(Thread.currentThread());
    assertThat(asked).hasPositiveValue();
  }

  @Test
  void interruptEndsStalledStreamAndLeavesNoThread() {
    Thread caller = Thread.currentThread();
    OnRead stall =
        left -> {
          if (left < TEXT.length() / 4) {
            Hosts.POOL.execute(caller::interrupt);
            try {
              new CountDownLatch(1).await();
            } catch (InterruptedException e) {
              throw new InterruptedIOException("stalled");
            }
          }
        };
    assertThatThrownBy(() -> table(TEXT, stall).readSigned()).hasMessage("stalled");
    assertThat(Hosts.ownThreads()).isZero();
  }

  @Test
  void faultyRowComesBeforeLaterFailureOfTheStream() {
    String faulty = TEXT + "a,b,oops\n" + "a,b,1\n".repeat(6000);
    OnRead cut =
        left -> {
          if (left < 10_000) {
            throw new IOException("cut");
          }
        };
    assertThatThrownBy(() -> table(faulty, cut).readSigned())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line " + (ROWS + 2));
  }

  @Test
  void checkedExceptionFromEdgesOnHelperReachesTheCaller() {
    IOException thrown = new IOException();
    CountDownLatch helperFailed = new CountDownLatch(1);
    Thread caller = Thread.currentThread();
    IndexedEdges edges =
        IndexedEdges.of(
            ROWS,
            edge -> {
              if (!Thread.currentThread().equals(caller)) {
                helperFailed.countDown();
                Hosts.raise(thrown);
              }
              awaitUninterruptibly(helperFailed);
              return 0;
            },
            edge -> 1,
            edge -> 1,
            edge -> 0);
    assertThatThrownBy(() -> SignedGraph.fromEdges(List.of("a", "b"), edges, 2)).isSameAs(thrown);
    assertThat(Hosts.ownThreads()).isZero();
  }
}
