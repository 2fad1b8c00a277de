#!/usr/bin/env bash
# Builds, serves and tests Elucidate. Each command first installs what it lacks, and says so.
set -euo pipefail
cd "$(dirname "$0")"
# shellcheck source=scripts/tools.sh
source scripts/tools.sh
# shellcheck source=scripts/site.sh
source scripts/site.sh
# shellcheck source=scripts/package.sh
source scripts/package.sh

usage() {
  cat <<USAGE
Usage: ./x COMMAND

  serve [TRUNK FLAGS]   build the page, serve it at http://127.0.0.1:8080, and rebuild on changes
  dist                  write the static site to dist/, and the single file dist/elucidate.html
  package               write the npm package target/elucidate.tgz
  test                  run every test: Rust, LaTeX and Graphviz, Chromium and Firefox
  lint                  check formatting, and run clippy, ESLint, tsc and ShellCheck
  bench NAME [ARGS]     run benches/NAME.mjs; docs/benchmarks.md lists them
USAGE
}

case ${1:-} in
serve)
  need_trunk
  with_wasm trunk serve --release --offline "${@:2}"
  ;;
dist)
  build_site
  ;;
package)
  build_package
  ;;
test)
  need_browsers
  need_typesetters
  cargo test --locked -- --include-ignored
  build_site
  build_package
  node --test --test-concurrency=2 --test-reporter=spec tests/browser/*.test.mjs
  ;;
lint)
  need_wasm
  need_node_modules
  need_command shellcheck shellcheck
  cargo fmt --check
  cargo clippy --locked --all-targets --all-features -- --deny warnings
  with_wasm cargo clippy --locked --target "$wasm" --features web,js --lib \
    --bin app --bin split_app --bin worker --bin study_worker --bin owl_worker -- --deny warnings
  npx eslint .
  npx tsc
  npx tsc --project package --noEmit
  shellcheck --external-sources x .ci/run scripts/*.sh
  ;;
bench)
  type -P time >/dev/null || apt_install time
  need_browsers
  cargo build --locked --release
  build_site
  node "benches/${2:?which benchmark?}.mjs" "${@:3}"
  ;;
*)
  usage
  [[ ${1:-} == @(-h|--help|help) ]]
  ;;
esac
