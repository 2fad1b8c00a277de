# shellcheck shell=bash
# Builds the npm package, target/elucidate.tgz.

build_package() {
  need_wasm_bindgen
  need_node_modules
  local built=target/package
  rm -rf $built
  # The default stack of 1 MB does not take the Manchester reader to the limit on nesting.
  with_wasm cargo rustc --locked --lib --crate-type cdylib --features js --profile web --target "${wasm:?}" \
    -- -C link-arg=-zstack-size=$((8 << 20))
  wasm-bindgen --target web --no-typescript --out-dir $built/compiled --out-name engine \
    "${CARGO_TARGET_DIR:-target}/$wasm/web/elucidate.wasm"
  npx tsc --project package
  node scripts/package.mjs
  scripts/notices.sh js >$built/elucidate/notices.txt
  mv "$built/$(npm pack --silent --pack-destination $built ./$built/elucidate)" target/elucidate.tgz
  say "wrote target/elucidate.tgz"
}
