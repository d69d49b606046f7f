# shellcheck shell=bash
# Sourced by the other scripts. Each need_* function installs only what is missing.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${GREENROOM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/greenroom}
rust_needed=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' "$root/Cargo.toml")
[ ! -d "$HOME/.cargo/bin" ] || PATH=$PATH:$HOME/.cargo/bin

stop() {
  printf '%s\n' "$@" >&2
  exit 1
}

has() {
  command -v "$1" >/dev/null
}

# Installs Debian packages, as root or through sudo.
apt_install() {
  local package missing=() as_root=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ "$(id -u)" != 0 ]; then
    has sudo || stop "As root, run: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

rust_is_recent() {
  has cargo && has rustc || return 1
  local version
  version=$(rustc --version 2>/dev/null | cut -d' ' -f2)
  [ -n "$version" ] && [ "$(printf '%s\n' "$rust_needed" "$version" | sort -V | head -n 1)" = "$rust_needed" ]
}

need_rust() {
  rust_is_recent && return
  if ! has rustup && has apt-get; then
    apt_install ca-certificates
    # Debian 12 has a recent Rust under another name; later releases have rustup.
    if grep -qx VERSION_CODENAME=bookworm /etc/os-release; then
      apt_install rustc-web cargo-web rust-web-clippy rustfmt-web
    else
      apt_install rustup
    fi
  fi
  if has rustup && rustup toolchain install stable >&2; then
    export RUSTUP_TOOLCHAIN=stable
  fi
  rust_is_recent || stop "Greenroom needs Rust $rust_needed or later: see https://rustup.rs"
}

need_desktop() {
  if has apt-get; then
    # zenity is the file chooser where the desktop has no portal.
    apt_install build-essential pkg-config libssl-dev libwebkit2gtk-4.1-dev libgtk-3-dev libxdo-dev \
      libayatana-appindicator3-dev librsvg2-dev zenity
  elif [ "$(uname)" = Darwin ]; then
    xcode-select -p >/dev/null || stop "Run: xcode-select --install"
  elif [ "$(uname)" = Linux ] && ! { has cc && pkg-config --exists webkit2gtk-4.1 gtk+-3.0 openssl; }; then
    stop "Greenroom needs a C compiler, WebKitGTK 4.1, GTK 3, OpenSSL and libxdo, with their headers." \
      "  Fedora: sudo dnf install gcc pkgconf webkit2gtk4.1-devel gtk3-devel openssl-devel libxdo-devel zenity" \
      "  Arch:   sudo pacman -S --needed base-devel webkit2gtk-4.1 gtk3 openssl xdotool zenity"
  fi
  need_rust
}

need_virtual_display() {
  if has apt-get; then
    apt_install xvfb xauth xdotool xclip dbus dbus-x11 at-spi2-core python3-pyatspi imagemagick fonts-inter
  elif ! { has xvfb-run && has xdotool && has xclip && has import && /usr/bin/python3 -c 'import pyatspi'; }; then
    stop "The window tests need Linux with xvfb-run, xdotool, xclip, ImageMagick, D-Bus, at-spi2-core and pyatspi." \
      "Everything else runs with: cargo test"
  fi
}

on_virtual_display() {
  xvfb-run --auto-servernum --server-args='-screen 0 1400x900x24 -noreset' dbus-run-session -- "$@"
}

# Installs package.json's tools into the cache, and links them into the checkout.
need_node_tools() {
  if ! has npm; then
    has apt-get || stop "Install Node.js 18.18 or later, with npm."
    apt_install nodejs npm
  fi
  local folder=$cache/node
  if ! cmp -s "$root/package-lock.json" "$folder/installed.json"; then
    mkdir -p "$folder"
    cp "$root/package.json" "$root/package-lock.json" "$folder"
    (cd "$folder" && npm ci --no-audit --no-fund >&2)
    cp "$root/package-lock.json" "$folder/installed.json"
  fi
  [ -e "$root/node_modules" ] || ln -sfn "$folder/node_modules" "$root/node_modules"
  PATH=$folder/node_modules/.bin:$PATH
}

need_linters() {
  if has apt-get; then
    apt_install shellcheck python3-venv
  fi
  has shellcheck || stop "Install ShellCheck."
  local folder=$cache/python
  if ! cmp -s "$root/scripts/requirements.txt" "$folder/installed.txt"; then
    python3 -m venv --clear "$folder"
    "$folder/bin/pip" install --quiet --disable-pip-version-check -r "$root/scripts/requirements.txt" >&2
    cp "$root/scripts/requirements.txt" "$folder/installed.txt"
  fi
  PATH=$PATH:$folder/bin
  need_node_tools
}

