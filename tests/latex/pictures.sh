# shellcheck shell=bash
# Part of cli/latex.sh: compiled TikZ shows what the scene and Cairo's PDF show.

pictures=()

# picture NAME ARGUMENT...: adds a figure to those that are compared.
picture() {
    # --check draws its figure and exits with 2.
    btfig "${@:2}" -o "$1.tex" -o "$1.pdf" -o "$1.json" 2>errors.txt || [[ -s $1.tex ]] || fail "$(cat errors.txt)"
    pictures+=("$1")
}

picture column walkthrough "$KEYS" --width 8.5cm
picture poster dag "$KEYS" --width 20cm --theme colourblind
picture check dag "$KEYS" --check '1(2(3(_,4(5(6(8),7(9))))))'
picture layers dag --random 30 --rows layers --transparent
picture words btree Wolfgang Maximilian Bartholomew 'a;b:c!d?' x-y Я
picture tiny btree Wolfgang Maximilian Bartholomew Alexandria --width 2cm
picture huge btree Wolfgang Maximilian Bartholomew Alexandria --width 25cm --theme slides
picture slides bijection "$KEYS" --highlight --theme slides --width 7cm --caption "\$x_1^2\\le n+1\$"
picture timeline labellings "$KEYS" --timeline --theme mono --transparent
picture marks walkthrough "$KEYS" --mark subtree:H-7 --mark key:6=navy --mark path:G-8 --mark subtree:T-2 --legend
picture match bijection "$KEYS" --match --legend --theme dark
picture parts combine --part "btree $KEYS --caption one" --part 'bijection 1,2,3' --between "\$\\to\$"
picture notes walkthrough "$KEYS" --relabel "H-5=\$50\$" --relabel H-x2=leaf --relabel T-1=root \
    --relabel G-2=dot --note 'T-2-1=100% & {more}' --note "edge:G-3,G-5=\$e_1\$" --names
picture chain btree "$KEYS" --variant bplus --mark key:5
picture slots btree Brandt Crick Gold Katz Kim Wu --variant bplus --order 4 --slots --mark key:Gold
picture deletion history 1,2,3,4 --delete 1 --steps 5 --explain
picture explained history 1,2,3,4,5 --variant bplus --delete 1 --steps 5.. --explain --slots --theme dark
picture unfold unfold "$KEYS" --width 12cm
picture plot plot leaves -n 30 --simulate 50 --theme dark --width 6cm

# match_pdfs DOCUMENT PREAMBLE NAME...
match_pdfs() {
    local name pairs=()
    for name in "${@:3}"; do pairs+=("$((${#pairs[@]} + 1)):$name"); done
    printf '\\page{\\input{%s.tex}}\n' "${@:3}" | pages "$1" "$2"
    lacks 'Font Warning' "$1.log"
    compare "$1.pdf" "${pairs[@]}"
}

match_pdfs computer-modern '' "${pictures[@]}"
match_pdfs latin-modern '\usepackage[T1]{fontenc}\usepackage{lmodern}' column words tiny huge

# The comparison itself notices one edge that is missing, turned round or mirrored, and a lost halo.
sed '0,/draw\[btf red edge/{/draw\[btf red edge/d}' column.tex >no-red.tex
sed '0,/draw\[btf dotted edge/{/draw\[btf dotted edge/d}' column.tex >no-dotted.tex
sed -E '0,/(draw\[btf black edge, btf arrow\]) (.*) -- (.*);/s//\1 \3 -- \2;/' column.tex >turned.tex
sed 's/(H-3) -- (H-x1)/(H-3) -- ++(4,13)/' column.tex >mirrored.tex
sed '/\\draw/s/, btf violated//' check.tex >no-halo.tex
printf '\\page{\\input{%s}}\n' no-red no-dotted turned mirrored no-halo | pages spoilt ''
compare spoilt.pdf 1:column 2:column 3:column 4:column 5:check >faults.txt || true
same "$(grep -c 'the image differs' faults.txt)" 5
