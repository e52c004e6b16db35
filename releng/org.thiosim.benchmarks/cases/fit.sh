# A six-parameter fit of four respirometer pulses, without and with profiles
measure 512m FitBenchmark "$root/examples/studies/respirometer-fit.yaml" "$out/fit" 1 false
measure 512m FitBenchmark "$root/examples/studies/respirometer-fit.yaml" "$out/fit" 4 true
