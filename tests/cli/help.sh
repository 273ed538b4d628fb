#!/usr/bin/env bash
# Each figure and command has its own help. Its examples run, and it lists exactly the options that
# btfig, in some trial, accepts without saying that they have no effect.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"
export HOME=$SCRATCH

options_in() { grep -oP '^  (-., )?\K--?[a-z0-9-]+' | sort -u; }
mapfile -t figures < <(btfig --help | sed -n '/^Figures:/,/^$/p' | grep -oP '^  \K(plot )?[a-z]+')
mapfile -t commands < <(btfig --help | sed -n '/^Other commands:/,/^$/p' | grep -oP '^  \K[a-z]+')
((${#figures[@]} >= 16 && ${#commands[@]} >= 11))

for topic in "${figures[@]}" "${commands[@]}" plot; do
    read -ra words <<<"$topic"
    btfig "${words[@]}" --help >page
    grep -q "^Usage: btfig $topic " page || fail "$topic has no help of its own"
    same "$(btfig help "${words[@]}" 2>&1)" "$(cat page)"
    mapfile -t examples < <(grep "^  btfig $topic " page)
    ((${#examples[@]} >= 2)) || fail "$topic needs two lines in templates/help/topic-examples.txt"
    for example in "${examples[@]}"; do
        bash -c "$example" >/dev/null 2>notes || fail "$example: $(cat notes)"
        ! grep 'has no effect' notes || fail "$example has an idle option"
    done
done

for line in '-h history' '--order 4 history 1 2 -h' 'history --wrong --help' 'history --order --help'; do
    read -ra words <<<"$line"
    same "$(btfig "${words[@]}")" "$(btfig help history)"
done
same "$(btfig labelings --help)" "$(btfig help labellings)"
same "$(btfig nonsense --help)" "$(btfig --help)"
says 0 "'nonsense' is no figure or command" btfig help nonsense
same "$(cat "$SCRATCH/out")" "$(btfig help)"

# Options that go together. INPUT is what the figure or command needs to run at all, and NODE is
# one of its nodes. Any flag that is not here gets a trial of its own.
printf '%s\n' key 6 1 2 4 7 >keys.csv
trials=(
    '--keys 6,1,2,4,7 --compare number --duplicates skip --decimal point --order 4 --split upper'
    '--input keys.csv --column key --header yes --separator line --encoding latin2'
    '--random 6 --seed 2 -m 1' '--historic 1(2(3))' '--leaves 1,1,1'
    '--tree [[1],2,[3],4,[5]] --pi1 2,1' '--tree [[1],2,[3],4,[5]] --pi1 2,1 --index 1'
    'INPUT --then insert:10 --insert 11' 'INPUT --variant top-down' 'INPUT -t 2'
    'INPUT --delete 6 --replace successor --borrow right --merge right'
    'INPUT --replace successor --borrow right --merge right'
    'INPUT --index 2 --max-seconds 9 --max-memory 1 --jobs 1' 'INPUT --of tree --limit 2'
    'INPUT --sample 2 --simulate 2 --seed 2 --max-seconds 9 --max-memory 1 --jobs 1'
    '-n 6 --order 4 --split upper' '-n 6 -m 1 --moments'
    'INPUT --labels ranks --trim 1 --steps 2..3 --highlight --with-history --slots --no-externals --reduced
        --columns 2 --between = --caption c --layout tidy --rows layers --detail full --theme dark
        --set font-size=9 --transparent --fit page --min-font 6pt --svg-text --shard 1/1 --force'
    'INPUT --width 3cm --dpi 20 --standalone --output a.png --output a.tex' 'INPUT --output a.txt'
    'INPUT --format json' 'INPUT --frames --format pdf' 'INPUT --rows layers --format html' 'INPUT --no-captions --trim 1 --ranges'
    'INPUT --no-captions --check 1(2(3(_,4(5(6(9),7(8))))))' 'INPUT --panels PANEL' 'INPUT --part PART'
    'INPUT --mark NODE --legend --relabel NODE=x --note NODE=y --names'
)
for option in $(btfig --help | options_in); do
    [[ " ${trials[*]} " == *" $option"[[:space:]]* ]] || trials+=("INPUT $option")
done

# effective COMMAND INPUT: the options that have an effect on it.
effective() {
    local trial word words panel node notes
    read -ra words <<<"$1 $2"
    read -r panel node < <(btfig "${words[@]/PART/dag $KEYS}" -f json 2>/dev/null |
        jq -r '[.panels[]? | select(.nodes | length > 0)][0] | "\(.name) \(.nodes[0].name)"' 2>/dev/null) || true
    for trial in "${trials[@]}"; do
        trial=${trial/INPUT/$2} trial=${trial/PANEL/$panel} trial=${trial//NODE/$node}
        read -rd '' -a words <<<"$1 $trial" || true
        btfig "${words[@]/PART/dag $KEYS}" >/dev/null 2>notes || continue
        notes=$(<notes)
        # The rest of these trials only serves the idle option, or is short for it.
        [[ $notes == *'--index has no effect'* || $notes == *'--then has no effect'* ]] && continue
        for word in "${words[@]}"; do
            [[ $word != -* || $notes == *" $word has no effect"* ]] || printf '%s\n' "$word"
        done
    done
}

# agrees TOPIC, with the effective options on standard input.
agrees() {
    local words
    read -ra words <<<"$1"
    diff <(btfig help "${words[@]}" | options_in) <(sort -u) >difference ||
        fail "$1 lists (<) or lacks (>): $(grep '^[<>]' difference | xargs)"
}

for figure in "${figures[@]}"; do
    case $(btfig help "${figure/ /-}" | sed -n 1p) in
    *INPUT*) effective "$figure" "$KEYS" ;;
    *--part*) effective "$figure" '--part PART --part PART' ;;
    *plot*) effective "$figure" '-n 20' ;;
    *) effective "$figure" '' ;;
    esac | agrees "$figure"
done
effective info "$KEYS" | agrees info
for command in count list sample; do
    for thing in labellings permutations histories; do effective "$command $thing" "$KEYS"; done | agrees $command
done
{ effective 'stats leaves' '-n 20' && effective 'stats probabilities' "$KEYS"; } | agrees stats
