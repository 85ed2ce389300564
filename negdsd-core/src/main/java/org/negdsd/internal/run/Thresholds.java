package org.negdsd.internal.run;

/**
 * The sizes at which the library changes its ways, each with its reason. None bears on whether a
 * bound is true. Those that choose a path through the solver are components, so that tests can send
 * small graphs along the paths of large ones. An entry is one end of an edge in a row, so a graph
 * has two for each edge.
 *
 * @param leastHubs a first set is sought among at least so many vertices of high degree
 * @param entriesBeyondTheCache from here on the rows outgrow the cache, so a peel loads them ahead
 * @param entriesOfSlowPass from here on one peel takes a noticeable time. So the solver's own runs
 *     on another thread, and a risk query neither peels a dozen times nor asks each question of the
 *     whole graph.
 * @param entriesBeyondProof from here on a proof is out of reach unless the reductions give it, so
 *     a default run is thrifty
 * @param entriesOfSlowKernel from here on a few branches cost much and seldom finish a kernel, so
 *     searching comes first
 * @param edgesOfSlowFlow from here on a budget may not last for one flow, so a rough bound is taken
 *     before it
 * @param verticesBeyondFlows on a dense kernel of this size, flows bound so little that the
 *     eigenvalue bound goes first
 * @param pairsWrittenOut more pairs that have only a penalty would make one flow take most of a
 *     default run
 * @param candidatesWorthNoThinning on so many candidates a tree for small groups does well enough
 *     without probes and triangles
 * @param entriesDoubled the most that a default run for two camps doubles, on a small graph
 * @param heapBytes the heap that such a run must fit in
 */
