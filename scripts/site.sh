# shellcheck shell=bash
# Builds dist/: Trunk's output with a Content-Security-Policy, and the whole page as one file.

build_site() {
  need_trunk
  need_command openssl openssl
  with_wasm trunk build --release --offline
  write_single_file >dist/elucidate.html
  split_page
  local script page
  script=$(sed -n 's|.*<script type="module">\(.*\)</script>.*|\1|p' dist/index.html)
  page=$(<dist/index.html)
  {
    echo "${page%%<title>*}$(policy "'self' $(hash_of "$script")" "'self'" "'self'")"
    echo "    <title>${page#*<title>}"
  } >dist/index.html
}

# Replaces Trunk's page, which is in one piece, by one that loads later what the first screen does not need.
split_page() {
  need_splitter
  local built=${CARGO_TARGET_DIR:-target} name
  local parts=$built/split
  # Trunk has put a hash into this name. Each part gets it, so that parts of two builds never meet.
  name=$(basename dist/app-*.js .js)
  rm -rf "$parts"
  with_wasm cargo rustc --locked --quiet --bin split_app --features web --profile web --target "${wasm:?}" \
    -- -C strip=none -C link-arg=--emit-relocs
  RUST_LOG=error wasm-split-cli --out-name "$name" "$built/$wasm/web/split_app.wasm" "$parts"
  wasm-bindgen --target web --no-typescript --keep-lld-exports --no-demangle --remove-name-section \
    --remove-producers-section --out-dir dist "$parts/$name.wasm"
  sed -i.whole "s|from \"./__wasm_split.js\"|from \"./$name-loader.js\"|" "dist/$name.js"
  rm "dist/$name.js.whole"
  sed "s|split_rest.wasm|$name-rest.wasm|" "$parts/__wasm_split.js" >"dist/$name-loader.js"
  cp "$parts/split_rest.wasm" "dist/$name-rest.wasm"
}

one_line_base64() { base64 | tr -d '\n'; }
hash_of() { echo "'sha256-$(printf %s "$1" | openssl dgst -sha256 -binary | one_line_base64)'"; }

# Takes the sources of scripts, of styles, and of all that is fetched. Workers start from a blob.
policy() {
  echo "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src $1 'wasm-unsafe-eval';" \
    "style-src $2; font-src $3 data:; connect-src $3; img-src data: blob:; worker-src blob:; base-uri 'none';" \
    "form-action 'none'\" />"
}

embed() { echo "<script type=\"text/plain\" id=\"$1\">$(cat)</script>"; }

write_single_file() {
  local style script font
  font=$(one_line_base64 <static/fonts/stix-two-math-subset.woff2)
  style=$(sed -n 's|.*data-trunk rel="css" href="\([^"]*\)".*|\1|p' index.html | xargs cat)
  style="${style%%fonts/stix-two-math-subset.woff2*}data:font/woff2;base64,$font${style#*fonts/stix-two-math-subset.woff2}"
  script="$(cat dist/app-*.js)
const packed = Uint8Array.from(atob(document.getElementById('app.wasm.gz').textContent), (c) => c.charCodeAt(0));
const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
__wbg_init({ module_or_path: await new Response(unpacked).arrayBuffer() });"

  sed '/data-trunk/d; /<\/head>/,$d' index.html
  policy "$(hash_of "$script")" "$(hash_of "$style")" "blob:"
  echo "<style>$style</style>"
  sed -n '/<\/head>/,/<\/body>/p' index.html | sed '$d'
  gzip -9nc dist/app-*_bg.wasm | one_line_base64 | embed app.wasm.gz
  gzip -9nc dist/owl_worker_bg.wasm | one_line_base64 | embed owl_worker.wasm.gz
  embed owl_worker.js <dist/owl_worker.js
  # Nothing in a licence may end the element that holds it.
  sed 's|</|< /|g; s|<!|< !|g' dist/notices.txt | embed notices.txt
  echo "<script type=\"module\">$script</script></body></html>"
}
