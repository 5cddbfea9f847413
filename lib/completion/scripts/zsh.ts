import { HEADER } from "../request";
import { functionName, REQUEST_WORDS } from "./names";

export const zsh = (program: string): string => `#compdef ${program}
# Completion of ${program} for zsh. Source this file, or save it as _${program} in a folder of $fpath.
# The code is passed as text, so that the user's options and aliases have no say in how it is read.
function {
  builtin emulate -LR zsh -o no_aliases
  builtin local code
  builtin read -r -d "" code || builtin eval "$code"
} <<'END'
${functionName(program)}() {
  local program=${program} typed line label lead before=$compstate[nmatches]
  local -a lines fields escaped whole whole_labels partial partial_labels paths expl
  local -a any_case=(-M 'm:{[:lower:][:upper:]}={[:upper:][:lower:]}')
  case $words[1] in
    \\~/*) program=$HOME/\${(Q)words[1]#*/} ;;
    */*) [[ -x \${(Q)words[1]} ]] && program=\${(Q)words[1]} ;;
  esac
  typed=$compstate[quote]$PREFIX\${compstate[quote]#\\$}
  lines=("\${(@f)$("$program" ${REQUEST_WORDS} zsh \\
    "\${(@Q)words[2,CURRENT-1]}" "\${(Q)typed}" 2>/dev/null </dev/null)}")

  for line in "\${(@)lines[\${lines[(ie)${HEADER}]}+1,-1]}"; do
    fields=("\${(@ps:\\t:)line}")
    # _describe reads a backslash as an escape, and a colon as the start of a description.
    escaped=("\${(@)\${(@)fields//\\\\/\\\\\\\\}//:/\\\\:}")
    label=$escaped[3]\${escaped[4]:+:$escaped[4]}
    case $fields[1] in
      whole) whole+=("$escaped[2]") whole_labels+=("$label") ;;
      partial) partial+=("$escaped[2]") partial_labels+=("$label") ;;
      files | folders) paths=("$fields[1]") lead=$fields[2] ;;
    esac
  done

  (( $#whole + $#partial )) &&
    _describe ${program} whole_labels whole $any_case -- partial_labels partial $any_case -S ''
  if (( $#paths )); then
    if [[ -n $lead ]]; then
      compset -P "\${(b)lead}" || compset -P "\${(b)\${(q)lead}}"
      # Only a ~ that starts a word is expanded when the line is run.
      [[ $PREFIX == \\~/* ]] && PREFIX=\${(q)HOME}/\${PREFIX#*/}
    fi
    if [[ $paths[1] == folders ]]; then
      _wanted directories expl directory _path_files -/
    else
      _files
    fi
  fi
  (( compstate[nmatches] > before ))
}

(( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }
compdef ${functionName(program)} ${program}
END

# From $fpath, this file is first run by a Tab, which it must also answer.
case \${compstate+set} in set) ${functionName(program)} "$@" ;; esac
`;
