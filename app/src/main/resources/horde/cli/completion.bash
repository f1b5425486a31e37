_horde() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} command=${COMP_WORDS[1]}
    local IFS=$' \t\n' words='' files=''
    if [ "$COMP_CWORD" -eq 1 ]; then
        words='%COMMANDS% help --help --version'
    else
        case "$command $before $word" in
            'help '*) words='%COMMANDS%' ;;
%CASES%
        esac
    fi
    COMPREPLY=($(compgen -W "$words" -- "$word"))
    if [ -n "$files" ]; then
        IFS=$'\n'
        COMPREPLY+=($(compgen -f -- "$word"))
    fi
}
complete -o filenames -F _horde horde ./horde
