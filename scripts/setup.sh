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

# Installs scripts/package.json's tools into the cache, and links them into the checkout.
need_node_tools() {
  if ! has npm; then
    has apt-get || stop "Install Node.js 18.18 or later, with npm."
    apt_install nodejs npm
  fi
  local folder=$cache/node
  if ! cmp -s "$root/scripts/package-lock.json" "$folder/installed.json"; then
    mkdir -p "$folder"
    cp "$root/scripts/package.json" "$root/scripts/package-lock.json" "$folder"
    (cd "$folder" && npm ci --no-audit --no-fund >&2)
    cp "$root/scripts/package-lock.json" "$folder/installed.json"
  fi
  # A link may be to another cache. A real folder is someone's own `npm ci`.
  if [ -L "$root/node_modules" ] || [ ! -e "$root/node_modules" ]; then
    ln -sfn "$folder/node_modules" "$root/node_modules"
  fi
  PATH=$root/node_modules/.bin:$PATH
}

# Installs a file's Python packages into a named folder of the cache.
need_python() {
  local folder=$cache/$2
  cmp -s "$root/$1" "$folder/installed.txt" && return
  if has apt-get; then
    apt_install python3-venv
  fi
  python3 -m venv --clear "$folder"
  "$folder/bin/pip" install --quiet --disable-pip-version-check -r "$root/$1" >&2
  cp "$root/$1" "$folder/installed.txt"
}

# Puts veraPDF on the PATH, from conda-forge. Without micromamba it does nothing, and the tests of PDF/A skip.
need_verapdf() {
  if has verapdf || ! has micromamba; then
    return
  fi
  local folder=$cache/verapdf
  if [ ! -x "$folder/launcher/verapdf" ]; then
    rm -rf "$folder"
    micromamba create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge verapdf >&2
    # veraPDF needs the Java beside it, whose other programs should stay off the PATH.
    mkdir "$folder/launcher"
    printf '#!/usr/bin/env bash\nexec micromamba run --prefix %q %q "$@"\n' "$folder" "$folder/bin/verapdf" \
      >"$folder/launcher/verapdf"
    chmod +x "$folder/launcher/verapdf"
  fi
  PATH=$folder/launcher:$PATH
}

need_linters() {
  if has apt-get; then
    apt_install shellcheck
  fi
  has shellcheck || stop "Install ShellCheck."
  need_python scripts/checks/requirements.txt python
  PATH=$PATH:$cache/python/bin
  need_node_tools
}

has_target() {
  compgen -G "$(rustc --print sysroot)/lib/rustlib/$1/lib/libstd-*" >/dev/null
}

# Makes the standard library for these targets available: from rustup, or else built from source.
need_targets() {
  local target missing=() std=$cache/cross-std
  for target in "$@"; do
    has_target "$target" || missing+=("$target")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  # Having once fallen back, stay with that compiler: a change would build everything again.
  if [ ! -d "$std" ] && has rustup && rustup target add "${missing[@]}" >&2; then
    return
  fi
  grep -qsx VERSION_CODENAME=bookworm /etc/os-release || stop "Run: rustup target add ${missing[*]}"
  apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy lld-22
  PATH=$(CROSS_STD_DIR=$std "$root/scripts/cross-std" "$@"):$PATH
}

need_compilers() {
  if has apt-get; then
    apt_install build-essential pkg-config
  fi
  need_rust
}

# Sets $built to a folder of the cache. It succeeds if that holds a build of these very sources, and
# otherwise empties it.
is_built() {
  built=$cache/built/$1
  sources=$(cd "$root" && {
    find Cargo.* build.rs index.html assets controls crates migrations packaging/windows scripts/{setup.sh,split-wasm,web-client} src \
      -type f -exec cksum {} + | sort
    rustc --version
  } | cksum)
  [ "$(cat "$built/sources" 2>/dev/null)" != "$sources" ] || return 0
  rm -rf "$built"
  mkdir -p "$built"
  return 1
}

# Runs a cargo command on this checkout, with its progress on standard error.
in_checkout() {
  cargo "$1" --locked --manifest-path "$root/Cargo.toml" "${@:2}" >&2
}

# Builds the program with a profile and a platform's feature. Further arguments go to cargo.
build_program() {
  local profile=$1 feature=$2 shared=()
  # A release is built with the features that it needs, and no more.
  [ "$profile" = release ] || shared=(--package shared-features)
  in_checkout build --profile "$profile" --package greenroom "${shared[@]}" --bin greenroom \
    --no-default-features --features "greenroom/$feature" "${@:3}"
}

