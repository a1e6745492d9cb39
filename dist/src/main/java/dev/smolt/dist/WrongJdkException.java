package dev.smolt.dist;

/** The build was given a JDK that it cannot use. It has no stack trace, for Maven to print none. */
final class WrongJdkException extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongJdkException(String message) {
    super(message, null, false, false);
  }
}