public record Thresholds(
    int leastHubs,
    int entriesBeyondTheCache,
    int entriesOfSlowPass,
    int entriesBeyondProof,
    int entriesOfSlowKernel,
    int edgesOfSlowFlow,
    int verticesBeyondFlows,
    int pairsWrittenOut,
    int candidatesWorthNoThinning,
    int entriesDoubled,
    long heapBytes) {
  public static final Thresholds STANDARD =
      new Thresholds(
          /* leastHubs= */ 192,
          /* entriesBeyondTheCache= */ 1_000_000,
          /* entriesOfSlowPass= */ 2_000_000,
          /* entriesBeyondProof= */ 10_000_000,
          /* entriesOfSlowKernel= */ 200_000,
          /* edgesOfSlowFlow= */ 200_000,
          /* verticesBeyondFlows= */ 150,
          /* pairsWrittenOut= */ 1_000_000,
          /* candidatesWorthNoThinning= */ 300,
          /* entriesDoubled= */ 2_083_333,
          /* heapBytes= */ Runtime.getRuntime().maxMemory());

  // Threads

  /** Below so many steps a task, waking a thread costs more than it saves. */
  public static final long STEPS_WORTH_A_THREAD = 500_000;

  /** The entries in one task of a pass: enough to hide the cost of handing it over. */
  public static final int ENTRIES_PER_TASK = 1 << 18;

  /** From so many rows on, first touches of a new column take long enough to share out. */
  public static final int ROWS_WORTH_ALLOCATING_APART = 1 << 20;

  // A kernel

  /** With fewer edges, trees on flows are quick, and get a longer start on the eigenvalue bound. */
  public static final int EDGES_OF_A_QUICK_TREE = 15_000;

  /** A certificate of the eigenvalue bound for more vertices would take minutes. */
  public static final int MAX_VERTICES_OF_A_CERTIFICATE = 12_000;

  // Small groups

  /** With room for more free vertices, a tree for each size no longer ends. */
  public static final int MAX_SMALL_GROUP = 40;

  /** Above this least size, such a tree seldom finds a connected set in time. */
  public static final int MAX_SCOUTED_SIZE = 12;

  /** The kernel for the later groups of a list is cut at this share of the last one's value. */
  public static final double PRICE_SHARE_OF_LATER_GROUPS = 0.75;

  // Long lists

  /** A shorter list can afford the whole solver for each group. */
  public static final int GROUPS_OF_A_LONG_LIST = 21;

  /**
   * A lower floor joins the hard parts of a graph to the easy ones, and each group solves them
   * again.
   */
  public static final double PRICE_SHARE_OF_A_REDUCED_GRAPH = 0.95;

  /** The later groups get one of so many parts of the usual steps. The rest seldom gave a proof. */
  public static final int PARTS_OF_A_LATER_BUDGET = 4;

  /** Growing from one vertex can miss a better group of more members, and its trees seldom end. */
  public static final int MEMBERS_WORTH_THE_SOLVER = 80;

  /** A round of proofs serves the groups down to this share of the value at which it starts. */
  public static final double PRICE_SHARE_OF_A_LONG_LIST = 0.9;

  /** The first group of a round pays for the others, so a list starts with these steps in hand. */
  public static long stepsBeforeLocalProofs(long entries) {
    return Math.max(10_000_000, 2 * LEAST_STEPS_PER_ENTRY * entries);
  }

  /**
   * What each group adds. The least proves most protein complexes, and larger groups need far more.
   */
  public static long stepsOfLocalProof(long entries, int members) {
    return Math.max(150_000, Math.min(LEAST_STEPS_PER_ENTRY, members * members / 14) * entries);
  }

  // The default run, for which the user has named no amount of work

  /** A few seconds, which is enough for a proof on most real graphs. */
  private static final long DEFAULT_STEPS = 500_000_000L;

  /** A larger graph gets enough for a few passes. */
  private static final long DEFAULT_STEPS_PER_ENTRY = 4;

  /** What it takes to find a good group at all. */
  private static final long LEAST_STEPS_PER_ENTRY = 100;

  private static final long STEPS_PER_CELL = 250;

  /** A thrifty run ends at this relative gap, since the rest of its budget would gain little. */
  public static final double THRIFTY_GAP = 0.02;

  /** A peel's bound that is so many times the density in question leaves flows no hope. */
  private static final double HOPELESS_LOAD = 4;

  /** Flows that leave a bound of so many times the value have not felt the pair penalty. */
  private static final double HOPELESS_RATIO = 2;

  // Two camps

  /** What a run on the doubled graph was measured to hold, for each entry and vertex it doubles. */
  private static final long BYTES_TO_DOUBLE_AN_ENTRY = 450;

  private static final long BYTES_TO_DOUBLE_A_VERTEX = 1500;

  /** What the graph itself holds meanwhile, and the JVM. */
  private static final long BYTES_OF_AN_ENTRY = 14;

  private static final long BYTES_OF_A_JVM = 40_000_000;

  public static long defaultSteps(long entries) {
    return Math.max(DEFAULT_STEPS, DEFAULT_STEPS_PER_ENTRY * entries);
  }

  /** For one burst of a log with so many cells. Its search makes many passes over them. */
  public static long defaultStepsOfBurst(long cells) {
    return Math.max(2 * DEFAULT_STEPS, STEPS_PER_CELL * cells);
  }

  /**
   * For a later group under a pair penalty, counted from 1. Such lists run to hundreds of small
   * groups, each of which could use up the whole budget, so the total grows only with the
   * logarithm.
   */
  public static long defaultStepsUnderPenalty(long entries, int group) {
    long whole = defaultSteps(entries);
    return Math.min(whole, Math.max(whole / group, LEAST_STEPS_PER_ENTRY * entries));
  }

  /**
   * Whether a default run for two camps doubles so many entries and vertices of a graph. A fiftieth
   * of the graph always fits where the graph did while it was built.
   */
  public boolean isWorthDoubling(long someEntries, long someVertices, long allEntries) {
    long bytes = BYTES_TO_DOUBLE_AN_ENTRY * someEntries + BYTES_TO_DOUBLE_A_VERTEX * someVertices;
    return someEntries <= allEntries / 50
        || (someEntries <= entriesDoubled - allEntries / 12
            && bytes + BYTES_OF_AN_ENTRY * allEntries + BYTES_OF_A_JVM <= heapBytes);
  }

  /**
   * What a later small group may take on the last one's kernel. Beyond a few times the steps of a
   * fresh start, the other methods may be the quicker ones.
   */
  public static long stepsOfLaterSmallGroup(long freshSteps) {
    return DEFAULT_STEPS / 3 + 4 * freshSteps;
  }

  public boolean isSlowToPass(long entries) {
    return entries >= entriesOfSlowPass;
  }

  public boolean isSlowToBranch(long kernelEntries) {
    return kernelEntries >= entriesOfSlowKernel;
  }

  /** Whether more flows would gain little under a pair penalty that cannot be written out. */
  public static boolean isPenaltyBeyondFlows(double flowBound, double value) {
    return flowBound > HOPELESS_RATIO * value;
  }

  /** Whether flows would prove nothing at this density, given what a peel of the hubs bounds. */
  public boolean areFlowsHopeless(long entries, double peelBound, double density) {
    return entries >= entriesBeyondProof && density > 0 && peelBound > HOPELESS_LOAD * density;
  }
}
