#!/usr/bin/env bash
# The probabilities of labels, as a table and as a figure, and the input's own labelling.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# The order of insertion is input again, and is never made up.
keys=$(btfig info --random 20 --seed 4 | sed -n 's/^insertion *//p')
same "$(btfig info "$keys" --json)" "$(btfig info --random 20 --seed 4 --json)"
same "$(btfig info b,c,a --json | jq -c .insertion)" '["b","c","a"]'
same "$(btfig info --leaves 1,1,1,2 --json | jq -c .insertion)" null
same "$(btfig info $KEYS --index 2 --json | jq -c .insertion)" null

own=$(btfig info --random 14 | sed -n 's/^historic tree *//p')
number=$(btfig list labellings --random 14 | grep -nxF "$own" | cut -d: -f1)
says 0 "is number $number\$" btfig list labellings --random 14 --index own
same "$(cat "$SCRATCH/out")" "$own"
same "$(scene .panels labellings --random 14 --index own --limit 2)" \
    "$(scene .panels labellings --random 14 --index "$number" --limit 2)"
same "$(scene '[.panels[] | select(.notes) | .name]' labellings $KEYS)" '["G1"]'
same "$(scene '[.panels[] | select(.notes)]' labellings --tree '[[1],2,[3]]')" '[]'
btfig labellings --random 14 --index own -o own.html 2>/dev/null
lacks '"index": "own"' own.html
says 0 'approximately uniform: sampling' btfig labellings --random 200 --max-seconds 1 -o big.html
says 2 'fixes the history' btfig dag --tree '[[1],2,[3]]' --index own
says 2 'no input' btfig histories -n 4 --index own

same "$(btfig stats probabilities $KEYS --json | jq -c '[.exact, .labellings, .rows[].labels]')" \
    '[true,"3",{"1":"1"},{"2":"1"},{"3":"1"},{"4":"1"},{"5":"1"},{"6":"1/3","7":"1/3","8":"1/3"},{"9":"1"},{"6":"2/3","7":"1/3"},{"7":"1/3","8":"2/3"}]'
same "$(btfig stats probabilities $KEYS -f csv | grep G-8,6)" G-8,6,2/3,0.666667
same "$(btfig stats probabilities $KEYS --sample 5000 --json | jq -c '[.exact, .samples]')" '[false,5000]'
same "$(scene '.panels[1].caption' probabilities $KEYS --sample 5000)" '"shares of 5,000 uniform samples"'
same "$(scene '.panels[1].caption' plot probabilities $KEYS)" '"exact shares of 3 labellings"'
says 0 'seed has no effect' btfig probabilities $KEYS --seed 2
says 2 'no text form' btfig probabilities $KEYS -f txt

# cells FILTER ARGUMENT...: the sorted [vertex, label, fade] of each cell under the rectangles that
# FILTER selects, as a reader finds them from the frame and the heads of the rows.
cells() {
    # shellcheck disable=SC2016
    scene '(.panels[0].nodes | length) as $n | .panels[1]
        | def box: {left: ([.path[][0]] | min), right: ([.path[][0]] | max),
                    top: ([.path[][1]] | min), bottom: ([.path[][1]] | max)};
        [.shapes[] | select(.kind == "polygon") | . + box] as $boxes
        | ($boxes[] | select(.stroke == "outline")) as $frame
        | def column: (. - $frame.left) / ($frame.right - $frame.left) * $n | round;
        .texts[:$n] as $heads
        | [$boxes[] | select(.top < $frame.bottom and ('"$1"')) | . as $box
            | ($heads[] | select(.y > $box.top and .y < $box.bottom) | .text) as $head
            | range(.left | column; .right | column)
            | [($head | explode | map(select(. >= 48) % 16 as $d | select(. < 58 or (. >= 8320 and . < 8330)) | $d)
                | reduce .[] as $d (0; 10 * . + $d)), . + 1, $box.fade]]
        | sort' probabilities "${@:2}"
}

for input in "$KEYS" '--random 24' '--random 30 --order 4 --fit column'; do
    read -ra words <<<"$input"
    bounds=$(scene '[.panels[1].texts[].text] | .[index("0"):index("100")] | map(tonumber)' \
        probabilities "${words[@]}")
    table=$(btfig stats probabilities "${words[@]}" --json 2>/dev/null | jq -c --argjson bounds "$bounds" '[.rows[]
        | (.vertex[2:] | tonumber) as $v | .labels | to_entries[]
        | (.value | split("/") | map(tonumber)) as [$ways, $all]
        | ($bounds | map(select(100 * $ways > . * ($all // 1))) | length) as $shade
        | [$v, (.key | tonumber), if $all then 0.85 - 0.175 * ($shade - 1) else 0 end]] | sort')
    shaded=$(cells '.fill != ""' "${words[@]}")
    same "$(jq -c 'map(.[:2])' <<<"$shaded")" "$(jq -c 'map(.[:2])' <<<"$table")"
    same "$(jq -n "[$shaded, $table] | transpose | all(.[0][2] - .[1][2] | fabs < 0.001)")" true
    same "$(cells '.stroke == "text"' "${words[@]}" | jq -c 'map(.[1])')" \
        "$(scene '[.panels[0].nodes[].labels[0] | tonumber]' dag "${words[@]}" --index own)"
done

# A third and two thirds are two shades apart, and a large map has a large key.
same "$(cells '.fill != ""' $KEYS | jq -c 'map(select(.[0] == 8) | .[2])')" '[0.325,0.675]'
same "$(scene '.panels[1].texts | map(select(.text == "never"))[0].size > 2 * first.size' probabilities --random 90 --sample 50)" true

# One sample leaves no possible cell blank.
same "$(cells '.fill != ""' --random 24 --sample 1 | jq -c 'map(.[:2])')" \
    "$(cells '.fill != ""' --random 24 | jq -c 'map(.[:2])')"
