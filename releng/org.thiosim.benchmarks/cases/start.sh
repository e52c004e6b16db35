# Whole commands from a cold start
measure 64m scale.StartBenchmark "$root"
