# 1,000 runs of the examples, with inputs that are drawn over their ranges
measure 1g RobustnessBenchmark "$root/examples"
