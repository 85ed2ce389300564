package org.negdsd.spark.internal.survey;

import java.util.List;

/** What there is to say of a table, in lists that grow while it is read. */
record Remarks(List<String> notes, List<String> warnings, List<String> assumptions) {}