has_target() {
  compgen -G "$(rustc --print sysroot)/lib/rustlib/$1/lib/libstd-*" >/dev/null
}

# Makes the standard library for these targets available: from rustup, or else built from source.
need_targets() {
  local target missing=() built=$cache/cross-std
  for target in "$@"; do
    has_target "$target" || missing+=("$target")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  # Having once fallen back, stay with that compiler: a change would build everything again.
  if [ ! -d "$built" ] && has rustup && rustup target add "${missing[@]}" >&2; then
    return
  fi
  grep -qsx VERSION_CODENAME=bookworm /etc/os-release || stop "Run: rustup target add ${missing[*]}"
  apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy lld-22
  PATH=$(CROSS_STD_DIR=$built "$root/scripts/cross-std" "$@"):$PATH
}

locked_version() {
  grep -A1 -x "name = \"$1\"" "$root/Cargo.lock" | sed -n 's/^version = "\(.*\)"/\1/p'
}

# Installs a crate's program, unless the version that Cargo.lock goes with is on the PATH.
need_program() {
  local tool=$1 crate=$2 version=$3
  shift 3
  [[ $("$tool" --version 2>/dev/null) == *" $version"* ]] && return
  echo "Building $crate $version, once; this takes several minutes." >&2
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off env -u CARGO_TARGET_DIR \
    cargo install --quiet --force --root "$cache/tools" "$crate@$version" "$@" >&2
}

need_dx() {
  if has apt-get; then
    apt_install build-essential pkg-config libssl-dev
  fi
  need_rust
  PATH=$cache/tools/bin:$PATH
  need_program dx dioxus-cli "$(locked_version dioxus)" --locked --features disable-telemetry,no-downloads
  need_program wasm-bindgen wasm-bindgen-cli "$(locked_version wasm-bindgen)" --bin wasm-bindgen
  need_node_tools
  need_targets wasm32-unknown-unknown
  use_target web
}

# Builds the desktop app for release, and sets $program to it.
build_desktop() {
  need_desktop
  use_target target
  export program=$CARGO_TARGET_DIR/release/greenroom
  [ -x "$program" ] || echo "Building Greenroom; the first time takes several minutes." >&2
  cargo build --quiet --release --locked --manifest-path "$root/Cargo.toml"
}

# Builds the client and the server for release, and sets $server to the program.
build_web() {
  need_dx
  local built=$CARGO_TARGET_DIR/dx/greenroom/release/web sources
  export server=$built/server
  sources=$(cd "$root" && find Cargo.* Dioxus.toml build.rs index.html assets migrations scripts/*.js src -type f -exec cksum {} + | sort | cksum)
  # dx takes a while even when nothing has changed.
  [ "$(cat "$built/sources" 2>/dev/null)" != "$sources" ] || return 0
  echo "Building the web app; the first time takes about fifteen minutes." >&2
  # dx leaves the files of earlier builds behind.
  rm -rf "$built"
  (cd "$root" && dx build --web --release --locked --debug-symbols=false --wasm-split --features split >&2)
  node "$root/scripts/check-split.js" "$CARGO_TARGET_DIR/wasm32-unknown-unknown/wasm-release/greenroom.wasm"
  node "$root/scripts/finish-web.js" "$built/public"
  echo "$sources" >"$built/sources"
}

need_browser() {
  if has apt-get; then
    apt_install chromium fonts-inter
  fi
  CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome)} ||
    stop "Install Chromium, or set CHROMIUM to its program."
  export CHROMIUM
  need_node_tools
}

# Builds in a named folder of the cache, so that a new checkout does not start cold.
use_target() {
  export CARGO_TARGET_DIR=$cache/$1
  mkdir -p "$CARGO_TARGET_DIR"
  # Cargo goes by file times, and would take another checkout's newer build for this one's.
  if [ "$(cat "$CARGO_TARGET_DIR/checkout" 2>/dev/null)" != "$root" ]; then
    find "$CARGO_TARGET_DIR" -maxdepth 4 -path '*/.fingerprint/greenroom-*' -prune -exec rm -rf {} +
    echo "$root" >"$CARGO_TARGET_DIR/checkout"
  fi
}
