#!/usr/bin/env bash
# Prints the notices of all that is built into the page, or with `js` into the package,
# from the licence files that its crates come with.
set -euo pipefail
cd "$(dirname "$0")/.."

feature=${1:-web}

heading() { printf '\n\n%s\n%s\n\n' "================================================================" "$1"; }

# One line for each crate: its name, version, licence and repository.
crates() {
  cargo tree --locked --target wasm32-unknown-unknown --features "$feature" --edges normal,no-proc-macro \
    --prefix none --no-dedupe --format '{p}|{l}|{r}' | tail -n +2 | sort -u
}

declare -A users_of path_of
order=()

# Notes that a part comes with a licence text. Equal texts are printed once.
add_text() {
  local sum
  sum=$(tr -d ' \t\r\n' <"$2" | cksum)
  if [[ -z ${path_of[$sum]:-} ]]; then
    path_of[$sum]=$2
    order+=("$sum")
  fi
  users_of[$sum]+="${users_of[$sum]:+, }$1"
}

echo "Elucidate is under the MIT licence or the Apache License 2.0, as you choose. It holds the work of others:"
echo
echo "STIX Two Math, a subset: OFL-1.1, https://github.com/stipub/stixfonts"
echo "Rust's standard library: MIT OR Apache-2.0, https://github.com/rust-lang/rust"
add_text Elucidate LICENSE-MIT
add_text "Elucidate, Rust's standard library" LICENSE-APACHE
add_text "STIX Two Math" static/fonts/OFL.txt

list=$(crates)
while IFS='|' read -r crate licence repository; do
  echo "$crate: $licence${repository:+, $repository}"
  folders=("${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/"${crate/ v/-}")
  has_text=
  while read -r file; do
    add_text "$crate" "$file"
    has_text=yes
  done < <(find "${folders[0]}" -maxdepth 1 -type f | grep -Ei '/(licen[cs]e|copying|copyright|notice|unlicense)[^/]*$' | sort)
  if [[ -z $has_text && $licence == *Apache-2.0* && $licence != *AND* ]]; then
    add_text "$crate" LICENSE-APACHE
  elif [[ -z $has_text ]]; then
    echo "notices: $crate is under $licence, but comes with no text of that" >&2
    exit 1
  fi
done <<<"$list"

for sum in "${order[@]}"; do
  heading "$(fold -s -w 100 <<<"${users_of[$sum]}")"
  cat "${path_of[$sum]}"
done