# Builds the desktop app with a profile, `quick` or `release`, and sets $program to it.
build_desktop() {
  local profile=$1
  need_desktop
  use_target target
  if ! is_built "desktop-$profile"; then
    echo "Building Greenroom. The first time, that takes several minutes." >&2
    build_program "$profile" desktop
    # The tests and the server are built under the same name.
    cp "$CARGO_TARGET_DIR/$profile/greenroom" "$built"
    echo "$sources" >"$built/sources"
  fi
  export program=$built/greenroom
}

# Compiles the web client with a profile and features, and prints the path of its wasm file.
# Further arguments go to cargo. It has a shell of its own, since wasm may need another compiler.
compile_client() (
  local profile=$1 features=$2
  need_targets wasm32-unknown-unknown
  use_target web
  in_checkout build --profile "$profile" --target wasm32-unknown-unknown \
    --package greenroom --no-default-features --features "$features" "${@:3}" || exit
  echo "$CARGO_TARGET_DIR/wasm32-unknown-unknown/$profile/greenroom.wasm"
)

split_wasm() {
  in_checkout run --profile quick --package split-wasm --example split-wasm -- "$@"
}

# Builds the server with a profile, `quick` or `release`, and the smallest client. It sets $server to the program.
build_web() {
  local profile=$1 wasm
  need_compilers
  use_target target
  if ! is_built client; then
    echo "Building the web client. The first time, that takes several minutes." >&2
    wasm=$(compile_client wasm-release client,split)
    need_node_tools
    node "$root/scripts/web-client/check-split.js" "$wasm"
    split_wasm "$wasm" "$built/parts"
    node "$root/scripts/web-client/finish.js" "$built/parts" "$built/public"
    rm -r "$built/parts"
    echo "$sources" >"$built/sources"
  fi
  local client=$built/public
  if ! is_built "server-$profile"; then
    echo "Building the server." >&2
    build_program "$profile" server
    cp "$CARGO_TARGET_DIR/$profile/greenroom" "$built/server"
    cp -R "$client" "$built"
    echo "$sources" >"$built/sources"
  fi
  export server=$built/server
}

# Builds the server, and a client that is neither optimised nor split. It sets $server to the program.
build_web_for_trying() {
  local folder=$cache/built/trying wasm
  need_compilers
  need_node_tools
  use_target target
  build_program quick server
  wasm=$(compile_client quick client --config "$root/scripts/test-profile.toml")
  rm -rf "$folder"
  split_wasm "$wasm" "$folder/parts" --whole
  node "$root/scripts/web-client/finish.js" "$folder/parts" "$folder/public" --quick
  cp "$CARGO_TARGET_DIR/quick/greenroom" "$folder/server"
  export server=$folder/server
}

# Cargo's arguments for the packages whose code differs between operating systems.
# shellcheck disable=SC2034 # The scripts that source this file use it.
platform_packages=(--workspace --exclude greenroom-controls --exclude shared-features --exclude split-wasm)

windows=x86_64-pc-windows-gnu

need_windows_compilers() {
  need_compilers
  if has apt-get; then
    apt_install gcc-mingw-w64-x86-64-win32
  fi
  has x86_64-w64-mingw32-gcc || stop "Install MinGW-w64 for x86-64."
  need_targets $windows
}

# Builds for Windows, and sets $built to a folder with the two programs and their one library.
build_windows() {
  need_windows_compilers
  use_target windows
  is_built windows && return
  echo "Building Greenroom for Windows. The first time, that takes about ten minutes on two cores." >&2
  in_checkout build --release --package greenroom --target $windows
  local out=$CARGO_TARGET_DIR/$windows/release loaders
  loaders=("$out"/build/webview2-com-sys-*/out/x64/WebView2Loader.dll)
  cp "$out/greenroom.exe" "${loaders[0]}" "$built"
  # A program either has a console or does not, and a terminal waits only for one that has.
  x86_64-w64-mingw32-objcopy --subsystem windows "$built/greenroom.exe" "$built/greenroomw.exe"
  echo "$sources" >"$built/sources"
}

need_other_browsers() {
  if has apt-get; then
    # Poppler reads what is printed.
    apt_install firefox-esr webkit2gtk-driver poppler-utils
  fi
  FIREFOX=${FIREFOX:-$(command -v firefox-esr || command -v firefox)} || stop "Install Firefox, or set FIREFOX to its program."
  export FIREFOX
  has WebKitWebDriver || stop "Install WebKitGTK's driver, WebKitWebDriver."
  need_virtual_display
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
    find "$CARGO_TARGET_DIR" -maxdepth 4 \
      \( -path '*/.fingerprint/greenroom-*' -o -path '*/.fingerprint/split-wasm-*' \) -prune -exec rm -rf {} +
    echo "$root" >"$CARGO_TARGET_DIR/checkout"
  fi
}
