package org.negdsd.internal.read.table;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.negdsd.io.Column;

/** What the name of a column says about it. Letter case, blanks and punctuation do not matter. */
public final class ColumnName {
  private static final ImmutableMap<Column, ImmutableSet<String>> USUAL =
      Maps.immutableEnumMap(
          Map.of(
              Column.SOURCE,
                  words(
                      "source from src u node1 protein1 gene1 vertex1 user1 id1 nodea proteina"
                          + " genea interactora fromnodeid fromnode fromid sourceid sourcenode"
                          + " preferrednamea"),
              Column.TARGET,
                  words(
                      "target to dst dest destination v node2 protein2 gene2 vertex2 user2 id2"
                          + " nodeb proteinb geneb interactorb tonodeid tonode toid targetid"
                          + " targetnode preferrednameb"),
              Column.WEIGHT, words("weight weights sign rating edgeweight"),
              Column.LAYER,
                  words("layer type interaction relation layerid edgetype interactiontype"),
              Column.PROBABILITY, words("probability prob score confidence combinedscore"),
              Column.REWARD, words("reward"),
              Column.MEAN, words("mean expectedreward"),
              Column.VARIANCE, words("variance var")));

  /** Whole names of columns that number or label the rows. */
  private static final ImmutableSet<String> ROW_IDS =
      words(
          "id key index idx row rowid rownames rownum rownumber no nr unnamed0 suid uuid serial"
              + " seq");

  /** What a row is, as in "edge id". */
  private static final ImmutableSet<String> EVENTS =
      words(
          "edge link tie row record interaction tx txn trans transaction event message msg rating"
              + " review relation relationship transfer payment call trip request entry obs"
              + " observation");

  private static final ImmutableSet<String> ID_WORDS =
      words(
          "id ids uid iid suid uuid guid key index idx code pmid pmids pubmed taxid taxon zip"
              + " isbn");

  private static final ImmutableSet<String> TIMES =
      words(
          "time timestamp timestamps timeset ts date datetime year yr month day week since until"
              + " start end epoch unixtime created updated modified season onset terminus timestep"
              + " step begin");

  /** Times that say little about when a row's event took place. */
  private static final ImmutableSet<String> LATER_TIMES =
      words("end until terminus updated modified");

  private static final ImmutableSet<String> CALENDAR_PARTS = words("year yr month day week season");

  /** Things whose number in a row says which one it is about. Their plurals are counts. */
  private static final ImmutableSet<String> OBJECTS =
      words(
          "url tweet object post hashtag domain item product movie paper article document video"
              + " photo device card ip thread");

  /** Those who act in a log. */
  private static final ImmutableSet<String> ACTORS =
      words(
          "account acct user username actor author customer client member person voter reviewer"
              + " player buyer handle screenname screen editor visitor applicant retweeter");

  /** What they act on, beside the objects above. */
  private static final ImmutableSet<String> ACTED_ON =
      words(
          "link retweet retweeted content page resource phone email address business merchant"
              + " app tag image file topic fingerprint");

  private static final ImmutableSet<String> PAYING_PARTIES =
      words(
          "payer payee debtor creditor originator remitter beneficiary lender borrower buyer"
              + " seller");

  /** Measures that describe a vertex, or that grow as a tie gets weaker. */
  private static final ImmutableSet<String> UNLIKELY_WEIGHTS =
      words(
          "lat lon lng long latitude longitude age pos position distance dist length size degree");

  /** With these, a time is a length of time, which can be a weight. */
  private static final ImmutableSet<String> SPANS =
      words(
          "per total travel spent duration elapsed mean avg average sum contact call talk count num"
              + " n number");

  private static final ImmutableSet<String> SIGNIFICANCE =
      words(
          "pvalue pvalues pval pvals padj adjp padjust padjusted fdr qvalue qval evalue bonferroni"
              + " significance");

  /** Names of the size of a weight whose sign stands elsewhere. */
  private static final ImmutableSet<String> MAGNITUDES =
      words("weight weights strength magnitude intensity value abs absolute");

  private static final ImmutableSet<String> MEASURES =
      words(
          "score scores amount amt count counts freq frequency correlation corr cor rho coef"
              + " coefficient similarity distance dist points goals rating stars cost price volume"
              + " size degree length duration prob probability confidence lat lon lng long latitude"
              + " longitude age pos position");

  /** Things about a vertex or an edge, which are not the vertex. */
  private static final ImmutableSet<String> ATTRIBUTES =
      words(
          "layer type class category group gender sex color colour organism species taxid taxon chr"
              + " chrom strand status role synonyms alias aliases annotation description balance"
              + " port");

