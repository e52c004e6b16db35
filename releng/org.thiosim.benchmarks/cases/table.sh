# Reading a table of a million rows
for kind in numbers dates; do
  measure 64m scale.TableBenchmark "$kind" "$out/$kind.csv"
  measure 256m scale.TableBenchmark read "$out/$kind.csv"
  rm "$out/$kind.csv"
done
