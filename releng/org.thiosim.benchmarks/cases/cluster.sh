# A run on Apache Spark, on loopback, and ten million of them
"$root/build" -B -q package -Dbenchmark -DproductOnly -Pcluster -DskipLint -Dmaven.test.skip >&2
rm -rf "$out/cluster"
measure 1g ClusterBenchmark "$out/cluster"
