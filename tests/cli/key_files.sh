#!/usr/bin/env bash
# Lists under titles, tables and JSON, and the advice that their messages give.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

history_of() { btfig history -f txt "$@" 2>/dev/null; }

# reads TEXT KEYS [OPTION...]: a file with TEXT gives the history of KEYS.
reads() {
    printf '%b' "$1" >keys.txt
    same "$(history_of -i keys.txt "${@:3}")" "$(history_of "$2" || echo 'no keys')"
}

# tells STATUS PATTERN TEXT [OPTION...]
tells() {
    printf '%b' "$3" >keys.txt
    says "$1" "$2" btfig btree -f txt -i keys.txt "${@:4}"
}

# advises ADVICE TEXT KEYS: the messages have ADVICE, and following it gives KEYS.
advises() {
    printf '%b' "$2" >keys.txt
    grep -qF -- "$1" <(btfig btree -f txt -i keys.txt 2>&1) || fail "no advice '$1' for '$2'"
    local options
    read -ra options <<<"$1"
    reads "$2" "$3" "${options[@]}"
}

for title in '' 'Keys\n' 'Sheet 3, part a\n' 'Exercise 2\nInsert these keys, in order:\n\n' 'Keys: ' 'Insert '; do
    for list in '7, 2, 11, 5\n9, 3' '7 2 11 5\n9 3' '7, 2, 11,\n5, 9, 3' '7, 2, 11\n5, 9, 3' '7;2;11;5\n9;3'; do
        [[ $title != *' ' || $list != *';'* ]] || continue
        reads "$title$list\n" 7,2,11,5,9,3
        reads "$title$list\n" 7,2,11,5,9,3 --column all
    done
done
for title in 'Keys\n' 'Insert these keys, in order:\n'; do
    for list in 'K, B, R, A, Z' 'K B R A Z' 'K, B, R\nA, Z' 'K B R\nA Z' 'K\nB\nR\nA\nZ'; do
        reads "$title$list\n" K,B,R,A,Z
    done
done
tells 0 "skipped the title or header 'Keys'" 'Keys\nK, B, R\n'
tells 0 'read as one list' '7 2 11\n5 9\n'
reads 'AA\nB\nC\nD\n' AA,B,C,D
reads 'J K\nA B\n' 'J K,A B'
tells 2 'table' 'a,b,c\n7,2,11\n5,9\n'
tells 2 'table' '1,7,4\n2,9,5\n'
advises '--column all' 'Keys\n7 2 11\n5 9 3\n' 7,2,11,5,9,3
advises '--column all' 'x,y\n7,2\n11,5\n' 7,2,11,5
advises '--column all --header yes' 'Countries\nPeru, Chile, Cuba\n' Peru,Chile,Cuba

advises '--header yes' 'name\nCy\nAnn\nBob\n' Cy,Ann,Bob
advises '--header yes' 'Last Name\nCy\nAnn\n' Cy,Ann
advises '--header yes' 'river\nPo\nNile\n' Po,Nile
reads 'name\nCy\nAnn\n' name,Cy,Ann
printf 'Fluss\nPo\nNil\n' | tee rivers.csv >rivers.txt
says 0 'header yes' btfig btree -f txt -i rivers.csv
same "$(btfig btree -f txt -i rivers.txt 2>&1 >/dev/null)" ''

for value in null true false None NaN; do
    tells 2 "$value is no key" "[3, $value, 1]"
    tells 2 "$value is no key" "[\"b\", $value]"
    tells 2 "$value is no key" "[{\"k\": 1}, {\"k\": $value}]" --column k
done
tells 2 'array or an object' '["a", ["b", "c"]]'
tells 2 'array or an object' '[1, {"k": 2}]'
reads '["null", "true"]' null,true
reads '[true, false, maybe]' true,false,maybe
objects='[{"k": 3, "v": {"k": 9}}, {"v": "}, \\"", "k": 1}, {"k": 2, "v": [null]}]'
advises '--column k' "$objects" 3,1,2
reads "$objects" 3,1,2 --column 1
reads "$(printf '%b' "$objects" | jq '.[].v = 0')" 3,1,2 --column k
advises '--column k' '{"k": 3}\n{"k": 1}\n' 3,1
advises '--column k' "rows = [{'k': 'b'}, {'k': 'a'}]" b,a
reads '[[3, "c"], [1, "a"]]' c,a --column 2
same "$(history_of '[{"k": 3}, {"k": 1}]' --column k)" "$(history_of 3,1)"
tells 2 "no column 'k' in this one" '[{"k": 3}, {"j": 1}]' --column k
tells 2 'not closed' '[{"k": 3}, {"k": 1}' --column k

# The order is that of the values, not of the texts.
for space in ' ' '\u00a0' '\u2009' '\u202f' "'"; do
    printf '%b' "name;sum\na;1${space}300,75\nb;999,5\nc;12${space}000\n" >sums.csv
    same "$(history_of -i sums.csv --column sum --labels ranks)" "$(history_of 2,1,3 --labels ranks)"
done
tells 2 'say --decimal comma' 'price\n1 300,75\n2 100,5\n17,5\n'
same "$(history_of -i keys.txt --decimal comma --labels ranks)" "$(history_of 2,3,1 --labels ranks)"
tells 2 'say --decimal point' '1 300\n2 100\n1 200\n'
same "$(history_of -i keys.txt --decimal point --labels ranks)" "$(history_of 2,3,1 --labels ranks)"
tells 2 'mixed with text' 'b;2\na;1 30,5\n' --column 2

table='name;n\nCy;3\nAnn;1,5\nTotal;4,5\n;\n'
tells 0 "skipped the last row, 'Total'" "$table" --column n
reads "$table" '3; 1,5' --column n
reads "$table" Cy,Ann --column name
reads '3\n1\nSum\n' 3,1
tells 0 "'Total', gives a key too; a #" 'name;n\nShell;3\nBP;1\nTotal;7\n' --column name
reads 'name;n\nShell;3\nBP;1\nTotal;7\n' Shell,BP,Total --column name
reads 'name;n\nShell;3\nBP;1\n#Total;7\n' Shell,BP --column name

# Quotes settle what a space in a number is.
same "$(btfig info '"1 300,75"; "2 100,5"; "17,5"' --json 2>/dev/null | jq .n)" 3

# Markdown's numbered lists and tables.
reads '1. 7\n2. 12\n3. 11\n' 7,12,11
reads 'Keys\n\n1. 7\n2. 12\n3. 11\n' 7,12,11 --column all
reads '1. 7\n2. 12\n3. 11\n' 7,12,11 --column 2
reads '| 7 | 2 | 11 |\n|---|---|---|\n' 7,2,11
reads '| K | B | R |\n|---|---|---|\n' K,B,R
reads '| key |\n|---|\n| 7 |\n| 2 |\n' 7,2
reads '| k |\n|:-:|\n| K |\n| B |\n' K,B
reads '| name | n |\n|---|--:|\n| Cy | 7 |\n| Ann | 2 |\n' Cy,Ann --column name
advises '--column all' '| x | y |\n|---|---|\n| 7 | 2 |\n| 11 | 5 |\n' 7,2,11,5