  private static final ImmutableSet<String> SIGNS =
      words("sign signs signed polarity valence sentiment effect stance");

  private static final ImmutableSet<String> TALLIES =
      words("count counts word words percentage percent pct num number n total");

  private static final ImmutableSet<String> ORDINALS =
      words("first second third fourth fifth st nd rd th");

  /** Columns of + and − that say nothing about friend or foe. */
  private static final ImmutableSet<String> NOT_SIGNS =
      words("strand orientation direction dir label class split side");

  /** Kinds of vertex. Two different ones are the two sides of a bipartite graph. */
  private static final ImmutableSet<String> THINGS =
      words(
          "user users item items movie film product customer client account person people actor"
              + " author paper article book song track artist album business venue tag topic word"
              + " term document doc page url domain gene genes protein drug disease compound"
              + " species plant pollinator workers player club company firm country city airport"
              + " station student course employee member group event invoice order merchant card"
              + " device shop store seller vendor buyer bill legislator voter character org"
              + " organization repo project");

  /** Words for a vertex of any kind, or for the part that it plays in its edge. */
  private static final ImmutableSet<String> PARTIES =
      words(
          "node nodes vertex name var level v x n id interactor participant entity symbol source"
              + " target from to src dst origin destination sender receiver recipient payer payee"
              + " friend follower followee followed following parent child ego alter neighbor"
              + " neighbour partner manager boss supervisor reports contact counterparty counter"
              + " other peer citing cited caller callee winner loser bait prey predator regulator"
              + " tf rater ratee trustor trustee opponent head tail who whom coauthor referrer");

  private final String normal;
  private final List<String> words = new ArrayList<>();

  public ColumnName(String name) {
    StringBuilder word = new StringBuilder();
    int last = ' ';
    for (int i = 0; i < name.length(); i += Character.charCount(last)) {
      int next = name.codePointAt(i);
      if (!word.isEmpty() && startsWord(last, next)) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (Character.isLetterOrDigit(next)) {
        word.appendCodePoint(Character.toLowerCase(next));
      }
      last = next;
    }
    if (!word.isEmpty()) {
      words.add(word.toString());
    }
    normal = String.join("", words);
  }

  private static boolean startsWord(int last, int next) {
    return !Character.isLetterOrDigit(next)
        || Character.isDigit(last) != Character.isDigit(next)
        || (Character.isLowerCase(last) && Character.isUpperCase(next));
  }

  static ImmutableSet<String> words(String list) {
    return ImmutableSet.copyOf(list.split(" ", -1));
  }

  /** The name's letters and digits, in lower case. */
  public String normal() {
    return normal;
  }

  public boolean has(String word) {
    return words.contains(word);
  }

  private boolean hasAny(Set<String> vocabulary) {
    return !Collections.disjoint(vocabulary, words) || vocabulary.contains(normal);
  }

  /** Whether this is one of the usual names for the role. */
  public boolean means(Column role) {
    return USUAL.getOrDefault(role, ImmutableSet.of()).contains(normal);
  }

  public boolean isUsual() {
    for (Set<String> names : USUAL.values()) {
      if (names.contains(normal)) {
        return true;
      }
    }
    return false;
  }

  /** An id of the row itself, as opposed to one of a user or a gene. */
  public boolean isRowId() {
    return ROW_IDS.contains(normal)
        || (words.size() > 1 && isId() && EVENTS.contains(words.get(words.size() - 2)))
        || (normal.endsWith("id") && EVENTS.contains(normal.substring(0, normal.length() - 2)));
  }

  /** An id of anything. "Jaccard index" is none, but "index" is. */
  public boolean isId() {
    if (words.isEmpty()) {
      return false;
    }
    String last = words.get(words.size() - 1);
    String stem = normal.endsWith("id") ? normal.substring(0, normal.length() - 2) : "";
    return ROW_IDS.contains(normal)
        || THINGS.contains(stem)
        || PARTIES.contains(stem)
        || EVENTS.contains(stem)
        || (Set.of("no", "nr", "num", "number").contains(last) && !things().isEmpty())
        || (last.equals("index")
            ? words.size() == 2 && EVENTS.contains(words.get(0))
            : hasAny(ID_WORDS) && !isMeasure() && !hasAny(SPANS));
  }

  public boolean isTime() {
    return hasAny(TIMES) && !hasAny(SPANS) && !isMeasure();
  }

  /** Whether the name is one word for a time and no more, so that the values need not agree. */
  public boolean isPlainTime() {
    return TIMES.contains(normal);
  }

