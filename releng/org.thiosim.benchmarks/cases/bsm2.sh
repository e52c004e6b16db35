# The digester of BSM2 in FMUs and in the JVM, beside CVODE and Hipparchus
measure 512m bsm2.Bsm2Benchmark "$root" "$out"
