# shellcheck shell=bash
# Finds or installs the tools that `x` needs.

wasm=wasm32-unknown-unknown
trunk_version=0.21.14
splitter_version=0.2.4
# Tools go here rather than into ~/.cargo/bin, where they could replace a version that another project needs.
tools=${ELUCIDATE_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/elucidate}
PATH=$tools/bin:$PATH
wasm_toolchain=

say() { echo "x: $*" >&2; }
die() { say "$@" && exit 1; }
has() { command -v "$1" >/dev/null; }
as_root() { if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi; }

apt_install() {
  has apt-get || die "please install what Debian calls: $*"
  say "installing with apt: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

need_command() { has "$1" || apt_install "${@:2}"; }

# Runs a command with the toolchain that has the wasm target.
with_wasm() { env ${wasm_toolchain:+"RUSTUP_TOOLCHAIN=$wasm_toolchain"} "$@"; }

need_wasm() {
  has rustup || die "please install Rust with rustup first"
  [[ -n $wasm_toolchain || -d $(rustc --print target-libdir --target $wasm) ]] && return
  say "adding the Rust target $wasm"
  RUSTUP_MAX_RETRIES=0 rustup target add $wasm 2>/dev/null && return
  say "rustup could not download it, so Debian's compiler will be used for wasm"
  debian_wasm
  wasm_toolchain=debian
}

# Debian packages a compiler with the standard library's source, but no build of that library for wasm.
debian_wasm() {
  local libdir=/usr/lib/rustlib/$wasm/lib
  dpkg --status rustc-web cargo-web rust-web-src rust-web-clippy lld-22 &>/dev/null ||
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy lld-22
  local linker
  linker=/usr/lib/rustlib/$(/usr/bin/rustc --print host-tuple)/bin/rust-lld
  [[ -e $linker ]] || { as_root mkdir -p "${linker%/*}" && as_root ln -sf /usr/bin/lld-22 "$linker"; }

  if ! /usr/bin/rustc --version | cmp -s - "$libdir/built-by"; then
    say "compiling the standard library for $wasm into $libdir"
    local scratch
    scratch=$(mktemp -d)
    /usr/bin/cargo init --quiet --lib --vcs none --name empty "$scratch"
    # Link-time optimisation needs the bitcode, and clippy the `test` crate that --all-targets brings.
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes /usr/bin/cargo build --quiet --release \
      --all-targets --manifest-path "$scratch/Cargo.toml" --target-dir "$scratch/out" --target $wasm \
      -Zbuild-std=std,panic_abort
    as_root rm -rf "$libdir"
    as_root mkdir -p "$libdir"
    as_root find "$scratch/out/$wasm/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
      -exec cp {} "$libdir" \;
    /usr/bin/rustc --version | as_root tee "$libdir/built-by" >/dev/null
    rm -rf "$scratch"
  fi
  rustup toolchain list | grep -q '^debian' || rustup toolchain link debian /usr
}

# Takes the command, its crate, the version and further flags.
need_crate() {
  [[ $("$1" --version 2>/dev/null) == *" $3"* ]] || install_crate "$@"
}

# Unoptimised tools build in a third of the time.
install_crate() {
  say "installing $2 $3 into $tools"
  with_wasm cargo install --quiet --root "$tools" --debug --config profile.dev.debug=false --bin "$1" --version "$3" "$2" "${@:4}"
}

need_wasm_bindgen() {
  need_wasm
  need_crate wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/.*"\(.*\)"/\1/p;}' Cargo.lock)"
}

need_trunk() {
  need_wasm_bindgen
  need_crate trunk trunk $trunk_version --locked
  # Trunk runs offline, so that it uses these tools and downloads none of its own.
  with_wasm cargo fetch --locked --quiet
}

# It cannot tell its version, so cargo's own list is asked.
need_splitter() {
  grep -qs "^\"wasm_split_cli_support $splitter_version " "$tools/.crates.toml" && return
  install_crate wasm-split-cli wasm_split_cli_support $splitter_version --features build-binary
}

need_node_modules() {
  need_command npm nodejs npm
  [[ node_modules/.package-lock.json -nt package-lock.json ]] && return
  say "installing the tools of package.json"
  npm ci --silent
}

need_browsers() {
  need_node_modules
  [[ -n ${CHROMIUM:-} ]] || has google-chrome || need_command chromium chromium
  [[ -n ${FIREFOX:-} ]] || has firefox || need_command firefox-esr firefox-esr
}

need_typesetters() {
  need_command dot graphviz
  need_command pdftotext poppler-utils
  kpsewhich bussproofs.sty tikz.sty beamer.cls lmodern.sty &>/dev/null ||
    apt_install texlive-latex-base texlive-latex-recommended texlive-pictures texlive-science lmodern
}
