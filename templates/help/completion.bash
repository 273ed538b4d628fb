# Completion of btfig in bash.
_btfig() {
    local current=${COMP_WORDS[COMP_CWORD]} words=
    case ${COMP_WORDS[COMP_CWORD - 1]} in
{{cases}}    -f | --format) words='svg pdf png tex dot txt html json csv' ;;
    esac
    if [[ $current == -* ]]; then
        words='{{options}}'
    elif ((COMP_CWORD == 1)); then
        words='{{commands}}'
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _btfig btfig