  public boolean isLaterTime() {
    return hasAny(LATER_TIMES);
  }

  public boolean isCalendarPart() {
    return hasAny(CALENDAR_PARTS);
  }

  /** Whether the name is that of a thing that people act on, so that its numbers are ids. */
  public boolean isObject() {
    return OBJECTS.contains(normal);
  }

  /** As "account" and "user_id" do, and "user_count" and "account_device" do not. */
  public boolean namesActor() {
    return ACTORS.contains(head());
  }

  public boolean namesActedOn() {
    return OBJECTS.contains(head()) || ACTED_ON.contains(head());
  }

  /** The last word that says what the column is about, and not that it names or numbers that. */
  private String head() {
    for (String word : Lists.reverse(words)) {
      if (!ID_WORDS.contains(word)
          && !Set.of("name", "no", "nr", "number", "hash", "str").contains(word)) {
        return word.endsWith("id") ? word.substring(0, word.length() - 2) : word;
      }
    }
    return "";
  }

  public boolean isPartyToPayment() {
    return hasAny(PAYING_PARTIES);
  }

  public boolean isMoney() {
    return hasAny(Set.of("amount", "amt", "payment", "paid"));
  }

  /** Whether people who call a column so mean it as the strength of a tie. */
  public boolean namesWeight() {
    return means(Column.WEIGHT)
        || means(Column.PROBABILITY)
        || means(Column.REWARD)
        || isSign()
        || (isMeasure() && !hasAny(UNLIKELY_WEIGHTS));
  }

  /** A p-value. Its logarithm, or one less it, is no longer one. */
  public boolean isSignificance() {
    boolean split = (has("p") || has("q")) && (has("value") || has("val") || has("adj"));
    return (split || hasAny(SIGNIFICANCE)) && !normal.contains("log");
  }

  /** A yes or a no, as in "is_directed". */
  public boolean isFlag() {
    return (words.size() > 1 && (words.get(0).equals("is") || words.get(0).equals("has")))
        || normal.equals("directed")
        || normal.equals("selected");
  }

  public boolean isMagnitude() {
    return hasAny(MAGNITUDES) && !isSignificance();
  }

  public boolean isMeasure() {
    return hasAny(MAGNITUDES) || hasAny(MEASURES);
  }

  /** Whether the names differ only in a number, as "friend1" and "friend2" do. */
  public boolean isInSeriesWith(ColumnName other) {
    List<String> stem = stem();
    return !stem.isEmpty()
        && stem.size() < words.size()
        && !normal.equals(other.normal)
        && stem.size() < other.words.size()
        && stem.equals(other.stem());
  }

  private List<String> stem() {
    return words.stream()
        .filter(word -> !Character.isDigit(word.charAt(0)) && !ORDINALS.contains(word))
        .toList();
  }

  /** Whether a column of this name says what the value beside it is. */
  public boolean namesColumns() {
    return Set.of("attribute", "attr", "variable", "property", "field").contains(normal);
  }

  public boolean isAttribute() {
    return hasAny(ATTRIBUTES);
  }

  public boolean isSign() {
    return hasAny(SIGNS) && !isTally();
  }

  /** A number of things, as "negative word count" is, whatever they are. */
  public boolean isTally() {
    return words.size() > 1 && hasAny(TALLIES);
  }

  /** Whether the column says which sort of tie a row is. */
  public boolean namesRelations() {
    return means(Column.LAYER)
        || Set.of("relationship", "relationtype", "network", "kind").contains(normal);
  }

  public boolean isNoSign() {
    return hasAny(NOT_SIGNS) || isTally();
  }

  /** The kinds of vertex that the name speaks of. */
  public Set<String> things() {
    Set<String> things = new HashSet<>(words);
    things.add(normal.endsWith("id") ? normal.substring(0, normal.length() - 2) : normal);
    things.retainAll(THINGS);
    return things;
  }

  /** Whether the name says what part a vertex plays, as "friend_id" does and "item_id" does not. */
  public boolean isParty() {
    for (String word : words) {
      if (word.length() > 1
          && PARTIES.contains(word)
          && !word.equals("id")
          && !word.equals("name")) {
        return true;
      }
    }
    return false;
  }

  /** Whether any word of the name is one that people use for vertices. */
  public boolean speaksOfVertex() {
    return (hasAny(PARTIES) && normal.length() > 1) || !things().isEmpty();
  }

  /** Whether all its words are such, so that it is hardly the name of one vertex. */
  public boolean isOnlyVertexWords() {
    return !words.isEmpty()
        && words.stream().allMatch(word -> PARTIES.contains(word) || THINGS.contains(word));
  }
}
