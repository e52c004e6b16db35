package org.thiosim.files;

/** Undoes what word processors and journals do to numbers, units and formulas. */
@Internal
public final class Typography {
  private static final String TYPESET = "−–‐‑×·⋅∗º˚";
  private static final String TYPED = "----****°°";

  private Typography() {}

  /** The text with the signs of a keyboard. Its length stays, and so do the places in it. */
  public static String plain(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      int known = TYPESET.indexOf(characters[i]);
      if (known >= 0) {
        characters[i] = TYPED.charAt(known);
      }
    }
    return new String(characters);
  }
}
