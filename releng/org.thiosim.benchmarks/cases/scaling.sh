# Ten times the stages, segments, units or days, up to 20,000 unknowns
measure 64m scale.ScalingBenchmark "$root/examples" "$out"
