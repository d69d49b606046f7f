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
  xvfb-run --auto-servernum --server-args='-screen 0 1400x900x24' dbus-run-session -- "$@"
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
