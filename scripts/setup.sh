# Sourced by the other scripts, from the top of the checkout. Installs what they need, once.

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# need_packages PACKAGE...: Debian packages. Elsewhere it only checks for FreeCAD, and says what is needed.
need_packages() {
    if ! command -v apt-get >/dev/null; then
        command -v freecadcmd >/dev/null || command -v FreeCADCmd >/dev/null && return
        echo "Install FreeCAD 0.20 or newer, with freecadcmd on the PATH, and Python 3.11 or newer." >&2
        echo "On Debian this script would install: $*" >&2
        exit 2
    fi
    local missing=() package
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing from apt: ${missing[*]}"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# need_venv [EXTRA]: .venv with this project, its dependencies and one of its extras.
need_venv() {
    local stamp=".venv/installed-${1:-base}"
    if [ ! -x .venv/bin/python ]; then
        python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))' ||
            { echo "Python 3.11 or newer is needed as python3." >&2; exit 2; }
        python3 -m venv .venv
    fi
    cmp -s pyproject.toml "$stamp" && return
    echo "Installing from pip into .venv (CadQuery is a 450 MB download)"
    .venv/bin/python -m pip install --quiet --disable-pip-version-check --editable ".${1:+[$1]}"
    cp pyproject.toml "$stamp"
}

# freecad_profile FOLDER: makes FreeCAD use FOLDER, with this checkout as its addon, and not the user's own.
freecad_profile() {
    mkdir -p "$1/Mod"
    ln -sfn "$PWD" "$1/Mod/BallScrew"
    export FREECAD_USER_HOME="$1" BALLSCREW_PYTHON="$PWD/.venv/bin/python"
    [ "$(id -u)" != 0 ] || export QTWEBENGINE_DISABLE_SANDBOX=1
}

FREECAD_PACKAGES=(freecad freecad-python3 python3-numpy python3-matplotlib python3-venv libgl1 libgl1-mesa-dri libxrender1)
