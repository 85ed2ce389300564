package org.negdsd.internal.read.rows;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.internal.read.table.Typed;

class ResultSetCursorTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          -$1,234,567.50 => -1234567.5
          ($5.00) => -5
          1.234,50 € => 1234.5
          Fr. 1'234.50 => 1234.5
          ¥1,234,567 => 1234567
          ¥500 => 500
          KD 1,234.567 => 1234.567
          ¥1,234 => ¥1,234
          """)
  void moneyOfAnyLocaleIsItsAmountUnlessInDoubt(String text, String amount) {
    assertThat(Typed.text(ResultSetCursor.amount(text))).isEqualTo(amount);
  }
}
