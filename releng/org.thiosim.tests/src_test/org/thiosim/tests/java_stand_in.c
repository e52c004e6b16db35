/* Stands in for java.exe under wine. Asked to run Fingerprint.java, it only keeps or looks for the
   stamp. Otherwise it prints its arguments, and ends with the status 3. */
#include <stdio.h>
#include <string.h>

int main(int count, char **arguments) {
  if (count == 5 && strstr(arguments[1], "Fingerprint.java")) {
    return !fopen(arguments[4], strcmp(arguments[2], "record") == 0 ? "w" : "r");
  }
  for (int i = 1; i < count; i++) {
    printf("<%s>", arguments[i]);
  }
  return 3;
}
