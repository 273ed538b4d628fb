#!/usr/bin/env bash
# Manifests, themes and the files that they name, in legacy encodings.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# check ENCODING WORD OTHER. The second byte of 表 and of ソ in cp932 is a backslash.
check() {
    mkdir "$1" "$1/utf8"
    cd "$1/utf8"
    printf '%s\n' "$2" "$3" >keys.txt
    printf '# %s\nextends = %s.ini\n' "$3" "$2" >theme.ini
    printf '# %s\nmargin = 31\n' "$3" >"$2.ini"
    cat >gallery.ini <<END
[defaults]
figure = btree
formats = json
caption = $2
[keys]
input = keys.txt
[unicode]
input = unicode.txt
[mixed]
input = unicode.txt
theme = theme.ini
[swept]
input = keys.txt
sweep = lines
theme = theme.ini
[whole]
figure = combine
parts = keys, unicode
theme = theme.ini
END
    for file in *; do iconv -t "$1" "$file" >"../$file"; done
    cp keys.txt unicode.txt
    cp keys.txt ../unicode.txt
    btfig gallery gallery.ini -o drawn 2>/dev/null
    cd ..

    btfig gallery gallery.ini -o drawn --encoding "$1" 2>said
    lacks note: said
    for file in utf8/drawn/*.json; do cmp "$file" "drawn/${file##*/}"; done
    btfig gallery utf8/gallery.ini -o again --encoding "$1" 2>/dev/null
    cmp again/mixed.json drawn/mixed.json

    says 2 'encoding' btfig theme theme.ini
    same "$(btfig theme theme.ini --encoding "$1" 2>&1)" "$(btfig theme utf8/theme.ini)"
    local expected
    expected=$(btfig btree "$2" "$3" --theme utf8/theme.ini -f json)
    same "$(btfig btree "$2" "$3" --theme theme.ini --encoding "$1" -f json 2>&1)" "$expected"
    same "$(btfig btree -i keys.txt --theme utf8/theme.ini --encoding "$1" -f json)" "$expected"
    same "$(btfig btree -i unicode.txt --theme theme.ini --encoding "$1" -f json)" "$expected"
    cd ..
}

check cp1251 Дерево Ключ
check cp932 表示 ソート
says 0 'encoding has no effect' btfig btree 1,2 --theme dark --encoding cp1251 -f svg
echo 'extends =' >empty.ini
says 2 'extends needs a theme' btfig theme empty.ini
