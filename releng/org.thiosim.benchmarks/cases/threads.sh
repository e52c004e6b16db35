# Studies on two threads against one
measure 1g ThreadsBenchmark "$out/threads"
