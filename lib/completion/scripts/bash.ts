import { HEADER } from "../request";
import { functionName, REQUEST_WORDS } from "./names";

export const bash = (program: string): string => `# Completion of ${program} for bash 3.2 and later.
${functionName(program)}() {
  local program=${program} answer line matching=
  case $1 in
    \\~/*) program=$HOME/\${1#*/} ;;
    */*) [[ -x $1 ]] && program=$1 ;;
  esac
  case $(bind -v 2>/dev/null) in
    *'completion-ignore-case on'*'completion-map-case on'*) matching=map-case ;;
    *'completion-ignore-case on'*) matching=ignore-case ;;
  esac
  answer=$("$program" ${REQUEST_WORDS} bash "\${COMP_LINE:0:COMP_POINT}" \\
    "\${COMP_WORDBREAKS-}" "\${COMP_TYPE-}" "\${COLUMNS-}" "$matching" 2>/dev/null </dev/null)
  COMPREPLY=()
  [[ $answer == *'${HEADER}'* ]] || return 0
  while IFS= read -r line; do
    case $line in
      reply$'\\t'*) COMPREPLY+=("\${line#reply?}") ;;
      space) compopt +o nospace 2>/dev/null ;;
    esac
  done <<<"\${answer#*${HEADER}}"
  return 0
}
complete -o nospace -F ${functionName(program)} ${program}
`;
