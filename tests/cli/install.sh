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

# The library exports what its header declares, and nothing else.
same "$(nm -D --defined-only "$library" | awk '{ print $3 }' | sort)" \
    "$(grep -oP '^BTF_API .*?\K\w+(?=\()' "$prefix/include/btfig/btfig.h" | sort)"

# The manual's example, as C through pkg-config and as C++ through CMake.
block() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/ { /^\`\`\`/d; p }" "$ROOT/docs/api.md"; }
block c >example.c
read -ra flags < <(PKG_CONFIG_PATH=$(dirname "$library")/pkgconfig pkg-config --cflags --libs btfig)
cc -std=c99 -Wall -Wextra -Werror example.c "${flags[@]}" -o example
same "$(LD_LIBRARY_PATH=$(dirname "$library") ./example)" "$(block text)"
cmp figure-1.pdf installed.pdf

mkdir user && cp example.c user/example.cpp
{ echo 'cmake_minimum_required(VERSION 3.20)' && echo 'project(user CXX)' && block cmake | sed 's/example\.c/example.cpp/'; } >user/CMakeLists.txt
cmake -S user -B user/build -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build user/build >/dev/null
same "$(user/build/example)" "$(block text)"
