package org.negdsd.examples.process;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The JVM decodes arguments and file names by the locale, and in the C locale loses every letter
 * beyond ASCII. It cannot be told otherwise once it runs, so all that is left is to name the cause.
 */
public final class NativeEncoding {
  private static final String NAME = System.getProperty("sun.jnu.encoding", "UTF-8");
  private static final int LOST = 0xfffd;

  private NativeEncoding() {}

  /** Refuses an argument that has lost letters, since it would match another name or none. */
  public static void checkArguments(String... arguments) {
    for (String argument : arguments) {
      checkArgument(!hasLostLetters(argument), "the argument %s cannot be decoded", argument);
    }
  }

  /** Adds the cause to a message, if a name in it or the working folder has lost letters. */
  public static String withCause(String message) {
    return hasLostLetters(message + System.getProperty("user.dir"))
        ? message
            + "\nA name has letters that the locale's encoding, "
            + NAME
            + ", lacks. Start Java in a UTF-8 locale, as with LC_ALL=C.UTF-8, or use the launcher."
        : message;
  }

  private static boolean hasLostLetters(String text) {
    return !NAME.equals("UTF-8") && text.indexOf(LOST) >= 0;
  }
}
