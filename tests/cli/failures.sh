#!/usr/bin/env bash
# Bad input, limits, and files that cannot be written.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

says 2 'is missing' btfig
says 2 'no keys' btfig btree
says 2 'from 3' btfig btree 1 --order 1
says 2 '--dpi' btfig btree 1 --dpi 0 -o a.png
says 2 "did you mean 'btree'" btfig btre 1
says 2 "did you mean '--order'" btfig btree 1 --ordre 3
says 2 "did you mean 'dark'" btfig btree 1 --theme drak
says 2 "did you mean 'svg'" btfig btree 1 -o a.sgv
says 2 "did you mean 'labellings'" btfig count labelling 1
says 2 'two inputs' btfig btree 1 --random 3
says 2 'No such file' btfig btree -i absent.txt
says 0 '--trim has no effect' btfig dag 1 2 3 --trim 1
btfig --help | grep -q 'order is the most children'

says 2 'limit of 10000000' btfig info --random 99999999999
says 2 'more than 1000000 keys' btfig btree --random 1000001
says 2 '--steps' btfig history --random 100000
says 2 '--limit' btfig histories -n 14
head -c 1000000 /dev/zero | tr '\0' '[' >brackets.txt
says 2 'nested deeper' btfig btree --tree @brackets.txt
says 2 'limit of 1000 bytes' btfig btree -i brackets.txt
says 2 'limit of 128 MiB' btfig info -i - < <(yes 1 || true)
says 2 'pixels' btfig dag "$KEYS" --dpi 20000 -o a.png
says 2 'higher than the limit' btfig historic "$KEYS" --width 400cm -o a.pdf
says 0 'scaled' btfig btree --random 1500 -o wide.pdf -o wide.png
same "$(pdf_field 'Page size' wide.pdf | cut -d' ' -f1)" 14400
(($(png_field 16 wide.png) <= 32767))
# With this margin the figure is 14,430 pt wide, and 99.8% of it fits.
margin=$(scene '(14430 - .width) / 2' btree --random 815 --order 1001 --set margin=0)
says 0 'scaled to 99% ' btfig btree --random 815 --order 1001 --set margin="$margin" -o wide.svg
rm wide.* brackets.txt

# The old file stays whole, and nothing else is left.
echo old >a.svg
says 2 'twice' btfig btree 1 1 -o a.svg
says 1 'folder does not exist' btfig btree 1 -o a.svg -o absent/b.svg
says 1 'too long' btfig btree 1 -o a.svg -o "$(printf %0300d 0).svg"
mkdir folder.svg
says 1 'is a folder' btfig btree 1 -o - -o a.svg -o folder.svg
same "$(cat "$SCRATCH/out")" ''
ln -s ../a.svg folder.svg/alias.pdf
says 2 'are one file' btfig btree 1 -o a.svg -o folder.svg/alias.pdf
btfig btree 1 -o folder.svg/twice.svg -o folder.svg/./twice.svg
btfig btree 1 | cmp - folder.svg/twice.svg
rm -r folder.svg
says 1 'File too large' bash -c "ulimit -f 1; btfig walkthrough $KEYS -o a.svg"
says 1 'No space' btfig btree 1 -f svg -o /dev/full
timeout -s INT 0.3 btfig historic --random 1000000 --detail full -o a.svg && fail 'it was not interrupted'
same "$(ls -A) $(cat a.svg)" 'a.svg old'

# Links, permissions and pipes stay what they are.
chmod 640 a.svg
ln -s a.svg link.svg
mkfifo pipe.svg
cat pipe.svg >piped &
btfig btree 1 2 -o link.svg -o pipe.svg
wait
[[ -L link.svg && -p pipe.svg ]]
cmp a.svg piped
same "$(stat -c %a a.svg)" 640

# An endless list ends quietly with its reader.
same "$({ btfig list labellings --random 1000 2>err.txt || true; } | head -n 3 | sort -u | wc -l)" 3
same "$(cat err.txt)" ''

# A read-only folder is named as the cause. Root must give up a right to be held to that.
mkdir locked
echo old >locked/a.svg
chmod 555 locked
restricted=()
((EUID != 0)) || restricted=(setpriv --bounding-set=-dac_override)
if "${restricted[@]}" test ! -w locked; then
    says 1 'Permission denied for its folder' "${restricted[@]}" btfig btree 1 -o locked/a.svg
    says 1 'cannot write in the folder' "${restricted[@]}" btfig gallery atlas -o locked
fi
chmod 755 locked
