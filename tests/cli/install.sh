#!/usr/bin/env bash
# Installs a fresh build, removes that build, and uses what is left as a user would.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

cmake -S "$ROOT" -B build -DCMAKE_BUILD_TYPE=Debug >/dev/null
cmake --build build -j "$(nproc)" >/dev/null
cmake --install build --prefix "$PWD/first" >/dev/null
rm -rf build
mv first prefix
prefix=$PWD/prefix
library=$(find "$prefix" -name libbtfig.so.1)

"$prefix/bin/btfig" bijection "$KEYS" -o installed.pdf
cmp installed.pdf <(btfig bijection "$KEYS" -f pdf)
grep -q '^\.B .*max\\-seconds' "$prefix/share/man/man1/btfig.1"
# shellcheck source=/dev/null
source "$prefix/share/bash-completion/completions/btfig"
COMP_WORDS=(btfig dag --layout t) COMP_CWORD=3 && _btfig && same "${COMPREPLY[*]}" tidy
COMP_WORDS=(btfig walk) COMP_CWORD=1 && _btfig && same "${COMPREPLY[*]}" walkthrough

# The library exports what its headers declare, and nothing else.
same "$(nm -D --defined-only "$library" | awk '{ print $3 }' | sort)" \
    "$(grep -ohP '^BTF_API .*?\K\w+(?=\()' "$prefix"/include/btfig/*.h | sort)"

# block LANGUAGE N: the manual's N-th block in that language.
block() {
    awk -v fence="\`\`\`$1" -v wanted="$2" '
        $0 == "```" { inside = 0 }
        inside { print }
        $0 == fence { inside = ++seen == wanted }' "$ROOT/docs/api.md"
}

# Each of the manual's programs prints the text that follows it. Only one that paints gets Cairo.
folder=$(dirname "$library")
export PKG_CONFIG_PATH=$folder/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
same "$(pkg-config --print-requires --print-requires-private btfig)" ""
lacks airo "$folder"/cmake/btfig/*.cmake
programs=$(grep -cx '```c' "$ROOT/docs/api.md")
same "$programs" "$(grep -cx '```text' "$ROOT/docs/api.md")"
for ((i = 1; i <= programs; i++)); do
    block c "$i" >"example$i.c"
    packages=(btfig)
    if grep -q btfig/cairo.h "example$i.c"; then
        packages+=(cairo)
    fi
    read -ra flags < <(pkg-config --cflags --libs "${packages[@]}")
    cc -std=c99 -Wall -Wextra -Wpedantic -Werror "example$i.c" "${flags[@]}" -o example
    printed=$(LD_LIBRARY_PATH=$folder ./example)
    same "$printed" "$(block text "$i")"
done
cmp figure-1.pdf installed.pdf
cmp tree.tex <(btfig btree "$KEYS" --width 6cm -f tex)
same "$(pdf_field Pages marked.pdf)" 1

# The first of them again, as C++ through CMake.
mkdir user && cp example1.c user/example.cpp
{ echo 'cmake_minimum_required(VERSION 3.20)' && echo 'project(user CXX)' && block cmake 1 | sed 's/example\.c/example.cpp/'; } >user/CMakeLists.txt
cmake -S user -B user/build -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build user/build >/dev/null
same "$(user/build/example)" "$(block text 1)"

# The notebook's cell, whose last value a notebook asks for its SVG.
block python 1 >cell.py
notebook() { LD_LIBRARY_PATH=$folder python3 -c "from cell import *; print($1._repr_svg_(), end='')"; }
cmp <(notebook "$(tail -n 1 cell.py)") <(btfig bijection "$KEYS" --theme slides -f svg)
says 1 'ValueError: there are no keys$' notebook 'Figure("dag")'
says 1 "ValueError: unknown option 'kyes'" notebook 'Figure("dag", kyes=1)'
says 1 'ValueError: "order" takes' notebook 'Figure("dag", keys=[1], order=1)'
cmp <(notebook 'Figure("btree", keys=range(1, 6), caption=None, transparent=True)') \
    <(btfig btree 1,2,3,4,5 --transparent -f svg)
printf '%s\n' 'a b' 'c, d' "it's" 'é' >words.txt
cmp <(notebook 'Figure("btree", keys=open("words.txt").read().splitlines())') \
    <(btfig btree -i words.txt --separator line -f svg)
cmp <(notebook 'Figure("btree", tree=[["a b"], "c", ["d"]])') <(btfig btree 'a b,c,d' -f svg)
