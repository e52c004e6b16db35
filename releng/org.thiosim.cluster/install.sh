# Part of ./thiosim: puts the cluster runner into $product, where it is missing or stale.
module=$root/releng/org.thiosim.cluster
sources=$(cd "$module" && find pom.xml root src -type f -exec cksum {} + | LC_ALL=C sort | cksum)

has_runner() {
  [ "$(cat "$product/cluster/sources" 2>/dev/null)" = "$sources" ]
}

install_runner() {
  log=$root/target/build.log
  echo "thiosim: building the cluster runner; the first build fetches Apache Spark" >&2
  if ! "$root/build" -B -ntp package -DproductOnly -Pcluster -DskipLint -Dmaven.test.skip \
    >"$log" 2>&1 </dev/null; then
    tail -n 60 "$log" >&2
    echo "thiosim: the build failed; its whole log is $log" >&2
    exit 1
  fi
  rm -rf "$product/cluster"
  cp -R "$module/target/cluster" "$product/cluster"
  echo "$sources" >"$product/cluster/sources"
}

if ! has_runner; then
  . "$root/releng/lock.sh"
  lock_checkout
  has_runner || install_runner
  unlock_checkout
fi
