# The window, a large diagram and a large plot; only when named
"$root/build" -B -q verify -DskipLint -Dthiosim.testCompiler= -Dthiosim.testJvms=1 -Dexec.skip -Dsurefire.failIfNoSpecifiedTests=false \
  -Dtest=WindowBenchmark,DiagramBenchmark,ChartBenchmark
